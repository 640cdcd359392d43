import { submissionAnswer } from "@surveysim/coordinator/api/answers";
import { cancelStudy, deleteStudy } from "@surveysim/store/manage-studies";
import { listStudies, scenarioStatus, studyStatus } from "@surveysim/store/status";
import { withStore } from "@surveysim/store/with-store";
import type { ServerFlag } from "../api-options.ts";
import { type Format, printRows } from "../print-rows.ts";
import { withServer } from "../remote.ts";
import { listText, statusText } from "../status-text.ts";
import { counted } from "../words.ts";

export interface ShowOptions extends ServerFlag {
  readonly format: Format;
}

export async function list({ format, server }: ShowOptions): Promise<void> {
  const studies = await (server ? withServer(server, (client) => client.list()) : withStore(listStudies));
  if (format === "table") process.stdout.write(listText(studies));
  else printRows(studies, format);
}

export async function status(name: string | undefined, { format, server }: ShowOptions): Promise<void> {
  if (name === undefined) return list({ format, server });
  const { by_scenario: scenarios, ...study } = await (server
    ? withServer(server, (client) => client.status(name))
    : withStore(async (database) => ({
        ...(await studyStatus(database, name)),
        by_scenario: await scenarioStatus(database, name),
      })));
  if (format === "table") process.stdout.write(statusText(study, scenarios));
  else printRows([study], format);
}

export async function cancel(name: string, { server }: ServerFlag): Promise<void> {
  const { state } = await (server
    ? withServer(server, (client) => client.cancel(name))
    : withStore((database) => cancelStudy(database, name).then(() => studyStatus(database, name))));
  const cancelled = `Cancelled ${name}. Its results so far stay, and running or submitting it again resumes it.`;
  process.stderr.write(`${state === "cancelled" ? cancelled : `${name} is ${state} already.`}\n`);
}

export async function extend(
  name: string,
  { replications, server }: ServerFlag & { replications: number },
): Promise<void> {
  const { extendStudy } = await import("@surveysim/coordinator/planner");
  const answer = await (server
    ? withServer(server, (client) => client.extend(name, replications))
    : withStore((database) => extendStudy(database, name, replications).then(submissionAnswer)));
  const goal = counted(answer.replications, "replication");
  const lines = [
    answer.action === "stored"
      ? `${name} is complete already.`
      : `A coordinator and its workers will take ${name} to ${goal}.`,
  ];
  if (answer.stopped_keeping)
    lines.push("The stored replicates stay, but further ones are not kept: they would pass the budget.");
  process.stderr.write(`${lines.join("\n")}\n`);
}

export async function remove(name: string, { server }: ServerFlag): Promise<void> {
  await (server
    ? withServer(server, (client) => client.delete(name))
    : withStore((database) => deleteStudy(database, name)));
  process.stderr.write(`Deleted ${name}.\n`);
}
