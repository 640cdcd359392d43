// Pulls each area's weighted mean toward the overall mean, as if `k` average units had been added to its sample.
import { defineEstimator, z } from "surveysim";

export default defineEstimator({
  needs: "units",
  options: z.strictObject({ k: z.number().gt(0).default(5) }),
  prepare({ k }, { population, targets }) {
    const areas = population.areas.length;
    const [count, weight, total] = [0, 1, 2].map(() => new Float64Array(areas));
    const sum = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);
    return {
      reports: "estimate",
      covers: (target) => target.statistic === "mean",
      estimate(sample, out) {
        targets.forEach((target, t) => {
          for (const values of [count, weight, total]) values.fill(0);
          sample.area.forEach((d, i) => {
            count[d]++;
            weight[d] += sample.weight[i];
            total[d] += sample.weight[i] * sample.y[target.variable][i];
          });
          const overall = sum(total) / sum(weight);
          for (let d = 0; d < areas; d++) {
            const own = count[d] > 0 ? total[d] / weight[d] : 0;
            out.targets[t].estimate[d] = (count[d] * own + k * overall) / (count[d] + k);
          }
        });
      },
    };
  },
});
