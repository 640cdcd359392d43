import type { Cells, FittedModel } from "../estimator.ts";
import { type Outcome, worse } from "../outcome.ts";
import { checkPattern } from "./data/check-pattern.ts";
import type { AreaSource } from "./data/source.ts";
import { describeFit } from "./describe-fit.ts";
import { PlugIn } from "./indicators/plug-in.ts";
import { AnalyticMse } from "./model/analytic-mse.ts";
import { AreaModel, TOLERANCE } from "./model/area-model.ts";
import { NOT_IDENTIFIED, type Uncertainty } from "./model/fitter.ts";
import type { DirectEstimates } from "./model/observations.ts";
import { spareAreas } from "./model/univariate-fitter.ts";
import type { CommonOptions } from "./options.ts";
import { ParameterTable } from "./parameter-table.ts";
import type { BlockSpecification } from "./specifications.ts";

/** One fitted model, and the targets that depend on its responses alone. */
export class Block {
  readonly model: AreaModel;
  readonly table: ParameterTable;
  /** Positions in the source's targets. */
  readonly targets: readonly number[];
  readonly cost: number;
  hasFit = false;

  private readonly estimates: DirectEstimates;
  private readonly plugIns: readonly PlugIn[];
  private readonly analytic: AnalyticMse;
  private readonly uncertainty: Uncertainty;

  constructor(
    readonly specification: BlockSpecification,
    private readonly source: AreaSource,
    private readonly options: CommonOptions,
    private readonly confidence: number,
  ) {
    const { responses, regressors, entries } = specification;
    const all = source.responses.length;
    this.estimates = {
      direct: responses.map((k) => source.direct[k]),
      sampling: responses.flatMap((k) => responses.map((l) => source.sampling[k * all + l])),
    };
    this.model = new AreaModel(specification);
    this.model.data.load(this.estimates);
    if (source.isGiven && options.method !== "known") checkPattern(this.model, spareAreas(options.method));
    this.table = new ParameterTable(this.model);
    this.analytic = new AnalyticMse(this.model.gls, this.model.predictor, entries);
    this.uncertainty = { covariance: new Float64Array(entries.length ** 2), bias: new Float64Array(entries.length) };

    const positions = source.responses.map((_, k) => responses.indexOf(k));
    this.targets = [...source.targets.keys()].filter((t) =>
      source.targets[t].indicator.uses.every((k) => positions[k] >= 0),
    );
    this.plugIns = this.targets.map((t) => new PlugIn(source.targets[t], regressors.areas, positions));
    this.cost = 3 + 0.012 * regressors.areas * (regressors.columns.length + entries.length) ** 2;
  }

  /** Fits the source's current data, and writes its own targets among `out`. */
  estimate(out: readonly Cells[]): Outcome {
    const { model, options, analytic, uncertainty } = this;
    const { predictor } = model;
    if (this.source.isGiven) model.data.setDirect(this.estimates.direct);
    else model.data.load(this.estimates);
    let outcome = model.fit(TOLERANCE.fit);
    this.hasFit = outcome.status !== "failed";
    if (!this.hasFit) return outcome;
    model.gls.updateLeverage();
    if (!model.fitter.uncertainty(uncertainty)) {
      uncertainty.covariance.fill(Number.NaN);
      outcome = worse(outcome, NOT_IDENTIFIED);
    }
    this.table.update(uncertainty.covariance);

    const predicted = options.predictor === "synthetic" ? predictor.synthetic : predictor.mean;
    this.plugIns.forEach((plugIn, i) => plugIn.value(predicted, out[this.targets[i]].estimate));
    if (options.mse === "none") return outcome;
    predictor.updateVariance();
    if (options.predictor === "synthetic") analytic.ofSynthetic();
    else analytic.ofEblup(uncertainty, options.g3 === "observed");
    this.plugIns.forEach((plugIn, i) => plugIn.variance(predicted, analytic.matrices, out[this.targets[i]].mse));
    return outcome;
  }

  describe(): FittedModel {
    const { model, table, confidence, options } = this;
    const mse = options.mse === "analytic" ? this.analytic.matrices : undefined;
    return describeFit({ model, table, confidence, method: options.method, areas: this.source.areas, mse });
  }
}
