import { cholesky } from "@surveysim/numerics/cholesky";
import { crossProducts } from "@surveysim/numerics/cross-products";
import { quote } from "@surveysim/numerics/input-error";
import { ResidentMatrix } from "@surveysim/numerics/resident-matrix";
import { dotAt } from "@surveysim/numerics/small-matrices";
import type { UnitCovariates } from "@surveysim/populations/covariates";
import type { UnitSample } from "./unit-sample.ts";

/** The array itself if it has room for a value per unit of any sample of this design, else a new one that has. */
export function withRoom(values: Float64Array, sample: Pick<UnitSample, "rows">): Float64Array {
  return values.length >= sample.rows.length ? values : new Float64Array(sample.rows.length);
}

export const NO_VALUES: Float64Array = new Float64Array(0);

/** From this many entries of a sample's model matrix on, SIMD repays a WebAssembly memory of its own. */
const MANY_ENTRIES = 2 ** 15;

/** Factorises cross-products in place. Returns −1, or the first column that follows from those before it. */
export function factorise(products: Float64Array, size: number): number {
  const stopped = cholesky(products, size);
  for (let j = 0; j < (stopped < 0 ? size : stopped); j++) {
    // Rounding in a long sum leaves a larger pivot than the factorisation itself would.
    if (products[j * size + j] ** 2 < 1e-10 * dotAt(products, j * size, products, j * size, j + 1)) return j;
  }
  return stopped;
}

/**
 * A sample's model matrix X, centred: unit i has the row x[index[i] × size], …. Coefficients that go with it differ
 * from the usual ones in the intercept alone. Where units share few patterns, work is done once per pattern.
 */
export class SampledCovariates {
  readonly covariates: UnitCovariates;
  readonly size: number;
  count = 0;
  x = NO_VALUES;
  index: Int32Array = new Int32Array(0);
  /** The rows of `x` that are in use. */
  patterns = 0;
  private serial = -1;
  /** Whether `x` is filled anew from each sample, because the population has more patterns than a sample has units. */
  private gathers = false;
  private byPattern = NO_VALUES;
  private resident: ResidentMatrix | null = null;
  private rows: Int32Array = new Int32Array(0);

  constructor(covariates: UnitCovariates) {
    this.covariates = covariates;
    this.size = covariates.size;
  }

  update(sample: Pick<UnitSample, "serial" | "size" | "rows">): this {
    if (sample.serial === this.serial) return this;
    if (this.index.length !== sample.rows.length) this.allocate(sample.rows.length);
    const { size, x, index } = this;
    const { pattern, centre, x: source } = this.covariates;
    const { rows, size: count } = sample;
    if (this.gathers) {
      for (let i = 0; i < count; i++) {
        const from = pattern[rows[i]] * size;
        for (let j = 0; j < size; j++) x[i * size + j] = source[from + j] - centre[j];
      }
      this.patterns = count;
    } else for (let i = 0; i < count; i++) index[i] = pattern[rows[i]];
    this.count = count;
    this.rows = rows;
    this.serial = sample.serial;
    return this;
  }

  private allocate(capacity: number): void {
    const { patterns, size, x } = this.covariates;
    this.gathers = patterns > capacity;
    this.patterns = patterns;
    this.byPattern = new Float64Array(2 * patterns <= capacity ? patterns : 0);
    const held = Math.min(patterns, capacity);
    const isLarge = capacity * size >= MANY_ENTRIES && capacity * size <= ResidentMatrix.MOST_ENTRIES;
    this.resident = isLarge && this.byPattern.length === 0 ? new ResidentMatrix(held, size, capacity) : null;
    this.x = this.resident?.x ?? new Float64Array(held * size);
    this.index = this.resident?.index ?? new Int32Array(capacity);
    for (let i = 0; i < capacity; i++) this.index[i] = i;
    if (!this.gathers) this.x.set(this.centred(x));
  }

  /** A centred copy of rows of covariates, such as the areas' population means. */
  centred(rows: Float64Array): Float64Array {
    const { size, centre } = this.covariates;
    const copy = rows.slice();
    for (let start = 0; start < copy.length; start += size) {
      for (let j = 1; j < size; j++) copy[start + j] -= centre[j];
    }
    return copy;
  }

