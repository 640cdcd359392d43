import type { Rows } from "./moments.ts";
import type { MseRow } from "./mse-moments.ts";
import type { PairRow } from "./pair-moments.ts";
import { SERIES_MEASURES, type SeriesColumn } from "./results.ts";
import type { BlockRows, SheetPlan } from "./sheet.ts";

export type SeriesColumns = Record<SeriesColumn, Float64Array>;

const COLUMNS: SeriesColumn[] = ["n", "truth", ...SERIES_MEASURES.flatMap((name) => [name, `${name}_mcse` as const])];

/** The standard error of a mean of n values, from their sum of squared deviations. NaN for n < 2. */
function meanError(squares: number, n: number): number {
  return n < 2 ? Number.NaN : Math.sqrt(Math.max(0, squares) / (n * (n - 1)));
}

/** The binomial standard error of a rate. */
function rateError(rate: number, n: number): number {
  return n < 2 ? Number.NaN : Math.sqrt((rate * (1 - rate)) / n);
}

/**
 * The measures of one block, by cell; what is undefined is not finite. Definitions follow Burgard's thesis (§5.2) and
 * Morris, White and Crowther (2019). The standard error of a function of means is that of the mean of its
 * linearisation (the delta method).
 */
export function seriesMeasures(plan: SheetPlan, block: BlockRows, sheet: Float64Array): SeriesColumns {
  const entries = COLUMNS.map((name) => [name, new Float64Array(plan.cells).fill(Number.NaN)]);
  const out = Object.fromEntries(entries) as SeriesColumns;
  const { errors, pairs, mses, intervals } = block;
  for (let c = 0; c < plan.cells; c++) {
    out.n[c] = sheet[errors.n + c];
    if (plan.truth !== null && sheet[plan.truth.n + c] > 0) out.truth[c] = sheet[plan.truth.t + c];
    if (out.n[c] === 0) continue;
    errorMeasures(sheet, errors, plan.truth === null, c, out);
    if (pairs !== null) pairMeasures(sheet, pairs, c, out);
    if (mses !== null) mseMeasures(sheet, mses, c, out);
    if (intervals === null || sheet[intervals.n + c] === 0) continue;
    const n = sheet[intervals.n + c];
    out.coverage[c] = sheet[intervals.covered + c] / n;
    out.coverage_mcse[c] = rateError(out.coverage[c], n);
    out.ci_length[c] = sheet[intervals.l + c];
    out.ci_length_mcse[c] = meanError(sheet[intervals.ll + c], n);
  }
  return out;
}

function errorMeasures(
  sheet: Float64Array,
  rows: BlockRows["errors"],
  varies: boolean,
  c: number,
  out: SeriesColumns,
): void {
  const n = sheet[rows.n + c];
  const bias = sheet[rows.e + c];
  const mse = sheet[rows.q + c];
  const ee = sheet[rows.ee + c];
  const qq = sheet[rows.qq + c];
  const tt = varies ? sheet[rows.tt + c] : 0;
  const et = varies ? sheet[rows.et + c] : 0;
  const qt = varies ? sheet[rows.qt + c] : 0;
  if (varies) out.truth[c] = sheet[rows.t + c];
  const truth = out.truth[c];
  const rmse = Math.sqrt(mse);
  // The derivative of the RMSE by the MSE. Where every error is zero, so is every deviation that it multiplies.
  const slope = rmse === 0 ? 0 : 0.5 / rmse;
  out.mean[c] = truth + bias;
  out.mean_mcse[c] = meanError(ee + 2 * et + tt, n);
  out.bias[c] = bias;
  out.bias_mcse[c] = meanError(ee, n);
  out.emp_se[c] = Math.sqrt(ee / (n - 1));
  out.emp_se_mcse[c] = out.emp_se[c] / Math.sqrt(2 * (n - 1));
  out.mse[c] = mse;
  out.mse_mcse[c] = meanError(qq, n);
  out.rmse[c] = rmse;
  out.rmse_mcse[c] = slope * out.mse_mcse[c];
  if (truth === 0) return;
  const scale = Math.abs(truth);
  const b = bias / truth;
  const r = rmse / truth;
  out.rel_bias[c] = bias / scale;
  out.rel_bias_mcse[c] = meanError(ee - 2 * b * et + b * b * tt, n) / scale;
  out.rrmse[c] = rmse / scale;
  out.rrmse_mcse[c] = meanError(slope * slope * qq - 2 * slope * r * qt + r * r * tt, n) / scale;
  out.near_enough[c] = sheet[rows.near + c] / n;
  out.near_enough_mcse[c] = rateError(out.near_enough[c], n);
}

/** The ratio R = ā / b̄ has the linearisation (a − R b) / b̄. */
function pairMeasures(sheet: Float64Array, rows: Rows<PairRow>, c: number, out: SeriesColumns): void {
  const baseline = sheet[rows.b + c];
  if (baseline === 0) return;
  const ratio = sheet[rows.a + c] / baseline;
  const aa = sheet[rows.aa + c];
  const bb = sheet[rows.bb + c];
  // Two forms of one sum. The first keeps its digits when the estimators nearly agree, the second when they are far apart.
  const squares =
    ratio > 0.5 && ratio < 2
      ? (1 - ratio) * (aa - ratio * bb) + ratio * sheet[rows.dd + c]
      : aa - 2 * ratio * sheet[rows.ab + c] + ratio * ratio * bb;
  out.rel_mse[c] = ratio;
  out.rel_mse_mcse[c] = meanError(squares, sheet[rows.n + c]) / baseline;
}

/**
 * With m = q̄ and g = v̄ − m, S = mean (v − m)² = vv / n + g² has the linearisation (v − v̄)² + 2 g (v − q).
 * That of √S / m is the same plus −2 S q / m, over 2 m √S.
 */
function mseMeasures(sheet: Float64Array, rows: Rows<MseRow>, c: number, out: SeriesColumns): void {
  const n = sheet[rows.n + c];
  const mse = sheet[rows.q + c];
  if (mse === 0) return;
  const vv = sheet[rows.vv + c];
  const qq = sheet[rows.qq + c];
  const vq = sheet[rows.vq + c];
  const ratio = sheet[rows.v + c] / mse;
  const gap = sheet[rows.v + c] - mse;
  out.mse_rel_bias[c] = gap / mse;
  out.mse_rel_bias_mcse[c] = meanError(vv - 2 * ratio * vq + ratio * ratio * qq, n) / mse;
  const spread = vv / n + gap * gap;
  const onV = 2 * gap;
  const onQ = -2 * (gap + spread / mse);
  const squares =
    sheet[rows.vvvv + c] -
    (vv * vv) / n +
    2 * (onV * sheet[rows.vvv + c] + onQ * sheet[rows.vvq + c]) +
    (onV * onV * vv + 2 * onV * onQ * vq + onQ * onQ * qq);
  out.mse_rrmse[c] = Math.sqrt(spread) / mse;
  out.mse_rrmse_mcse[c] = meanError(squares, n) / (2 * mse * Math.sqrt(spread));
}
