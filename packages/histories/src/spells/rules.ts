import { z } from "zod";
import { parseMonth } from "../months.ts";

const value = z.union([z.string(), z.number()]);
const column = z.string().min(1);
const month = value.refine((text) => parseMonth(String(text)) !== undefined, "Write a month as 2022-01.");
/** Column → a value or a list of values. All columns must match. */
const condition = z.record(column, z.union([value, z.array(value).min(1)]));
const when = condition.optional().describe("Only if all remaining spells match");
const ordered = z.strictObject({ column, order: z.array(value).min(1) });

export const rulesSchema = z.strictObject({
  person: column,
  start: column.describe("A spell's first day"),
  end: column.describe("A spell's last day; empty if it goes on"),
  months: z.strictObject({ from: month, to: month }).optional().describe("By default, all that the spells cover"),
  constant: z.array(column).default([]).describe("Columns set to the person's most frequent value"),
  rising: z
    .array(z.union([column, ordered]))
    .default([])
    .describe("Columns that are carried forward and never fall; a text column needs its order, lowest first"),
  choose: z
    .array(
      z.union([
        z.strictObject({ when, priority: ordered }),
        z.strictObject({ when, prefer: condition }),
        z.strictObject({ when, highest: column }),
        z.strictObject({ when, lowest: column }),
      ]),
    )
    .default([])
    .describe("Steps that settle a tie between the spells that cover most days of a month"),
  status: z.strictObject({
    rules: z.array(z.strictObject({ when: condition, is: value })).min(1),
    otherwise: value.describe("Also the status of a month with no spell"),
  }),
  age: z.strictObject({ born: column, from: z.number().optional(), to: z.number().optional() }).optional(),
  require: z.array(column).default([]).describe("Months that lack one of these are left out"),
  keep: z.array(column).default([]).describe("Further columns of the chosen spell"),
  rename: z.record(column, column).default({}).describe("Names in the output"),
});

export type Rules = z.infer<typeof rulesSchema>;
export type Condition = z.infer<typeof condition>;
export type Ordered = z.infer<typeof ordered>;
