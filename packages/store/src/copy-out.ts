import pg from "pg";
import type { Session } from "./database.ts";

/** The signature, the flags and the length of the empty header extension. */
const FILE_HEADER = 19;

/**
 * Reads rows in the binary format of COPY, in which Postgres sends one row per message. An ordinary query would send
 * bytes as hex and numbers as decimals, since node-postgres decodes every field as UTF-8. COPY takes no parameters, so
 * `select` must hold no user's text. The fields are valid only during the call of `onRow`, and none may be NULL.
 */
export function copyOut(session: Session, select: string, onRow: (fields: Buffer[]) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    let skip = FILE_HEADER;
    const handleCopyData = ({ chunk }: { chunk: Buffer }): void => {
      const count = chunk.readInt16BE(skip);
      const fields: Buffer[] = [];
      for (let at = skip + 2; fields.length < count; ) {
        const end = at + 4 + chunk.readInt32BE(at);
        fields.push(chunk.subarray(at + 4, end));
        at = end;
      }
      skip = 0;
      try {
        if (count > 0) onRow(fields);
      } catch (error) {
        reject(error);
      }
    };
    const query = new pg.Query(`copy (${select}) to stdout (format binary)`);
    query.on("error", reject).on("end", () => resolve());
    session.client.query(Object.assign(query, { handleCopyData }));
  });
}
