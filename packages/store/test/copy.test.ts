import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startPostgres } from "../../../test/support/servers.ts";
import { copyIn } from "../src/copy-in.ts";
import { copyOut } from "../src/copy-out.ts";
import { Database } from "../src/database.ts";
import { decodeFloatArray } from "../src/float-array.ts";

let server;
let database;
beforeAll(async () => {
  server = await startPostgres();
  database = new Database(server.url, 1);
  await database.query("create schema surveysim_private");
  await database.query("create table surveysim_private.t (id integer primary key, bytes bytea, doubles float8[])");
});
afterAll(async () => {
  await database.close();
  await server.stop();
});

const write = (rows) =>
  database.transaction(async (session) => {
    await session.query("delete from surveysim_private.t");
    await copyIn(session, "t", ["id", "bytes", "doubles"], rows);
  });

test("rows come back as they were, wherever the buffer ends", async () => {
  const nearEnd = fc.integer({ min: 256 * 1024 - 100, max: 256 * 1024 });
  const sizes = fc.array(fc.tuple(fc.oneof(nearEnd, fc.nat(3)), fc.oneof(fc.nat(3), fc.constant(30_000))), {
    maxLength: 3,
  });
  const property = fc.asyncProperty(sizes, async (given) => {
    const rows = given.map(([bytes, doubles], id) => [
      id,
      new Uint8Array(bytes).map((_, i) => i * 7 + id),
      new Float64Array(doubles).map((_, i) => Math.sin(i + id)),
    ]);
    await write(rows);
    const found = [];
    await database.withSession((session) =>
      copyOut(session, "select * from surveysim_private.t order by id", ([id, bytes, doubles]) => {
        const [, expectedBytes, expectedDoubles] = rows[id.readInt32BE()];
        found.push(
          bytes.equals(expectedBytes) &&
            Buffer.from(decodeFloatArray(doubles).buffer).equals(Buffer.from(expectedDoubles.buffer)),
        );
      }),
    );
    expect(found).toEqual(rows.map(() => true));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("Postgres reads the doubles as they are meant, and what is not finite as NaN", async () => {
  await write([[-1, null, Float64Array.of(0.1, -5e-324, Infinity, Number.NaN)]]);
  expect(await database.query("select id, bytes, doubles::text from surveysim_private.t")).toEqual([
    { id: -1, bytes: null, doubles: "{0.1,-5e-324,NaN,NaN}" },
  ]);
});

test("an error on either side is reported and changes nothing", async () => {
  await write([[7, null, null]]);
  const large = new Float64Array(100_000);
  await expect(write(Array.from({ length: 5 }, () => [1, null, large]))).rejects.toThrow(/duplicate key/);
  function* broken() {
    yield [1, null, large];
    throw new Error("No more rows.");
  }
  await expect(write(broken())).rejects.toThrow("No more rows.");
  expect(await database.query("select id from surveysim_private.t")).toEqual([{ id: 7 }]);
});
