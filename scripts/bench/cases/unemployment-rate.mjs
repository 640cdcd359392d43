// 21 scenarios × 2,000 replications of three predictors, and then 1,000 × 500 bootstrap fits of 200 areas.
export const long = true;

export default async function ({ surveysim, record }) {
  for (const [preset, atMost] of Object.entries({ "unemployment-rate": 30, "unemployment-rate-mse": 240 })) {
    record(`run ${preset}`, (await surveysim(["run", preset])).seconds, "s", { atMost });
  }
}
