// What a user's module can import from "surveysim", on any worker. The library entry exports the same.
export type { PreparedDesign } from "@surveysim/designs/design";
export type { Kind } from "@surveysim/designs/kinds";
export { type Selection, type SelectionPlan, selectionDesign } from "@surveysim/designs/units/selection-design";
export type { UnitSample } from "@surveysim/designs/units/unit-sample";
export type {
  Cells,
  Estimates,
  EstimatorContext,
  FittedModel,
  FittedParameter,
  OpenStream,
} from "@surveysim/estimators/estimator";
export type { Outcome } from "@surveysim/estimators/outcome";
export { InputError } from "@surveysim/numerics/input-error";
export type { Stream } from "@surveysim/numerics/stream";
export type { AreaPopulation, AreaTarget } from "@surveysim/populations/areas/area-population";
export { modelMatrix, unitCovariates } from "@surveysim/populations/covariates";
export { factorOf } from "@surveysim/populations/factor";
export type { PopulationContext } from "@surveysim/populations/population";
export { numbersOf, type Table } from "@surveysim/populations/table";
export type { UnitPopulation, UnitTarget } from "@surveysim/populations/units/unit-population";
export { z } from "zod";
export { prepareBuiltIn } from "./authoring/built-in.ts";
export {
  defineDesign,
  defineEstimator,
  definePopulation,
  type OwnDesign,
  type OwnEstimator,
  type OwnPopulation,
  type PreparedOwnEstimator,
} from "./authoring/definitions.ts";
export {
  type AreaModel,
  areaPopulation,
  type Columns,
  type UnitModel,
  unitPopulation,
} from "./authoring/populations.ts";
