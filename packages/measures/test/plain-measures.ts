// The measures of one series, straight from their definitions. Standard errors of functions of means come from
// numerical derivatives, so they share no algebra with the code under test.
const Z = 1.959963984540054;

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export function deviation(values) {
  const centre = mean(values);
  return Math.sqrt((mean(values.map((value) => (value - centre) ** 2)) * values.length) / (values.length - 1));
}

/** f of the means of `variables`, with its delta-method standard error. */
function ofMeans(name, rows, variables, f) {
  const table = rows.map(variables);
  const means = table[0].map((_, j) => mean(table.map((row) => row[j])));
  const slopes = means.map((value, j) => {
    const step = 1e-5 * Math.abs(value);
    return (f(...means.with(j, value + step)) - f(...means.with(j, value - step))) / (2 * step);
  });
  const linear = table.map((row) => row.reduce((sum, value, j) => sum + slopes[j] * value, 0));
  return { [name]: f(...means), [`${name}_mcse`]: deviation(linear) / Math.sqrt(rows.length) };
}

function rate(name, events) {
  const p = mean(events.map(Number));
  return { [name]: p, [`${name}_mcse`]: Math.sqrt((p * (1 - p)) / events.length) };
}

/** Rows are { t, x, v, y }: the truth, the estimate, its MSE estimate and the baseline's estimate. */
export function plainMeasures(all) {
  const rows = all.filter(({ x }) => Number.isFinite(x)).map((row) => ({ ...row, e: row.x - row.t }));
  const withMse = rows.filter(({ v }) => Number.isFinite(v));
  const paired = rows.filter(({ y }) => Number.isFinite(y));
  const spread = deviation(rows.map(({ e }) => e));
  const same = (value) => value;
  return {
    n: rows.length,
    truth: mean(rows.map(({ t }) => t)),
    emp_se: spread,
    emp_se_mcse: spread / Math.sqrt(2 * (rows.length - 1)),
    ...ofMeans("mean", rows, ({ x }) => [x], same),
    ...ofMeans("bias", rows, ({ e }) => [e], same),
    ...ofMeans("mse", rows, ({ e }) => [e * e], same),
    ...ofMeans("rmse", rows, ({ e }) => [e * e], Math.sqrt),
    ...ofMeans(
      "rel_bias",
      rows,
      ({ e, t }) => [e, t],
      (e, t) => e / Math.abs(t),
    ),
    ...ofMeans(
      "rrmse",
      rows,
      ({ e, t }) => [e * e, t],
      (q, t) => Math.sqrt(q) / Math.abs(t),
    ),
    ...ofMeans(
      "rel_mse",
      paired,
      ({ e, y, t }) => [e * e, (y - t) ** 2],
      (a, b) => a / b,
    ),
    ...ofMeans(
      "mse_rel_bias",
      withMse,
      ({ e, v }) => [v, e * e],
      (v, q) => v / q - 1,
    ),
    ...ofMeans(
      "mse_rrmse",
      withMse,
      ({ e, v }) => [v * v, v, e * e],
      (w, v, q) => Math.sqrt(w - 2 * v * q + q * q) / q,
    ),
    ...ofMeans("ci_length", withMse, ({ v }) => [2 * Z * Math.sqrt(v)], same),
    ...rate(
      "near_enough",
      rows.map(({ e, t }) => Math.abs(e) <= 0.05 * Math.abs(t)),
    ),
    ...rate(
      "coverage",
      withMse.map(({ e, v }) => Math.abs(e) <= Z * Math.sqrt(v)),
    ),
  };
}
