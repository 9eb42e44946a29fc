// Two builds on one file.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  assertBothRead,
  incrementAtOnce,
  incrementInTurn,
  opensWhole,
  staysReplaced,
  watchEachOther,
  writeEveryKind,
} from "./any-store.ts";
import { runBothWays, type Scenario } from "./both-ways.ts";
import type { Peer } from "./peer.ts";
import type { FileStore } from "./protocol.ts";

type FileScenario = (first: Peer, second: Peer, store: FileStore) => Promise<void>;

async function migratesOnce(writer: Peer, reader: Peer, { file }: FileStore): Promise<void> {
  const store = { file, migrates: true };
  // Both JSON and YAML.
  writeFileSync(file, '{ "timeoutMs": 5 }\n');
  const migrated = await writer.call("open", store);
  assert.notEqual(migrated.timeoutMs, 5, "the migration must have run");
  const written = await writeEveryKind(writer);
  const text = readFileSync(file, "utf8");
  assert.deepEqual(await reader.call("open", store), written);
  assert.equal(readFileSync(file, "utf8"), text, "opening the file must not change it");

  await reader.call("increment", 1);
  await assertBothRead(writer, reader, store, { ...written, count: written.count + 1 });
}

/**
 * Counting alone cannot show that the lock excludes: a writer that finds the file changed starts
 * again, and the sum is still right. So the holder tells whether it had to start again.
 */
async function lockExcludes(holder: Peer, rival: Peer, store: FileStore): Promise<void> {
  const signalFile = `${store.file}.held`;
  const before = await holder.call("open", store);
  await rival.call("open", store);
  const [runs] = await Promise.all([
    holder.call("incrementSlowly", signalFile),
    rival.call("incrementAfter", signalFile),
  ]);
  assert.equal(runs, 1, "the other build wrote while this one held the lock");
  await assertBothRead(holder, rival, store, { ...before, count: before.count + 2 });
}

function inFile(name: string, scenario: FileScenario): Scenario {
  return (first, second, folder) => scenario(first, second, { file: join(folder, name) });
}

await runBothWays({
  "a JSON file opens whole": inFile("store.json", opensWhole),
  "a YAML file opens whole": inFile("store.yaml", opensWhole),
  "a JSON file is migrated once": inFile("store.json", migratesOnce),
  "a YAML file is migrated once": inFile("store.yaml", migratesOnce),
  "an object set whole stays so in JSON": inFile("store.json", staysReplaced),
  "an object set whole stays so in YAML": inFile("store.yaml", staysReplaced),
  "increments in turn add up": inFile("store.yaml", incrementInTurn),
  "concurrent increments add up": inFile("store.json", incrementAtOnce),
  "the lock keeps the other build out": inFile("store.json", lockExcludes),
  "each hears the other's writes": inFile("store.json", watchEachOther),
});
console.log("Each build opens the other's files, and the two can share one.");
