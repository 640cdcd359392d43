import { distinctRows } from "./distinct-rows.ts";
import type { Basis, Variables } from "./terms.ts";

/** The distinct rows of a model matrix in the local basis, compressed, with columns rising within a row. */
export interface ModelRows {
  readonly count: number;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  /** Each given row's place among the distinct ones. */
  readonly pattern: Int32Array;
  /** For each distinct row, one of the given rows. */
  readonly example: Int32Array;
}

export function variableOf(variables: Variables, name: string): Float64Array {
  const values = variables.get(name);
  if (!values) throw new Error(`The model needs the variable ${name}, which is not given.`);
  return values;
}

export function modelRows({ terms }: Basis, variables: Variables, rows: number): ModelRows {
  const x = terms.map(({ term }) => variableOf(variables, term.variable));
  const by = terms.map(({ term }) =>
    term.kind === "smooth" && term.by ? variableOf(variables, term.by.variable) : null,
  );
  const { pattern, example } = distinctRows([...new Set([...x, ...by.filter((values) => values !== null)])], rows);

  const most = example.length * terms.reduce((sum, { spline }) => sum + (spline ? 4 : 1), 1);
  const starts = new Int32Array(example.length + 1);
  const columns = new Int32Array(most);
  const values = new Float64Array(most);
  const local = new Float64Array(4);
  let next = 0;
  const push = (column: number, value: number): void => {
    if (value === 0) return;
    columns[next] = column;
    values[next++] = value;
  };
  example.forEach((row, i) => {
    push(0, 1);
    for (let t = 0; t < terms.length; t++) {
      const { term, spline, firstLocal } = terms[t];
      const value = x[t][row];
      if (spline) {
        const first = firstLocal + (by[t]?.[row] ?? 0) * spline.expansion.rows + spline.evaluate(value, local);
        for (let j = 0; j < 4; j++) push(first + j, local[j]);
      } else if (term.kind === "linear") push(firstLocal, (value - term.centre) / term.scale);
      else if (value > 0) push(firstLocal + value - 1, 1);
    }
    starts[i + 1] = next;
  });
  return { count: example.length, starts, columns, values, pattern, example };
}

/** Writes the probabilities of one distinct row to `p`, which has one place per category. The first is the reference. */
export function probabilitiesAt(rows: ModelRows, row: number, local: Float64Array, p: Float64Array): void {
  const { starts, columns, values } = rows;
  const others = p.length - 1;
  let largest = 0;
  for (let a = 0; a < others; a++) {
    let eta = 0;
    for (let u = starts[row]; u < starts[row + 1]; u++) eta += values[u] * local[columns[u] * others + a];
    p[a + 1] = eta;
    if (eta > largest) largest = eta;
  }
  p[0] = 0;
  let sum = 0;
  for (let a = 0; a <= others; a++) sum += p[a] = p[a] === largest ? 1 : Math.exp(p[a] - largest);
  for (let a = 0; a <= others; a++) p[a] /= sum;
}
