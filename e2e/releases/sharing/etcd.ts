// Two builds on one etcd prefix.
import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { startEtcd } from "../../../test/support/etcd-server.ts";
import {
  incrementAtOnce,
  incrementInTurn,
  opensWhole,
  staysReplaced,
  watchEachOther,
  writeEveryKind,
} from "./any-store.ts";
import { runBothWays, type Scenario } from "./both-ways.ts";
import type { Peer } from "./peer.ts";
import type { EtcdStore } from "./protocol.ts";

type EtcdScenario = (first: Peer, second: Peer, store: EtcdStore) => Promise<void>;

const cluster = await startEtcd();

function storeFor(folder: string): EtcdStore {
  return { hosts: cluster.hosts, prefix: `/${basename(folder)}` };
}

function inPrefix(scenario: EtcdScenario): Scenario {
  return (first, second, folder) => scenario(first, second, storeFor(folder));
}

async function cacheOpensWhole(writer: Peer, reader: Peer, folder: string): Promise<void> {
  const store = { ...storeFor(folder), cacheFile: join(folder, "cache.json") };
  await writer.call("open", store);
  const written = await writeEveryKind(writer);
  // Opening closes the last config, which has then finished with the cache.
  await writer.call("open", store);

  for (const member of cluster.members) member.signal("SIGSTOP");
  try {
    assert.deepEqual(await reader.call("open", { ...store, timeout: 200 }), written);
  } finally {
    for (const member of cluster.members) member.signal("SIGCONT");
  }
}

try {
  await runBothWays({
    "the keys open whole": inPrefix(opensWhole),
    "an object set whole stays so": inPrefix(staysReplaced),
    "increments in turn add up": inPrefix(incrementInTurn),
    "concurrent increments add up": inPrefix(incrementAtOnce),
    "each hears the other's writes": inPrefix(watchEachOther),
    "the cache file opens whole": cacheOpensWhole,
  });
} finally {
  await cluster.stop();
}
console.log("Each build opens the other's etcd keys and cache, and the two can share a prefix.");
