// The CPU seconds of other processes. Linux only.
import { readdirSync, readFileSync } from "node:fs";

const TICKS_A_SECOND = 100;

/** The fields of a stat file after the program's name, or none if the process has gone. */
function statOf(path) {
  try {
    return readFileSync(`/proc/${path}/stat`, "utf8").split(") ").at(-1).split(" ").map(Number);
  } catch (error) {
    if (error.code === "ENOENT" || error.code === "ESRCH") return Array(15).fill(0);
    throw error;
  }
}

const secondsIn = (fields) => fields.reduce((sum, ticks) => sum + ticks, 0) / TICKS_A_SECOND;
export const cpuOf = (pid) => secondsIn(statOf(pid).slice(11, 13));
export const mainThreadCpuOf = (pid) => cpuOf(`${pid}/task/${pid}`);

/** With its children, living and ended. */
export function familyCpuOf(pid) {
  const family = readdirSync("/proc").filter((id) => /^\d+$/.test(id) && (Number(id) === pid || statOf(id)[1] === pid));
  return secondsIn(family.flatMap((id) => statOf(id).slice(11, 15)));
}
