import type { PopulationModel } from "../population.ts";
import type { PanelPopulation } from "./panel-population.ts";

export const panelModels: readonly PopulationModel<PanelPopulation>[] = [];
