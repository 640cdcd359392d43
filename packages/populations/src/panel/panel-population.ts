import type { Population, Target } from "../population.ts";

export type PanelTarget = Target;

/** Persons in clusters, followed over periods. */
export interface PanelPopulation extends Population<PanelTarget> {
  readonly kind: "panel";
}
