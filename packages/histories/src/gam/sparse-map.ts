/** A sparse linear map, as the entries of each row. */
export class SparseMap {
  private readonly entries: { readonly from: number[]; readonly weights: number[] }[];

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    this.entries = Array.from({ length: rows }, () => ({ from: [], weights: [] }));
  }

  set(row: number, column: number, weight: number): void {
    this.entries[row].from.push(column);
    this.entries[row].weights.push(weight);
  }

  transposed(): SparseMap {
    const map = new SparseMap(this.columns, this.rows);
    this.entries.forEach(({ from, weights }, row) => from.forEach((column, e) => map.set(column, row, weights[e])));
    return map;
  }

  apply(x: Float64Array): Float64Array {
    return Float64Array.from(this.entries, ({ from, weights }) =>
      from.reduce((sum, j, e) => sum + weights[e] * x[j], 0),
    );
  }

  /** TAT′ for a symmetric A. */
  sandwich(a: Float64Array): Float64Array {
    const { rows, columns } = this;
    const line = new Float64Array(columns);
    const out = new Float64Array(rows * rows);
    for (let i = 0; i < rows; i++) {
      this.rowTimes(i, a, line);
      for (let k = 0; k <= i; k++) {
        const { from, weights } = this.entries[k];
        let sum = 0;
        for (let e = 0; e < from.length; e++) sum += weights[e] * line[from[e]];
        out[i * rows + k] = out[k * rows + i] = sum;
      }
    }
    return out;
  }

  /** Writes one row of TA. It takes four entries at a time, which saves most of the stores. */
  private rowTimes(row: number, a: Float64Array, line: Float64Array): void {
    const { from, weights } = this.entries[row];
    const n = line.length;
    line.fill(0);
    let e = 0;
    for (; e + 3 < from.length; e += 4) {
      const w0 = weights[e];
      const w1 = weights[e + 1];
      const w2 = weights[e + 2];
      const w3 = weights[e + 3];
      const r0 = from[e] * n;
      const r1 = from[e + 1] * n;
      const r2 = from[e + 2] * n;
      const r3 = from[e + 3] * n;
      for (let j = 0; j < n; j++) line[j] += w0 * a[r0 + j] + w1 * a[r1 + j] + (w2 * a[r2 + j] + w3 * a[r3 + j]);
    }
    for (; e < from.length; e++) for (let j = 0; j < n; j++) line[j] += weights[e] * a[from[e] * n + j];
  }
}
