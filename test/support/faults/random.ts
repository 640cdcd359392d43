import { createHash } from "node:crypto";

/** Uniform numbers in [0, 1) that follow from the key alone. */
export function seeded(key) {
  let drawn = 0;
  return () => createHash("sha256").update(`${key} ${drawn++}`).digest().readUInt32BE() / 2 ** 32;
}
