import { InputError } from "@surveysim/numerics/input-error";
import { removeAnalyst, saveAnalyst, withRoles } from "@surveysim/store/analyst/roles";
import { withStore } from "@surveysim/store/with-store";

export async function analyst(name: string, { remove }: { remove?: boolean }): Promise<void> {
  if (!process.env.SURVEYSIM_DATABASE_URL) {
    throw new InputError(
      "Analysts' logins need a Postgres server: set SURVEYSIM_DATABASE_URL. To query the embedded database, use surveysim sql.",
    );
  }
  await withStore((database) =>
    withRoles(database, async (session) => {
      if (remove) return removeAnalyst(session, name);
      process.stdout.write(`${await saveAnalyst(session, database.url, name)}\n`);
    }),
  );
  process.stderr.write(remove ? "The login is removed.\n" : "The password in this URL is shown only this once.\n");
}
