import assert from "node:assert/strict";
import { HOW_TO_GET_ETCD, hasEtcd, startEtcd } from "../../test/support/etcd-server.ts";
import type { Size } from "../grid.ts";
import { inScratch, resultOf } from "../process.ts";
import { atMost, type Findings, figure, table } from "../report.ts";
import { inRounds, median, ratios } from "../samples.ts";
import { fillHistory } from "../writes/in-a-file.ts";
import { fillEtcd } from "../writes/in-etcd.ts";
import { KINDS, type KindName, type Stores } from "../writes/kinds.ts";

const ROUNDS = 3;
const NAMES = Object.keys(KINDS) as KindName[];

async function withStores<T>(work: (stores: Stores) => T): Promise<T> {
  assert(hasEtcd(), HOW_TO_GET_ETCD);
  const { hosts, stop } = await startEtcd();
  try {
    await fillEtcd(hosts);
    return await inScratch((folder) => {
      fillHistory(folder);
      return work({ folder, hosts });
    });
  } finally {
    await stop();
  }
}

function measure(size: Size, rounds: number, stores: Stores): Record<KindName, number[]> {
  return inRounds(rounds, NAMES, (name) =>
    resultOf<number>("writes/measure.ts", name, String(size), JSON.stringify(stores)),
  );
}

export async function writes(isQuick: boolean): Promise<Findings> {
  const rounds = isQuick ? 1 : ROUNDS;
  const { small, large } = await withStores((stores) => ({
    small: measure(100, rounds, stores),
    // Building so large a schema is slow, and one run is enough to show a cliff.
    large: measure(10_000, 1, stores),
  }));
  const target = (name: KindName, limit: number, other: KindName) =>
    atMost(name, limit, `“${other}”`, median(ratios(small[name], small[other])));

  return {
    table: table(
      ["µs for a write", `100 leaves, ${rounds} runs`, "10,000 leaves, 1 run"],
      NAMES.map((name) => [name, figure(median(small[name])), figure(median(large[name]))]),
    ),
    targets: [
      target("Saved", 1.3, "Saved by conf"),
      target("Saved, with a history of 1,000", 2, "Saved"),
      target("Heard from etcd", 1.5, "Heard by bare etcd3"),
    ],
  };
}
