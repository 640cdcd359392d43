import type { AreaPopulation } from "./areas/area-population.ts";
import { areaModels } from "./areas/family.ts";
import { generatedUnitModels } from "./generated/family.ts";
import { panelModels } from "./panel/family.ts";
import type { PanelPopulation } from "./panel/panel-population.ts";
import type { PopulationModel } from "./population.ts";
import { unitModels } from "./units/family.ts";
import type { UnitPopulation } from "./units/unit-population.ts";

export const populationModels: readonly PopulationModel<UnitPopulation | AreaPopulation | PanelPopulation>[] = [
  ...unitModels,
  ...generatedUnitModels,
  ...areaModels,
  ...panelModels,
];
