/** The JavaScript twin of `crossProducts`. */
export function plainCrossProducts({ x, size, index, centre, responses = [] }, weights, count, out) {
  const columns = size + responses.length;
  const z = new Float64Array(columns);
  out.fill(0);
  for (let i = 0; i < count; i++) {
    const from = size * (index ? index[i] : i);
    for (let j = 0; j < size; j++) z[j] = x[from + j] - (centre ? centre[j] : 0);
    for (let j = size; j < columns; j++) z[j] = responses[j - size][i];
    for (let a = 0; a < columns; a++) {
      const weighted = weights[i] * z[a];
      for (let b = 0; b <= a; b++) out[a * columns + b] += weighted * z[b];
    }
  }
  for (let a = 0; a < columns; a++) for (let b = 0; b < a; b++) out[b * columns + a] = out[a * columns + b];
}
