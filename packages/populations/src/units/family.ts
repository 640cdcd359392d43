import type { PopulationModel } from "../population.ts";
import { filePopulation } from "./file.ts";
import type { UnitPopulation } from "./unit-population.ts";

export const unitModels: readonly PopulationModel<UnitPopulation>[] = [filePopulation];
