import type { PopulationModel } from "../population.ts";
import type { UnitPopulation } from "../units/unit-population.ts";
import { synthetic } from "./synthetic.ts";

export const generatedUnitModels: readonly PopulationModel<UnitPopulation>[] = [synthetic];
