import type { DesignDefinition } from "../design.ts";

export const panelDesigns: readonly DesignDefinition[] = [];
