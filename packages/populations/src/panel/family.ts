import type { PopulationModel } from "../population.ts";
import { labourForce } from "./labour-force/model.ts";
import { panelFile } from "./panel-file.ts";
import type { PanelPopulation } from "./panel-population.ts";

export const panelModels: readonly PopulationModel<PanelPopulation>[] = [panelFile, labourForce];
