export const PROGRAM_VERSION = "0.1.0";

/** Raised whenever the same study would give other numbers. Chunks of different versions are never mixed. */
export const NUMERICS_VERSION = 1;
