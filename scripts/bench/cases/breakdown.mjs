// Where the computing threads' time goes. The cases first-run and microcensus give the queue's and the database's.
import { runScript } from "../run-script.mjs";

export const long = true;

export default function ({ record }) {
  for (const preset of ["mebfh", "microcensus"]) {
    for (const [part, seconds] of Object.entries(runScript("breakdown.ts", preset))) {
      record(`${preset}, CPU time of ${part}`, seconds, "s");
    }
  }
}
