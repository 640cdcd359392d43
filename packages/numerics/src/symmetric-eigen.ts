const MOST_SWEEPS = 60;

/** Turns the pair (a[first], a[second]) by the angle with that cosine and sine. */
function rotate(a: Float64Array, first: number, second: number, cosine: number, sine: number): void {
  const x = a[first];
  a[first] = cosine * x - sine * a[second];
  a[second] = sine * x + cosine * a[second];
}

/**
 * Diagonalises a small symmetric n × n matrix in place by Jacobi's rotations, without allocating. The diagonal of
 * `a` then holds the eigenvalues, unsorted, and the columns of `vectors` the eigenvectors.
 */
export function symmetricEigen(a: Float64Array, n: number, vectors: Float64Array): void {
  for (let i = 0; i < n * n; i++) vectors[i] = i % (n + 1) === 0 ? 1 : 0;
  for (let sweep = 0, turned = true; turned && sweep < MOST_SWEEPS; sweep++) {
    turned = false;
    for (let i = 1; i < n; i++) {
      for (let j = 0; j < i; j++) {
        const off = a[i * n + j];
        if (!(Math.abs(off) > 1e-17 * (Math.abs(a[i * n + i]) + Math.abs(a[j * n + j])))) continue;
        turned = true;
        const ratio = (a[i * n + i] - a[j * n + j]) / (2 * off);
        const tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.sqrt(ratio * ratio + 1));
        const cosine = 1 / Math.sqrt(tangent * tangent + 1);
        const sine = tangent * cosine;
        for (let k = 0; k < n; k++) rotate(a, k * n + j, k * n + i, cosine, sine);
        for (let k = 0; k < n; k++) rotate(a, j * n + k, i * n + k, cosine, sine);
        for (let k = 0; k < n; k++) rotate(vectors, k * n + j, k * n + i, cosine, sine);
        a[i * n + j] = a[j * n + i] = 0;
      }
    }
  }
}
