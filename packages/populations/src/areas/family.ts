import type { PopulationModel } from "../population.ts";
import type { AreaPopulation } from "./area-population.ts";
import { NormalPopulation } from "./normal/normal-population.ts";
import { type NormalOptions, normalOptions } from "./normal/options.ts";

const areaNormal: PopulationModel<AreaPopulation, NormalOptions> = {
  model: "area-normal",
  description: "Direct estimates from a Fay-Herriot model with any number of responses and optional measurement error",
  options: normalOptions,
  prepare: (options, context) => new NormalPopulation(options, context),
};

export const areaModels: readonly PopulationModel<AreaPopulation>[] = [areaNormal];
