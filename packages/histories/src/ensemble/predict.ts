import { type ModelRows, probabilitiesAt } from "../gam/model-rows.ts";

export interface WeightedMember {
  readonly weight: number;
  /** Its coefficients in the local basis. */
  readonly local: Float64Array;
}

/** The members' probabilities, averaged with their weights: distinct rows × categories. */
export function predict(rows: ModelRows, members: readonly WeightedMember[], categories: number): Float64Array {
  const out = new Float64Array(rows.count * categories);
  const p = new Float64Array(categories);
  for (let row = 0; row < rows.count; row++) {
    for (const { weight, local } of members) {
      probabilitiesAt(rows, row, local, p);
      for (let j = 0; j < categories; j++) out[row * categories + j] += weight * p[j];
    }
  }
  return out;
}
