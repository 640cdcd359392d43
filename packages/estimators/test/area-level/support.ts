export const column = (rows, key) => rows.map((row) => row[key]);

/** The values of a fit's rows, area by area and within an area target by target. */
export function byArea(rows, key) {
  const areas = new Set(column(rows, "area")).size;
  const targets = rows.length / areas;
  return rows.map((_, at) => rows[(at % targets) * areas + Math.floor(at / targets)][key]);
}

/** The upper triangle of each area's MSE matrix, row by row. */
export function mseMatrices({ response, details }) {
  const names = response.split(", ");
  const keys = names.flatMap((a, k) => names.slice(k).map((b) => (a === b ? a : `${a}:${b}`)));
  return details.areas.flatMap((_, d) => keys.map((key) => details.mseMatrices[key][d]));
}
