import { customType, pgSchema } from "drizzle-orm/pg-core";

/** Tables. Their shape may change in any release. */
export const privateSchema = pgSchema("surveysim_private");
/** The documented views. */
export const publicSchema = pgSchema("surveysim");

export const bytea = customType<{ data: Buffer }>({ dataType: () => "bytea" });

/** The first keys of our advisory locks. The second key of `study` is the study's id. */
export const LOCKS = { migration: 0x53530001, leader: 0x53530002, study: 0x53530003, name: 0x53530004 } as const;
