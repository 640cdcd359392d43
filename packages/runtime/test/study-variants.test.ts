import { expect, test } from "vitest";
import { simulate } from "../../../test/support/study.ts";
import { write } from "./support.ts";

write("towns.csv", "town,größe\nKöln,1\nKo\u0308ln,2\nBonn,3\nBonn,6\n");
const STUDY = `# Städte
name: towns
replications: 1
population:
  file: towns.csv
design: { type: srs, size: 4 }
targets:
  share: { mean: town, equals: Köln }
  size: { mean: größe }
estimators:
  direct: { type: hajek }
`;

test.each([
  ["plain", STUDY],
  ["a byte-order mark and CRLF", `\ufeff${STUDY.replaceAll("\n", "\r\n")}`],
  ["CR alone", STUDY.replaceAll("\n", "\r")],
  ["UTF-16", Buffer.from(`\ufeff${STUDY}`, "utf16le")],
  ["Windows-1252", Buffer.from(STUDY, "latin1")],
  ["decomposed accents", STUDY.normalize("NFD")],
  ["no-break spaces", STUDY.replaceAll("  ", "\u00a0\u00a0").replace("name: ", "name:\u00a0")],
])("a study file is read the same with %s", async (_, content) => {
  const { performance } = await simulate(write(".yaml", content));
  expect(performance.map(({ truth }) => truth)).toEqual([0.5, 3]);
});

test.each([
  [STUDY.replace("  file", "\tfile"), /line 5, .*Indent with spaces/],
  [`\`\`\`yaml\n${STUDY}\`\`\``, /line 1, .*backticks/],
  [STUDY.replace("hajek", "hajec"), /line 11: estimators.direct.type: .*Did you mean "hajek"/],
])("a fault is told with its line and a remedy (%#)", async (content, message) => {
  await expect(simulate(write(".yaml", content))).rejects.toThrow(message);
});
