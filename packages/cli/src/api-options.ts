import { type Command, InvalidArgumentError, Option } from "commander";
import { repeated, wholeNumber } from "./study-options.ts";

export interface ApiFlags {
  readonly host: string;
  readonly port: number;
  readonly allowHost?: readonly string[];
  readonly allowCode?: boolean;
  readonly maxUploadMb?: number;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
}

export interface ServerFlag {
  readonly server?: string;
}

export function portNumber(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new InvalidArgumentError("Give a port from 1 to 65535, or 0 for any free one.");
}

export function hostOption(): Option {
  return new Option("--host <address>", "listen here; any but loopback needs SURVEYSIM_TOKEN").default("127.0.0.1");
}

/** The flags of `serve` that shape its HTTP API. */
export function addApiOptions(command: Command): Command {
  return command
    .addOption(hostOption())
    .option("--port <number>", "listen on this port; 0 takes any free one", portNumber, 4780)
    .option("--allow-host <name>", "answer to this name, as behind a proxy, and to no other; repeatable", repeated)
    .option("--allow-code", "accept studies with users' own JavaScript or R, which runs here when they are checked")
    .option("--max-upload-mb <number>", "the largest file to accept (default: 4096)", wholeNumber(1))
    .option("--tls-cert <file>", "serve HTTPS with this certificate chain")
    .option("--tls-key <file>", "the certificate's private key");
}

/** Makes a command work through a coordinator's API, in place of the database. */
export function serverOption(): Option {
  return new Option("--server <url>", "go through this coordinator, with SURVEYSIM_TOKEN").env("SURVEYSIM_SERVER");
}
