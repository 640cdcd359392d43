import type { DesignDefinition } from "../design.ts";
import { cluster, twoStage } from "./cluster-designs.ts";
import { pps, srs, stratified } from "./element-designs.ts";

export const unitDesigns: readonly DesignDefinition[] = [srs, stratified, cluster, twoStage, pps];
