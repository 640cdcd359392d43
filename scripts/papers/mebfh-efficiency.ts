// Table 1 of Burgard, Esteban, Morales and Pérez (2020): node scripts/ts.mjs scripts/papers/mebfh-efficiency.ts
import { tableOne } from "./mebfh-table-1.ts";

const cells = await tableOne();
const line = (texts: readonly (string | number)[]): void => console.log(`| ${texts.join(" | ")} |`);
line(["Table 1", 1, 2, 3, 4, 5, 6, 7, 8, 9]);
line(Array.from({ length: 10 }, () => "---"));
for (const response of ["y1", "y2"]) {
  for (const letter of "ABCDE") {
    const own = cells.filter((cell) => cell.response === response && cell.scenario.endsWith(letter));
    const texts = own.map(({ ours, published }) => [ours.toFixed(4), published.toFixed(4)]);
    line([
      `${response}, ${letter}`,
      ...texts.map(([ours, published]) => (ours === published ? ours : `**${ours}** (${published})`)),
    ]);
  }
}
