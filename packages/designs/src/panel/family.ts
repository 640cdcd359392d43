import type { DesignDefinition } from "../design.ts";
import { rotatingPanel } from "./rotating-panel.ts";

export const panelDesigns: readonly DesignDefinition[] = [rotatingPanel];
