// For a longer search: LAWS_SEED=7 LAWS_RUNS=500 npx vitest run etcd/test/laws
import { batchAsync } from "@valiconf/auto";
import { etcd } from "@valiconf/etcd";
import { expect } from "vitest";
import { zod4 } from "../../auto/test/kits/zod.ts";
import { playUndo } from "../../node/test/laws/play-undo.ts";
import { SEED, search } from "../../node/test/laws/search.ts";
import { applyAll } from "../../node/test/laws/subject.ts";
import { ownEtcd, test } from "./fleet.ts";

const runs = Number(process.env.LAWS_RUNS ?? 12);
const timeout = 300_000 + runs * 2000;

function lendingPrefixes({ hosts }, history) {
  let lent = 0;
  return async (_options, work) => {
    const prefix = `/series-${lent++}`;
    return work({
      source: () => etcd({ hosts, prefix, history }),
      write: (config, changes) => batchAsync(config, () => applyAll(config, changes)),
    });
  };
}

test("writes keep the laws in etcd", { timeout }, async () => {
  const withStore = lendingPrefixes(await ownEtcd());
  // Each try at a shorter counterexample is many requests.
  const { report, reach } = await search({
    kit: zod4,
    seed: SEED,
    runs,
    withStore,
    mostTries: 150,
  });
  if (report) expect.fail(report);
  expect(reach.accepted).toBeGreaterThan(runs);
  expect(reach.refused).toBeGreaterThan(0);
});

test("an undo takes any write back in etcd", { timeout }, async () => {
  const withStore = lendingPrefixes(await ownEtcd(), 5);
  const means = { kit: zod4, seed: SEED, runs: Math.ceil(runs / 3), withStore, mostTries: 50 };
  const { report, reach } = await search({ ...means, play: playUndo });
  if (report) expect.fail(report);
  expect(reach["writes undone"]).toBeGreaterThan(0);
});