  private collapse(values: Float64Array): Float64Array {
    const { count, index, byPattern } = this;
    byPattern.fill(0);
    for (let i = 0; i < count; i++) byPattern[index[i]] += values[i];
    return byPattern;
  }

  /** X′WX. */
  crossProducts(weights: Float64Array, out: Float64Array): void {
    const { x, size, index, patterns } = this;
    if (this.resident) this.resident.crossProducts(weights, this.count, out);
    else if (this.byPattern.length > 0) crossProducts({ x, size }, this.collapse(weights), patterns, out);
    else crossProducts({ x, size, index }, weights, this.count, out);
  }

  /** X′v. */
  sums(values: Float64Array, out: Float64Array): void {
    if (this.resident) return this.resident.sums(values, this.count, out);
    const { x, size, index } = this;
    const collapses = this.byPattern.length > 0;
    const v = collapses ? this.collapse(values) : values;
    const count = collapses ? this.patterns : this.count;
    out.fill(0, 0, size);
    let i = 0;
    // Four rows at a time, so that each running sum is loaded and stored a quarter as often.
    for (; i + 3 < count; i += 4) {
      const a = size * (collapses ? i : index[i]);
      const b = size * (collapses ? i + 1 : index[i + 1]);
      const c = size * (collapses ? i + 2 : index[i + 2]);
      const d = size * (collapses ? i + 3 : index[i + 3]);
      const va = v[i];
      const vb = v[i + 1];
      const vc = v[i + 2];
      const vd = v[i + 3];
      for (let j = 0; j < size; j++) out[j] += va * x[a + j] + vb * x[b + j] + (vc * x[c + j] + vd * x[d + j]);
    }
    for (; i < count; i++) {
      const a = size * (collapses ? i : index[i]);
      for (let j = 0; j < size; j++) out[j] += v[i] * x[a + j];
    }
  }

  /** X′v within each group of units: groups × size. */
  groupSums(values: Float64Array, group: Int32Array, out: Float64Array): void {
    const { x, size, index, count } = this;
    if (out.length === size) return this.sums(values, out);
    out.fill(0);
    for (let i = 0; i < count; i++) {
      const from = index[i] * size;
      const to = group[i] * size;
      const value = values[i];
      for (let j = 0; j < size; j++) out[to + j] += value * x[from + j];
    }
  }

  /** Xb. */
  predict(coefficients: Float64Array, out: Float64Array): void {
    if (this.resident) return this.resident.predict(coefficients, this.count, out);
    const { x, size, index, count, byPattern } = this;
    for (let k = 0; k < byPattern.length; k++) byPattern[k] = dotAt(x, k * size, coefficients, 0, size);
    if (byPattern.length > 0) for (let i = 0; i < count; i++) out[i] = byPattern[index[i]];
    else for (let i = 0; i < count; i++) out[i] = dotAt(x, index[i] * size, coefficients, 0, size);
  }

  /** Xb with each group's own coefficients: groups × size. */
  groupPredict(coefficients: Float64Array, group: Int32Array, out: Float64Array): void {
    const { x, size, index, count } = this;
    if (coefficients.length === size) return this.predict(coefficients, out);
    for (let i = 0; i < count; i++) out[i] = dotAt(x, index[i] * size, coefficients, group[i] * size, size);
  }

  /** Why the sample cannot tell this column from those before it. Only units with a weight count. */
  whyDependent(column: number, unit = "sampled unit", weights?: Float64Array): string {
    for (const term of this.covariates.terms) {
      if (term.kind !== "factor") continue;
      const seen = new Uint8Array(term.levels.length);
      for (let i = 0; i < this.count; i++) if (weights?.[i] !== 0) seen[term.codes[this.rows[i]]] = 1;
      const absent = seen.indexOf(0);
      if (absent < 0) continue;
      return (
        `No ${unit} has the category ${quote(term.levels[absent])} of ${quote(term.column)}, so its effect cannot be ` +
        "estimated. Merge it with another category, or stratify by this column."
      );
    }
    const name = quote(this.covariates.names[column]);
    return `The covariate ${name} follows from the others among the ${unit}s. Remove it, or draw a larger sample.`;
  }
}
