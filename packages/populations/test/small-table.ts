/** A table of these records. A column whose first value is text is a text column, and null is a missing number. */
export function smallTable(records) {
  const columns = Object.keys(records[0]).map((name) => {
    const values = records.map((record) => record[name]);
    if (typeof values[0] !== "string")
      return { kind: "number", name, values: Float64Array.from(values, (x) => x ?? Number.NaN) };
    const levels = [...new Set(values)];
    return { kind: "text", name, levels, codes: Int32Array.from(values, (value) => levels.indexOf(value)) };
  });
  return { source: "units", rows: records.length, columns };
}
