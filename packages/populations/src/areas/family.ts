import type { PopulationModel } from "../population.ts";
import type { AreaPopulation } from "./area-population.ts";

export const areaModels: readonly PopulationModel<AreaPopulation>[] = [];
