import { text } from "node:stream/consumers";
import type { ServerFlag } from "../api-options.ts";
import { printBatches } from "../print-batches.ts";
import type { Format } from "../print-rows.ts";
import { withServer } from "../remote.ts";
import { withQuery } from "../with-query.ts";

export async function sql(argument: string, { format, server }: ServerFlag & { format: Format }): Promise<void> {
  const query = argument === "-" ? await text(process.stdin) : argument;
  if (server) return withServer(server, (client) => printBatches(client.query(query), format));
  return withQuery(query, (batches) => printBatches(batches, format));
}
