import type { z } from "zod";
import { errorSchema } from "./schemas.ts";

interface JsonContent<Schema> {
  readonly content: { readonly "application/json": { readonly schema: Schema } };
}

export function json<Schema extends z.ZodType>(
  schema: Schema,
  description: string,
): JsonContent<Schema> & { description: string } {
  return { description, content: { "application/json": { schema } } };
}

export function jsonBody<Schema extends z.ZodType>(schema: Schema): JsonContent<Schema> & { required: true } {
  return { required: true, content: { "application/json": { schema } } };
}

export const REFUSALS = {
  "4XX": json(errorSchema, "The request is at fault"),
  "5XX": json(errorSchema, "The server or its database is at fault"),
};
