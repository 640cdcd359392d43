import pg from "pg";

const { builtins } = pg.types;
const [INT8_ARRAY, NUMERIC_ARRAY, TEXT_ARRAY] = [1016, 1231, 1009];

/** An integer that a double cannot hold stays text, so that no digit is lost. */
function toNumber(text: string): number | string {
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? text : Number(text);
}

function toNumbers(value: unknown): unknown {
  return Array.isArray(value) ? value.map(toNumbers) : typeof value === "string" ? toNumber(value) : value;
}

/** How a query's values are read: numbers as numbers, and as Postgres writes it whatever has no form in JSON. */
export const VALUE_TYPES = new pg.TypeOverrides();

const textArray = pg.types.getTypeParser(TEXT_ARRAY) as (text: string) => unknown;
for (const type of [builtins.INT8, builtins.NUMERIC]) VALUE_TYPES.setTypeParser(type, toNumber);
for (const type of [INT8_ARRAY, NUMERIC_ARRAY]) VALUE_TYPES.setTypeParser(type, (text) => toNumbers(textArray(text)));
for (const type of [builtins.DATE, builtins.TIMESTAMP, builtins.INTERVAL, builtins.BYTEA]) {
  VALUE_TYPES.setTypeParser(type, String);
}
