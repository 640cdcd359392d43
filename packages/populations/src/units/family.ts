import type { PopulationModel } from "../population.ts";
import type { UnitPopulation } from "./unit-population.ts";

export const unitModels: readonly PopulationModel<UnitPopulation>[] = [];
