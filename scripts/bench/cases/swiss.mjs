// The largest scenario of swiss: 1,000 samples of 200,000 from 6.1 million units in 2,896 areas, and eight estimators.
export const long = true;

export default async function ({ surveysim, record }) {
  const { seconds, megabytes } = await surveysim([
    "run",
    "swiss",
    "--set",
    "grid={}",
    "--set",
    "scenarios={ ZGDEN: {} }",
  ]);
  record("run swiss, one scenario", seconds, "s", { atMost: 180 });
  record("run swiss, one scenario, peak memory", megabytes, "MB", { atMost: 2048 });
}
