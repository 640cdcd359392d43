// Poisson sampling: each unit enters independently, with a probability proportional to a column.
import { defineDesign, numbersOf, selectionDesign, z } from "surveysim";

export default defineDesign({
  needs: "units",
  options: z.strictObject({ size: z.int().min(1), measure: z.string() }),
  prepare({ size, measure }, population) {
    const sizes = numbersOf(population.table, measure);
    const total = sizes.reduce((a, b) => a + b, 0);
    const probability = sizes.map((value) => Math.min(1, (size * value) / total));
    return selectionDesign(population, {
      size,
      variance: "poisson",
      select(stream) {
        const rows = [...probability.keys()].filter((row) => stream.uniform() < probability[row]);
        return { rows, weights: rows.map((row) => 1 / probability[row]) };
      },
    });
  },
});
