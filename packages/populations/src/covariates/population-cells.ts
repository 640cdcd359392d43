import { groupRows } from "../groups.ts";
import type { Patterns } from "./patterns.ts";

/** The population counted by area and covariate pattern. Empty cells are left out. */
export interface PopulationCells {
  /** The register's patterns, row-major. In a study they are the very patterns of the covariates. */
  readonly x: Float64Array;
  /** The cells of area d are start[d], …, start[d + 1] − 1. */
  readonly start: Int32Array;
  readonly pattern: Int32Array;
  readonly count: Float64Array;
}

export function countCells(register: Patterns, area: Int32Array, areas: number): PopulationCells {
  const byArea = groupRows(area, areas);
  const most = Math.min(area.length, areas * register.patterns);
  const [start, pattern, count] = [new Int32Array(areas + 1), new Int32Array(most), new Float64Array(most)];
  const latestCell = new Int32Array(register.patterns).fill(-1);
  let cells = 0;
  for (let d = 0; d < areas; d++) {
    for (let k = byArea.start[d]; k < byArea.start[d + 1]; k++) {
      const found = register.pattern[byArea.rows[k]];
      if (latestCell[found] < start[d]) {
        pattern[cells] = found;
        latestCell[found] = cells++;
      }
      count[latestCell[found]]++;
    }
    start[d + 1] = cells;
  }
  return { x: register.x, start, pattern: pattern.slice(0, cells), count: count.slice(0, cells) };
}

/** areas × size, row-major. NaN for an area without units. */
export function meansOfCells({ x, start, pattern, count }: PopulationCells, size: number): Float64Array {
  const means = new Float64Array((start.length - 1) * size);
  for (let d = 0; d < start.length - 1; d++) {
    for (let cell = start[d]; cell < start[d + 1]; cell++) {
      for (let j = 0; j < size; j++) means[d * size + j] += count[cell] * x[pattern[cell] * size + j];
    }
    for (let j = size - 1; j >= 0; j--) means[d * size + j] /= means[d * size];
  }
  return means;
}
