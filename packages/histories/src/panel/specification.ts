import { z } from "zod";

const column = z.string().min(1);
const share = z.number().gt(0).lt(1);

/** What `panel fit` is asked to do. The defaults follow Wölwer (2023, §3.6.2). */
export const specificationSchema = z.strictObject({
  person: column,
  month: column,
  status: column,
  covariates: z.array(column).default([]),
  smooth: z.array(column).default([]),
  /** The column behind the tables by age. */
  age: column.optional(),
  lags: z
    .array(z.int().min(1).max(120))
    .refine((lags) => lags[0] === 1 && lags.every((lag, i) => i === 0 || lag > lags[i - 1]), "Lags must rise from 1.")
    .default([1, 2, 3, 6, 9, 12]),
  knots: z.int().min(3).max(50).default(20),
  season: z.boolean().default(true),
  yearEffects: z.boolean().default(false),
  dropIncomplete: z.boolean().default(false),
  members: z.int().min(1).max(200).default(10),
  subsample: z.int().min(1).default(500_000),
  /** The shares of the persons that serve for stacking and for evaluation. The others serve for fitting. */
  holdOut: z
    .tuple([share, share])
    .refine(([stacking, evaluation]) => stacking + evaluation < 1, "The two shares must leave persons for fitting.")
    .default([0.05, 0.05]),
  seed: z.int().default(1),
});

export type Specification = z.infer<typeof specificationSchema>;

// The variables of the model. The prefixes keep a user's column called "month" apart from the calendar.
export const MONTH_VARIABLE = "calendar.month";
export const YEAR_VARIABLE = "calendar.year";
export const lagVariable = (lag: number): string => `lag.${lag}`;
export const columnVariable = (name: string): string => `column.${name}`;
export const columnOfVariable = (variable: string): string | undefined => /^column\.(.*)$/s.exec(variable)?.[1];
