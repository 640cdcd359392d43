/** Puts the value of rank k in its place, with none larger before it and none smaller after (Hoare 1961). */
export function select(values: Float64Array, k: number, from: number, to: number): void {
  let left = from;
  let right = to;
  while (left < right) {
    const pivot = values[k];
    let i = left;
    let j = right;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < k) left = i;
    if (k < i) right = j;
  }
}

/** The median of the first n ≥ 1 values. Reorders them, with the middle ones at (n − 1) >> 1 and n >> 1. O(n). */
export function medianOf(values: Float64Array, n: number): number {
  const upper = n >> 1;
  select(values, upper, 0, n - 1);
  if (n % 2 === 1) return values[upper];
  let largest = 0;
  for (let i = 1; i < upper; i++) if (values[i] > values[largest]) largest = i;
  const lower = values[largest];
  values[largest] = values[upper - 1];
  values[upper - 1] = lower;
  return (lower + values[upper]) / 2;
}
