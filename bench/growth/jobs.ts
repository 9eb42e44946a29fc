import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { z } from "zod";
import { batch, fileStore, loadConfigSync, undo } from "../../dist/node.js";

export interface Job {
  /** The work to be timed. */
  run(): unknown;
  /** Throws unless the file shows that the work was done. */
  verify(): void;
}

const limits = z.record(z.string(), z.number()).default({});

function recordOf<Value>(count: number, value: Value): Record<string, Value> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, value]));
}

const saved = (file: string): Record<string, unknown> => JSON.parse(readFileSync(file, "utf8"));

/** Each sets up a config of `count` keys, saved to a file that does not exist yet. */
export const JOBS = {
  "`undo` of a change to every key"(count, file) {
    const sources = [fileStore(file, { history: 50 })];
    const config = loadConfigSync(z.object({ limits }), { sources });
    config.limits.set(recordOf(count, 1));
    config.limits.set(recordOf(count, 2));
    return {
      run: () => undo(config),
      verify: () => assert.deepEqual(saved(file).limits, recordOf(count, 1)),
    };
  },
  "A batch of every key, beside a secret"(count, file) {
    const token = z.string().optional().meta({ secret: true });
    const config = loadConfigSync(z.object({ limits, token }), { sources: [fileStore(file)] });
    const values = recordOf(count, 1);
    return {
      run: () =>
        batch(config, () => {
          for (const [key, value] of Object.entries(values)) config.limits[key].set(value);
        }),
      verify: () => assert.deepEqual(saved(file).limits, values),
    };
  },
  "One write beside old keys"(count, file) {
    const oldPeers = recordOf(count, { ip: "old" });
    writeFileSync(file, JSON.stringify({ peers: oldPeers }, null, "\t"));
    const peers = z.record(z.string(), z.object({ address: z.string() }));
    const config = loadConfigSync(z.object({ peers }), {
      sources: [fileStore(file)],
      renamed: { "peers.*.ip": "peers.*.address" },
      // Each old key gives a warning.
      onEvent() {},
    });
    return {
      run: () => config.peers.k0.address.set("new"),
      verify: () => assert.deepEqual(saved(file).peers, { ...oldPeers, k0: { address: "new" } }),
    };
  },
} satisfies Record<string, (count: number, file: string) => Job>;

export type JobName = keyof typeof JOBS;
