/** A sparse linear map, as its entries. */
export class SparseMap {
  private readonly to: number[] = [];
  private readonly from: number[] = [];
  private readonly weights: number[] = [];

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {}

  set(row: number, column: number, weight: number): void {
    this.to.push(row);
    this.from.push(column);
    this.weights.push(weight);
  }

  transposed(): SparseMap {
    const map = new SparseMap(this.columns, this.rows);
    this.weights.forEach((weight, e) => map.set(this.from[e], this.to[e], weight));
    return map;
  }

  /** TX for a row-major X of the given width. */
  apply(x: Float64Array, width = 1): Float64Array {
    const out = new Float64Array(this.rows * width);
    for (let e = 0; e < this.weights.length; e++) {
      const [to, from, weight] = [this.to[e] * width, this.from[e] * width, this.weights[e]];
      for (let j = 0; j < width; j++) out[to + j] += weight * x[from + j];
    }
    return out;
  }

  /** TAT′ for a symmetric A. */
  sandwich(a: Float64Array): Float64Array {
    const half = this.apply(a, this.columns);
    const turned = new Float64Array(half.length);
    for (let i = 0; i < this.rows; i++) {
      for (let j = 0; j < this.columns; j++) turned[j * this.rows + i] = half[i * this.columns + j];
    }
    return this.apply(turned, this.rows);
  }
}
