import { type ModelRows, variableOf } from "../gam/model-rows.ts";
import type { Variables } from "../gam/terms.ts";
import { lagVariable } from "../panel/specification.ts";

/** Factors on the probabilities, by the previous month's status and the new one. */
export type Alignment = readonly (readonly number[])[];

const MOST_ROUNDS = 200;
/** The share by which a transition's expected count may miss the observed one. */
const TOLERANCE = 1e-6;

/** The previous month's status of each distinct row. */
export function previousStatuses({ example }: ModelRows, variables: Variables): Int32Array {
  const previous = variableOf(variables, lagVariable(1));
  return example.map((row) => previous[row]);
}

/** Multiplies the probabilities of each row by its factors, and scales them back to a sum of 1. */
export function align(p: Float64Array, previous: Int32Array, alignment: Alignment): Float64Array {
  const size = alignment.length;
  const out = new Float64Array(p.length);
  previous.forEach((from, row) => {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += out[row * size + j] = p[row * size + j] * alignment[from][j];
    for (let j = 0; j < size; j++) out[row * size + j] /= sum;
  });
  return out;
}

/**
 * The factors under which the expected one-month transitions equal the observed `counts`, by iterative proportional
 * fitting. A transition that was never observed keeps the probability that the model gives it.
 */
export function alignmentOf(counts: Float64Array, p: Float64Array, previous: Int32Array, size: number): number[][] {
  const square = (value: number): number[][] => Array.from({ length: size }, () => Array<number>(size).fill(value));
  const factors = square(1);
  const observed = square(0);
  const totals = new Float64Array(previous.length);
  counts.forEach((count, cell) => {
    const row = Math.floor(cell / size);
    observed[previous[row]][cell % size] += count;
    totals[row] += count;
  });
  for (let round = 0, miss = 1; round < MOST_ROUNDS && miss > TOLERANCE; round++) {
    const aligned = align(p, previous, factors);
    const expected = square(0);
    previous.forEach((from, row) => {
      for (let j = 0; j < size; j++) expected[from][j] += totals[row] * aligned[row * size + j];
    });
    miss = 0;
    observed.forEach((seen, from) => {
      const sumOfSeen = (values: number[]): number =>
        values.reduce((sum, value, j) => (seen[j] > 0 ? sum + value : sum), 0);
      const scale = sumOfSeen(expected[from]) / sumOfSeen(seen);
      seen.forEach((count, j) => {
        if (count === 0) return;
        const ratio = (scale * count) / expected[from][j];
        factors[from][j] *= ratio;
        miss = Math.max(miss, Math.abs(ratio - 1));
      });
    });
  }
  return factors;
}
