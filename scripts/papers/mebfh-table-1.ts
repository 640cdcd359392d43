// Table 1 of Burgard, Esteban, Morales and Pérez (2020), beside ours. mebfh-efficiency.ts prints it.
import { replicatorOf } from "../../test/support/study.ts";

const ERROR_VARIANCES = { A: 1.81, B: 1.41, C: 1.01, D: 0.61, E: 0.21 };
/** Of the measurement errors and of the sampling errors alike, in scenarios 1 to 9. */
const CORRELATIONS = [0.85, 0.85, 0.65, 0.45, 0.05, -0.35, -0.55, -0.75, -0.95];
const EFFECT_CORRELATIONS = [-0.95, -0.75, -0.75, -0.55, 0.05, 0.45, 0.65, 0.65, 0.85];

/** Rows A to E of the first response, then of the second. */
const PUBLISHED = [
  [0.3961, 0.4701, 0.5069, 0.6182, 0.7743, 0.6687, 0.5635, 0.5242, 0.417],
  [0.4604, 0.5399, 0.5784, 0.6885, 0.829, 0.7356, 0.6354, 0.596, 0.4827],
  [0.5494, 0.633, 0.6719, 0.7735, 0.8874, 0.8136, 0.726, 0.6887, 0.5728],
  [0.6802, 0.6919, 0.7959, 0.8738, 0.9454, 0.9007, 0.8391, 0.8095, 0.7029],
  [0.8848, 0.9329, 0.9486, 0.9743, 0.991, 0.9812, 0.964, 0.9536, 0.8991],
  [0.4076, 0.4831, 0.5383, 0.6733, 0.8633, 0.7352, 0.6065, 0.5473, 0.421],
  [0.4733, 0.5537, 0.6106, 0.6885, 0.9014, 0.7949, 0.6774, 0.6195, 0.4872],
  [0.5639, 0.6474, 0.7032, 0.817, 0.9389, 0.861, 0.764, 0.7114, 0.5778],
  [0.6959, 0.706, 0.822, 0.9028, 0.9726, 0.9299, 0.8673, 0.8281, 0.7083],
  [0.8971, 0.9395, 0.9585, 0.9817, 0.9959, 0.9877, 0.9726, 0.9604, 0.903],
];

export interface Efficiency {
  readonly scenario: string;
  readonly response: string;
  readonly published: number;
  readonly ours: number;
}

async function efficienciesAt(errorVariance: number, column: number): Promise<Record<string, number[]>> {
  const replicator = await replicatorOf({
    population: {
      model: "area-normal",
      areas: 2,
      covariates: ["x1", "x2"].map((name) => ({ name, values: [1, 2], errorVariance })),
      responses: [1, 1.5].map((variance, k) => ({
        name: `y${k + 1}`,
        coefficients: { [`x${k + 1}`]: 1 },
        variance,
        samplingVariance: 1,
      })),
      effectCorrelation: EFFECT_CORRELATIONS[column],
      samplingCorrelation: CORRELATIONS[column],
      errorCorrelation: CORRELATIONS[column],
    },
    targets: { y1: { mean: "y1" } },
    estimators: {
      best: {
        type: "multivariate-fay-herriot",
        method: "known",
        covariates: { y1: ["x1"], y2: ["x2"] },
        measurementError: "population",
      },
    },
  });
  await replicator.run(1);
  return replicator.scenario.estimators[0].prepared.models?.()[0].details?.relativeEfficiency as Record<
    string,
    number[]
  >;
}

export async function tableOne(): Promise<Efficiency[]> {
  const cells: Efficiency[] = [];
  for (const [row, [letter, variance]] of Object.entries(ERROR_VARIANCES).entries()) {
    for (const column of CORRELATIONS.keys()) {
      const found = await efficienciesAt(variance, column);
      ["y1", "y2"].forEach((response, k) => {
        cells.push({
          scenario: `${column + 1}${letter}`,
          response,
          published: PUBLISHED[5 * k + row][column],
          ours: found[response][0],
        });
      });
    }
  }
  return cells;
}
