import type { Session } from "./database.ts";

const MOST_PARAMETERS = 10_000;

/** Inserts rows in statements of bounded size, drawing them only as needed. */
export async function insertRows(
  session: Session,
  table: string,
  columns: readonly string[],
  rows: Iterable<readonly unknown[]>,
): Promise<void> {
  let tuples: string[] = [];
  let values: unknown[] = [];
  const flush = async (): Promise<void> => {
    await session.query(`insert into surveysim_private.${table} (${columns.join()}) values ${tuples.join()}`, values);
    [tuples, values] = [[], []];
  };
  for (const row of rows) {
    tuples.push(`(${row.map((value) => `$${values.push(value)}`).join()})`);
    if (values.length >= MOST_PARAMETERS) await flush();
  }
  if (tuples.length > 0) await flush();
}
