import { expect, test } from "vitest";
import { expectClose } from "../../../../test/support/close.ts";
import { answers, byArea, column, fitOne, fitTwo } from "./support.ts";

test.each(["reml", "ml", "fh"])("Fay-Herriot by %s matches sae", async (method) => {
  const want = answers.univariate[method];
  const { rows, models } = await fitOne({ method });
  expectClose(models[0].varianceComponents[0].estimate, want.variance, 1e-10);
  expectClose(column(models[0].coefficients, "estimate"), want.beta, 1e-10);
  expectClose(column(models[0].coefficients, "standardError"), want.se, 1e-10);
  expectClose(column(models[0].coefficients, "pValue"), want.pValue, 1e-8);
  expectClose(column(rows, "estimate"), want.eblup, 1e-10);
  expectClose(column(rows, "mse"), want.mse, 1e-10);
});

test("Prasad and Rao's estimate matches metafor's", async () => {
  const { rows, models } = await fitOne({ method: "prasad-rao" });
  expectClose(models[0].varianceComponents[0].estimate, answers.prasadRao.variance, 1e-10);
  expectClose(column(models[0].coefficients, "estimate"), answers.prasadRao.beta, 1e-10);
  expectClose(column(rows, "estimate"), answers.prasadRao.eblup, 1e-10);
});

const partial = answers.data.map((row, d) => ({
  ...row,
  y1: d < 6 ? null : row.y1,
  y2: d >= 5 && d < 14 ? null : row.y2,
}));

test.each(["reml", "ml"])(
  "the bivariate fit by %s matches metafor, with and without missing estimates",
  async (method) => {
    for (const [pattern, data] of Object.entries({ complete: answers.data, partial })) {
      const want = answers.multivariate[method][pattern];
      const { rows, models } = await fitTwo({ method }, { data });
      const direct = data.flatMap(({ y1, y2 }) => [y1, y2]);
      expectClose(models[0].details.effectCovariance.flat(), want.G, 1e-5);
      expectClose(column(models[0].coefficients, "estimate"), want.beta, 1e-5);
      expectClose(column(models[0].coefficients, "standardError"), want.se, 1e-5);
      expectClose(
        byArea(rows, "estimate").filter((_, i) => direct[i] !== null),
        want.observedEblup,
        1e-5,
      );
      expect(rows.every((row) => row.estimate !== null && row.mse > 0)).toBe(true);
    }
  },
);

test("independent effects match msae, which rounds to five digits", async () => {
  const { rows } = await fitTwo({ effects: "independent", information: "restricted" });
  expectClose(byArea(rows, "estimate"), answers.independent.eblup, 1e-4);
  expectClose(byArea(rows, "mse"), answers.independent.mse, 1e-4);
});
