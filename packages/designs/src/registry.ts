import type { DesignDefinition } from "./design.ts";
import { panelDesigns } from "./panel/family.ts";
import { unitDesigns } from "./units/family.ts";

export const designs: readonly DesignDefinition[] = [...unitDesigns, ...panelDesigns];
