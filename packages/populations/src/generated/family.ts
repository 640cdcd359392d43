import type { PopulationModel } from "../population.ts";
import type { UnitPopulation } from "../units/unit-population.ts";

export const generatedUnitModels: readonly PopulationModel<UnitPopulation>[] = [];
