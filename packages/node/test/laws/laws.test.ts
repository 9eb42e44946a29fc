// For a longer search: TMPDIR=/dev/shm LAWS_SEED=7 LAWS_RUNS=20000 npx vitest run node/test/laws
import { existsSync, rmSync } from "node:fs";
import { fileStore } from "@valiconf/node";
import { expect, test } from "vitest";
import { sandbox } from "../sandbox.ts";
import { described } from "../schema-libraries.ts";
import { playUndo } from "./play-undo.ts";
import { LEAST_REACH } from "./reach.ts";
import { SEED, search } from "./search.ts";

const runs = Math.ceil(Number(process.env.LAWS_RUNS ?? 150) / described.length);
const timeout = 120_000 + runs * 500;

function lendingFiles(box, options) {
  return async ({ isYaml }, work) => {
    const name = isYaml ? "store.yaml" : "store.json";
    rmSync(box.path(name), { force: true });
    rmSync(box.path(`${name}.history`), { force: true });
    return work({
      source: () => fileStore(box.path(name), options),
      text: () => (existsSync(box.path(name)) ? box.read(name) : ""),
    });
  };
}

for (const [index, { name, s: kit }] of described.entries()) {
  test(`${name}: writes keep the laws in memory and in a file`, { timeout }, async () => {
    const withStore = lendingFiles(sandbox());
    const { report, reach } = await search({ kit, seed: SEED + index, runs, withStore });
    for (const [what, least] of Object.entries(LEAST_REACH)) {
      expect.soft(reach[what] ?? 0, what).toBeGreaterThanOrEqual((least * runs) / 100);
    }
    if (report) expect.fail(report);
  });

  test(`${name}: an undo takes any write back`, { timeout }, async () => {
    const withStore = lendingFiles(sandbox(), { history: 5 });
    const means = { kit, seed: SEED + index, runs: Math.ceil(runs / 2), withStore, play: playUndo };
    const { report, reach } = await search(means);
    if (report) expect.fail(report);
    expect(reach["writes undone"]).toBeGreaterThan(runs);
  });
}
