import { cancelStudy, deleteStudy } from "@surveysim/store/manage-studies";
import { listStudies, scenarioStatus, studyStatus } from "@surveysim/store/status";
import { withStore } from "@surveysim/store/with-store";
import { type Format, printRows } from "../print-rows.ts";
import { listText, statusText } from "../status-text.ts";

export async function list({ format }: { format: Format }): Promise<void> {
  const studies = await withStore(listStudies);
  if (format === "table") process.stdout.write(listText(studies));
  else printRows(studies, format);
}

export async function status(name: string | undefined, { format }: { format: Format }): Promise<void> {
  if (name === undefined) return list({ format });
  await withStore(async (database) => {
    const study = await studyStatus(database, name);
    if (format === "table") process.stdout.write(statusText(study, await scenarioStatus(database, name)));
    else printRows([study], format);
  });
}

export async function cancel(name: string): Promise<void> {
  const line = await withStore(async (database) =>
    (await cancelStudy(database, name))
      ? `Cancelled ${name}. Its results so far stay, and running or submitting it again resumes it.`
      : `${name} is ${(await studyStatus(database, name)).state} already.`,
  );
  process.stderr.write(`${line}\n`);
}

export async function remove(name: string): Promise<void> {
  await withStore((database) => deleteStudy(database, name));
  process.stderr.write(`Deleted ${name}.\n`);
}
