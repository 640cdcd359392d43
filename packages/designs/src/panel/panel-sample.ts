import type { Schedule } from "./schedule.ts";

/** The samples of all periods of a rotating panel. Its arrays are overwritten by the next draw, and may be too long. */
export interface PanelSample {
  readonly kind: "panel";
  readonly serial: number;
  readonly schedule: Schedule;
  /** The population's number for each sampled cluster, in the order of the schedule's groups. */
  readonly clusters: Int32Array;
  /** Cluster c has the sampled persons clusterStart[c], …, clusterStart[c + 1] − 1. */
  readonly clusterStart: Int32Array;
  /** By person: the row in the population's `profiles`. */
  readonly profile: Int32Array;
  /** By person: the step of the period at which all interviews fall, such as 0, 1 or 2 for a quarter's months. */
  readonly timing: Uint8Array;
  /** By visit of the person's group, then by person. */
  readonly statuses: readonly Uint8Array[];
}
