export interface Quadrature {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** The weights of a larger rule underflow. */
export const MOST_NODES = 300;

/** The eigenvalues below x of the n × n Jacobi matrix, whose diagonal is 0 with √1, √2, … beside it (Sturm's count). */
function rootsBelow(x: number, n: number): number {
  let count = 0;
  for (let k = 0, pivot = 1; k < n; k++) {
    pivot = -x - k / pivot || -Number.MIN_VALUE;
    if (pivot < 0) count++;
  }
  return count;
}

/** 1 / Σ pₖ(x)² over the orthonormal Hermite polynomials of degree below n. */
function christoffel(x: number, n: number): number {
  let total = 0;
  for (let k = 0, previous = 0, current = 1; k < n; k++) {
    total += current * current;
    [previous, current] = [current, (x * current - Math.sqrt(k) * previous) / Math.sqrt(k + 1)];
  }
  return 1 / total;
}

/**
 * The n-point Gauss-Hermite rule for the standard normal distribution: E f(Z) ≈ Σ weight × f(node), exactly so for
 * polynomials of degree below 2n (Golub and Welsch 1969). Nodes ascend, and weights sum to 1. O(n²), so keep it.
 */
export function gaussHermite(n: number): Quadrature {
  const nodes = new Float64Array(n);
  for (let i = 0; i < Math.floor(n / 2); i++) {
    let [low, high] = [-2 * Math.sqrt(n), 0];
    for (let middle = low / 2; middle > low && middle < high; middle = (low + high) / 2) {
      if (rootsBelow(middle, n) > i) high = middle;
      else low = middle;
    }
    [nodes[i], nodes[n - 1 - i]] = [low, -low];
  }
  return { nodes, weights: nodes.map((x) => christoffel(x, n)) };
}
