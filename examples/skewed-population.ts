// A generating model with log-normal errors. The covariate is drawn once, and the response in every replication.
import { definePopulation, unitPopulation, z } from "surveysim";

export default definePopulation({
  options: z.strictObject({ areas: z.int().min(2), units: z.int().min(1), skew: z.number().gt(0) }),
  prepare({ areas, units, skew }, context) {
    const once = context.fixedStream("x");
    const area = Int32Array.from({ length: areas * units }, (_, row) => 1 + Math.floor(row / units));
    const x = Float64Array.from(area, () => 1 + 4 * once.uniform());
    const y = new Float64Array(area.length);
    return unitPopulation({
      columns: { area, x, y },
      area: "area",
      redraws: ["y"],
      draw(stream) {
        const effects = Array.from({ length: areas }, () => stream.normal());
        for (let row = 0; row < y.length; row++) {
          y[row] = 10 + 2 * x[row] + effects[area[row] - 1] + 2 * Math.exp(skew * stream.normal());
        }
      },
    });
  },
});
