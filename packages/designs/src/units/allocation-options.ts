import { z } from "zod";

const column = z.string().min(1);
const fraction = z.number().gt(0).max(1);

export const sizeOptions = {
  size: z.int().min(1).optional().describe("How many sampling units to draw: units, or clusters"),
  fraction: fraction.optional().describe("The same as a share of the population, in place of size"),
};

export const strataOption = z.union([column, z.array(column).min(1)]).describe("A column, or several to be crossed");

export const allocationOptions = {
  ...sizeOptions,
  allocation: z
    .union([
      z.enum(["proportional", "equal", "neyman", "costa", "longford", "least-sample", "box-constrained"]),
      z.record(z.string(), z.int().min(1)),
    ])
    .default("proportional")
    .describe("A rule, or each stratum's sample size"),
  minimum: z.int().min(1).default(1).describe("The least sample in a stratum; 2 gives each a variance estimate"),
  fractions: z
    .tuple([z.number().min(0).max(1), fraction])
    .optional()
    .describe("The lowest and the highest sampling fraction of a stratum"),
  variable: column.optional().describe("The column whose spread the optimal allocations go by"),
  proportionalShare: z.number().min(0).max(1).default(0.5).describe("costa: 1 is proportional, 0 is equal"),
  exponent: z.number().min(0).max(2).default(1).describe("longford: a stratum's priority is its size to this power"),
  nationalPriority: z.number().min(0).default(0).describe("longford: the priority of the national estimate"),
  cv: z.number().gt(0).optional().describe("least-sample: the limit on each stratum's coefficient of variation"),
  nationalCv: z.number().gt(0).optional().describe("least-sample: the limit on the national one"),
};

export type AllocationOptions = z.infer<z.ZodObject<typeof allocationOptions>>;
