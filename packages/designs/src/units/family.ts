import type { DesignDefinition } from "../design.ts";

export const unitDesigns: readonly DesignDefinition[] = [];
