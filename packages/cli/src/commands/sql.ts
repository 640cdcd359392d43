import { text } from "node:stream/consumers";
import { readQuery } from "@surveysim/store/analyst/read-query";
import { connectAnalyst, connectIfAnalyst, connectReader } from "@surveysim/store/analyst/reader";
import { withStore } from "@surveysim/store/with-store";
import type { ServerFlag } from "../api-options.ts";
import { printBatches } from "../print-batches.ts";
import type { Format } from "../print-rows.ts";
import { withServer } from "../remote.ts";

export async function sql(argument: string, { format, server }: ServerFlag & { format: Format }): Promise<void> {
  const query = argument === "-" ? await text(process.stdin) : argument;
  if (server) return withServer(server, (client) => printBatches(client.query(query), format));
  const { SURVEYSIM_ANALYST_URL: analystUrl, SURVEYSIM_DATABASE_URL: url } = process.env;
  // An analyst's own login can neither migrate nor make roles, and has no need to.
  const analyst = analystUrl ? await connectAnalyst(analystUrl) : url && (await connectIfAnalyst(url));
  if (analyst) return printBatches(readQuery(analyst, query), format);
  return withStore(async (database) => printBatches(readQuery(await connectReader(database), query), format));
}
