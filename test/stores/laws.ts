// For a longer search: LAWS_SEED=7 LAWS_RUNS=500 npx vitest run test/stores -t laws
import { batchAsync } from "@valiconf/auto";
import { expect } from "vitest";
import { zod4 } from "../../packages/auto/test/kits/zod.ts";
import { playUndo } from "../../packages/node/test/laws/play-undo.ts";
import { SEED, search } from "../../packages/node/test/laws/search.ts";
import { applyAll } from "../../packages/node/test/laws/subject.ts";
import { optionsFor } from "./instances.ts";

const runs = Number(process.env.LAWS_RUNS ?? 8);
const timeout = 300_000 + runs * 2000;

const writeLater = (config, changes) => batchAsync(config, () => applyAll(config, changes));

export function laws(subject, test) {
  async function searchWith(options, means) {
    const withStore = async (_, work) => {
      const place = await subject.create();
      const source = () => place.open(optionsFor(subject, options));
      return work({ source, write: subject.can.sync ? undefined : writeLater });
    };
    // Each try at a shorter counterexample may be many requests.
    const found = await search({ kit: zod4, seed: SEED, withStore, mostTries: 50, ...means });
    if (found.report) expect.fail(found.report);
    return found.reach;
  }

  test("saved writes mean what they mean in memory", { timeout }, async () => {
    const reach = await searchWith({}, { runs });
    expect(reach.accepted).toBeGreaterThan(runs);
    expect(reach.refused).toBeGreaterThan(0);
  });

  if (!subject.can.records) return;

  test("an undo takes any write back", { timeout }, async () => {
    const reach = await searchWith({ history: 5 }, { runs: Math.ceil(runs / 3), play: playUndo });
    expect(reach["writes undone"]).toBeGreaterThan(0);
  });
}
