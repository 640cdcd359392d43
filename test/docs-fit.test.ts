import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { spawnCli } from "./support/cli.ts";
import { example } from "./support/examples.ts";

const commands = readFileSync(example("../docs/fit.md"), "utf8").match(/(?<=^surveysim )fit .*/gm);

test.each(commands)("the manual's command gives an estimate for every district: %s", async (command) => {
  const { stdout, stderr } = await spawnCli([...command.split(" "), "--format", "json"], { cwd: example("data") })
    .exited;
  expect(stderr).toBe("");
  expect(JSON.parse(stdout).filter(({ estimate, mse }) => estimate > 0 && mse >= 0).length).toBe(24);
});
