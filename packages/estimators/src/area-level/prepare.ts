import type { Kind } from "@surveysim/designs/kinds";
import type { EstimatorContext, PreparedEstimator } from "../estimator.ts";
import { worse } from "../outcome.ts";
import { Block } from "./block.ts";
import type { AreaSource } from "./data/source.ts";
import { PlugIn } from "./indicators/plug-in.ts";
import type { CommonOptions } from "./options.ts";
import type { BlockSpecification } from "./specifications.ts";

/** An estimator made of separate fits. A target that spans several of them gets its plug-in estimate, and no MSE. */
export function prepareBlocks<K extends Kind>(
  specifications: readonly BlockSpecification[],
  source: AreaSource,
  options: CommonOptions,
  context: EstimatorContext<K>,
): PreparedEstimator<K> {
  const blocks = specifications.map((specification) => new Block(specification, source, options, context.confidence));
  const modelled = specifications.flatMap(({ responses }) => responses);
  const positions = source.responses.map((_, k) => modelled.indexOf(k));
  const covered = source.targets.map(({ indicator }) => indicator.uses.every((k) => positions[k] >= 0));
  const predicted = blocks.flatMap(({ model: { predictor } }) =>
    options.predictor === "synthetic" ? predictor.synthetic : predictor.mean,
  );
  const spanning = source.targets.flatMap((target, t) => {
    if (!covered[t] || blocks.some((block) => block.targets.includes(t))) return [];
    const needs = blocks.filter((block) =>
      block.specification.responses.some((k) => target.indicator.uses.includes(k)),
    );
    return [{ t, needs, plugIn: new PlugIn(target, source.areas.length, positions) }];
  });

  return {
    reports: options.mse === "none" ? "estimate" : "mse",
    cost: blocks.reduce((total, block) => total + block.cost, source.cost),
    parameters: blocks.flatMap((block) => block.table.names),
    covers: (target) => covered[context.targets.indexOf(target)],
    estimate(sample, out) {
      let outcome = source.update(sample);
      for (const block of blocks) block.hasFit = false;
      if (outcome.status === "failed") return outcome;
      let first = 0;
      for (const block of blocks) {
        outcome = worse(outcome, block.estimate(out.targets));
        if (block.hasFit) out.parameters.estimate.set(block.table.estimates, first);
        if (block.hasFit && options.mse !== "none") out.parameters.mse.set(block.table.variances, first);
        first += block.table.names.length;
      }
      for (const { t, needs, plugIn } of spanning) {
        if (needs.every((block) => block.hasFit)) plugIn.value(predicted, out.targets[t].estimate);
      }
      return outcome;
    },
    models: () => blocks.filter((block) => block.hasFit).map((block) => block.describe()),
  };
}
