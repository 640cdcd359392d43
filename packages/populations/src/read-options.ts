import { z } from "zod";

/** How to read a data file, where the file itself leaves it open. Written as `read:` beside `file:`. */
export const readOptions = z.strictObject({
  delimiter: z.string().length(1).optional(),
  decimal: z.enum([".", ","]).optional(),
  encoding: z.string().optional(),
  text: z.array(z.string()).optional().describe("Columns to keep as text although they look like numbers"),
});

export type ReadOptions = z.infer<typeof readOptions>;
