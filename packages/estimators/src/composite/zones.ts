import type { Schedule } from "@surveysim/designs/panel/schedule";
import { cross, type Crossing, firstSplit } from "@surveysim/populations/panel/crossing";
import type { PanelPopulation } from "@surveysim/populations/panel/panel-population";
import type { Factor } from "@surveysim/populations/table";

/**
 * The population cut by area and stratum. The design weight and the expected overlap are constant within a zone, so
 * zones are the regions of the regional adjustment. Where the strata are the areas, so are the zones.
 */
export interface Zones extends Crossing {
  readonly count: number;
  /** By zone. */
  readonly area: Int32Array;
}

/** `further` cuts the zones again. */
export function zonesOf({ area }: PanelPopulation, { strata }: Schedule, further?: Factor): Zones {
  const crossing = cross([area.codes, strata.factor.codes, ...(further ? [further.codes] : [])]);
  return { ...crossing, count: crossing.examples.length, area: crossing.examples.map((row) => area.codes[row]) };
}

export function splitsZones(zones: Zones, factor: Factor): boolean {
  return firstSplit(zones, factor) >= 0;
}
