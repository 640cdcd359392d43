import { fileURLToPath } from "node:url";

export const example = (name = "") => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
