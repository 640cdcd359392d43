import type { JsonObject } from "@surveysim/numerics/json";
import type { Population } from "../population.ts";
import type { Factor, Table } from "../table.ts";
import type { Calendar } from "./calendar.ts";
import { evaluateTarget, type PanelTarget, panelTarget } from "./panel-target.ts";
import type { Persons } from "./persons.ts";

export type { PanelTarget };

/** The clusters of each stratum: stratum h has those at the positions start[h], …, start[h + 1] − 1. */
export interface ClusterStrata {
  /** The stratum of each profile. */
  readonly factor: Factor;
  readonly start: Int32Array;
  /** The cluster at each position. Absent if that is the position itself. */
  readonly clusters?: Int32Array;
}

/** What is known of a panel before its persons are loaded. */
export interface PanelFrame {
  readonly calendar: Calendar;
  /** What targets call the status, and its values. */
  readonly statusName: string;
  readonly statuses: readonly string[];
  /** What does not change over time. Persons with the same values may share a row. */
  readonly profiles: Table;
  /** The area of each profile. No cluster crosses an area's border. */
  readonly area: Factor;
  readonly areaSizes: Float64Array;
  /** The strata that a column of `profiles` makes; without one, the areas. */
  strata(column?: string): ClusterStrata;
}

/** Persons in clusters, followed over time. */
export interface PanelPopulation extends Population<PanelTarget>, PanelFrame {
  readonly kind: "panel";
  readonly areaSizes: Float64Array;
  load(): Promise<void>;
  /** Only after `load`. */
  persons(): Persons;
}

export function createPanelPopulation(frame: PanelFrame, build: () => Persons | Promise<Persons>): PanelPopulation {
  const targets: PanelTarget[] = [];
  let persons: Persons | undefined;
  return {
    ...frame,
    kind: "panel",
    areas: frame.area.levels,
    parameters: {},
    redrawn: new Set(),
    cost: 0,
    target(label: string, specification: JsonObject): PanelTarget {
      const target = panelTarget(label, specification, frame);
      targets.push(target);
      return target;
    },
    async load(): Promise<void> {
      persons ??= await build();
      const totals = Float64Array.from(persons.statusCounts);
      for (const target of targets) evaluateTarget(target, totals, 0, target.truth);
    },
    persons(): Persons {
      if (!persons) throw new Error("The panel's persons were asked for before they were loaded.");
      return persons;
    },
  };
}
