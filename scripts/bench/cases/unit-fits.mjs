// Unit-level estimators alone, on one thread.
import { runScript } from "../run-script.mjs";

export default function ({ record }) {
  const spent = runScript("unit-fits.ts");
  record("nested-error REML, 200 units in 20 areas, CPU", spent.small, "µs", { atMost: 45 });
  record("nested-error REML, 20,000 units in 200 areas, CPU", spent.large, "µs", { atMost: 800 });
  record("calibration with variance, 100,000 units, 20 auxiliaries, CPU", spent.calibration / 1000, "ms", {
    atMost: 16,
  });
  record("GREG with variance, the same, CPU", spent.greg / 1000, "ms");
}
