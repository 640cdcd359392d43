import type { Session } from "./database.ts";

const MOST_PARAMETERS = 10_000;
const MOST_BYTES = 4 << 20;

/** Inserts rows in statements of bounded size, drawing them only as needed. Buffers travel as binary parameters. */
export async function insertRows(
  session: Session,
  table: string,
  columns: readonly string[],
  rows: Iterable<readonly unknown[]>,
): Promise<void> {
  let tuples: string[] = [];
  let values: unknown[] = [];
  let bytes = 0;
  const flush = async (): Promise<void> => {
    await session.query(`insert into surveysim_private.${table} (${columns.join()}) values ${tuples.join()}`, values);
    [tuples, values, bytes] = [[], [], 0];
  };
  for (const row of rows) {
    tuples.push(`(${row.map((value) => `$${values.push(value)}`).join()})`);
    for (const value of row) if (value instanceof Uint8Array) bytes += value.length;
    if (bytes >= MOST_BYTES || values.length >= MOST_PARAMETERS) await flush();
  }
  if (tuples.length > 0) await flush();
}
