import { BLOCK, readSymmetric, sharedWorkspace, strideOf } from "./kernels/instance.ts";

/** The rows z = (x − centre, responses) of a regression. */
export interface RegressionRows {
  /** Row-major, with `size` columns. */
  readonly x: Float64Array;
  readonly size: number;
  /** Row i is row `index[i]` of `x`. Without it, row i. */
  readonly index?: Int32Array;
  readonly centre?: Float64Array;
  /** Further columns, each with its value for row i at position i. */
  readonly responses?: readonly Float64Array[];
}

const workspace = sharedWorkspace();

const NO_RESPONSES: readonly Float64Array[] = [];

function copyBlock(rows: RegressionRows, first: number, count: number, memory: Float64Array, stride: number): void {
  const { x, size, index, responses = NO_RESPONSES } = rows;
  for (let i = 0; i < count; i++) {
    const from = size * (index ? index[first + i] : first + i);
    const to = i * stride;
    for (let j = 0; j < size; j++) memory[to + j] = x[from + j];
  }
  for (let j = 0; j < responses.length; j++) {
    const y = responses[j];
    for (let i = 0; i < count; i++) memory[i * stride + size + j] = y[first + i];
  }
}

/**
 * Writes both triangles of Z′WZ = Σ wᵢ zᵢ zᵢ′ over the first `count` rows, in WebAssembly SIMD. Entry (a, b) with
 * b ≤ a has the bits of the plain loop `sum += (w[i] * z[i][a]) * z[i][b]`. O(count · columns²).
 */
export function crossProducts(rows: RegressionRows, weights: Float64Array, count: number, out: Float64Array): void {
  const columns = rows.size + (rows.responses?.length ?? 0);
  const stride = strideOf(columns);
  const weighted = BLOCK * stride;
  const blockWeights = 2 * weighted;
  const centre = blockWeights + BLOCK;
  const sums = centre + stride;
  const end = sums + stride * stride;
  const { kernels, memory } = workspace(end);
  // The padding of a row may hold anything: it reaches only sums that are never read.
  memory.fill(0, centre, end);
  if (rows.centre) for (let j = 0; j < rows.size; j++) memory[centre + j] = rows.centre[j];

  for (let first = 0; first < count; first += BLOCK) {
    const length = Math.min(BLOCK, count - first);
    copyBlock(rows, first, length, memory, stride);
    for (let i = 0; i < length; i++) memory[blockWeights + i] = weights[first + i];
    kernels.addCrossProducts(0, 8 * weighted, 8 * blockWeights, 8 * centre, 8 * sums, length, 8 * stride);
  }
  readSymmetric(memory, sums, columns, out);
}
