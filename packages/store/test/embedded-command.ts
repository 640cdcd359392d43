// A command that runs its argument as SQL on the embedded database, prints the URL and the rows, and ends with its input.
import { once } from "node:events";
import pg from "pg";
import { withDatabase } from "../src/embedded/with-database.ts";

try {
  await withDatabase(async (url) => {
    const client = new pg.Client(url);
    await client.connect();
    const { rows } = await client.query(process.argv[2]).finally(() => client.end());
    console.log(JSON.stringify({ url, rows }));
    await once(process.stdin.resume(), "end");
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
