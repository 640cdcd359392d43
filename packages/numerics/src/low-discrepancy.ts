// Quasi-random points in the unit cube. Point 0 is the origin, so callers count from 1.

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19];

/** For each dimension after the first: a primitive polynomial's inner bits, and the first numbers (Joe and Kuo 2008). */
const SOBOL_SEEDS: readonly (readonly [number, readonly number[]])[] = [
  [0, [1]],
  [1, [1, 3]],
  [1, [1, 3, 1]],
  [2, [1, 1, 1]],
  [1, [1, 1, 3, 3]],
  [4, [1, 3, 5, 13]],
  [2, [1, 1, 5, 5, 17]],
];

export const MOST_DIMENSIONS = PRIMES.length;
const BITS = 30;

/** One coordinate of the points 1, …, count of Halton's (1960) sequence. */
export function halton(dimension: number, count: number): Float64Array {
  const base = PRIMES[dimension];
  return new Float64Array(count).map((_, i) => {
    let value = 0;
    for (let rest = i + 1, unit = 1 / base; rest > 0; rest = Math.floor(rest / base), unit /= base) {
      value += (rest % base) * unit;
    }
    return value;
  });
}

function directionNumbers(dimension: number): number[] {
  if (dimension === 0) return Array.from({ length: BITS }, (_, i) => 1 << (BITS - 1 - i));
  const [polynomial, first] = SOBOL_SEEDS[dimension - 1];
  const degree = first.length;
  const numbers = first.map((value, i) => value << (BITS - 1 - i));
  for (let i = degree; i < BITS; i++) {
    let value = numbers[i - degree] ^ (numbers[i - degree] >>> degree);
    for (let k = 1; k < degree; k++) if ((polynomial >>> (degree - 1 - k)) & 1) value ^= numbers[i - k];
    numbers.push(value);
  }
  return numbers;
}

/** One coordinate of the points 1, …, count of Sobol's (1967) sequence, in the order of the Gray code. */
export function sobol(dimension: number, count: number): Float64Array {
  const numbers = directionNumbers(dimension);
  let bits = 0;
  return new Float64Array(count).map((_, i) => {
    bits ^= numbers[31 - Math.clz32((i + 1) & -(i + 1))];
    return bits / 2 ** BITS;
  });
}
