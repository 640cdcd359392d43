import type { Kind } from "@surveysim/designs/kinds";
import type { EstimatorContext, PreparedEstimator } from "@surveysim/estimators/estimator";
import { estimators } from "@surveysim/estimators/registry";
import { InputError, quote, suggest } from "@surveysim/numerics/input-error";
import { parseOptions } from "@surveysim/populations/options";

/** Prepares a built-in estimator, for a module that builds on its estimates. `options` are as in a study file. */
export async function prepareBuiltIn<K extends Kind>(
  type: string,
  options: object,
  context: EstimatorContext<K>,
): Promise<PreparedEstimator<K>> {
  const fitting = estimators.filter(({ needs }) => needs === context.population.kind);
  const definition = fitting.find((known) => known.type === type);
  if (definition) return definition.prepare(parseOptions(definition.options, options), context);
  const types = fitting.map((known) => known.type);
  throw new InputError(`There is no built-in estimator ${quote(type)} for these data. ${suggest(type, types)}`);
}
