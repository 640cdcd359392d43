/** A sample of units. Its arrays are reused from one replication to the next, and may be longer than `size`. */
export interface UnitSample {
  readonly kind: "units";
  /** Changes whenever the contents do, so that work shared among estimators can be done once per sample. */
  readonly serial: number;
  readonly size: number;
  /** Each unit's row in the population's `table`, where its covariates are. */
  readonly rows: Int32Array;
  readonly area: Int32Array;
  /** The design weight, after any correction for non-response. */
  readonly weight: Float64Array;
  /** The observed or imputed values of each of the population's `variables`. Estimators read responses only here. */
  readonly y: readonly Float64Array[];
  /** For each area, the design-based variance estimate of Σ weight × z over its units. NaN where there is none. */
  areaVariances(z: Float64Array, out: Float64Array): void;
}
