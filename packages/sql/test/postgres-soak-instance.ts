// One process of the soak. It prints a line of JSON for all that happens, before it goes on.
import { writeSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { batchAsync, close, loadConfig } from "@valiconf/auto";
import { postgresStore } from "@valiconf/sql";
import pg from "pg";
import { check, OPTIONS, randomBelow, schema } from "./postgres-soak-rules.ts";

const { access, name, seed, isWriter, isBare } = JSON.parse(process.argv[2]);
const tell = (news) => writeSync(1, `${JSON.stringify(news)}\n`);

const pool = new pg.Pool({ ...access, max: 1 }).on("error", () => {});
const client = isBare ? { query: (text, values) => pool.query(text, values) } : pool;
const config = await loadConfig(schema, {
  sources: [postgresStore(client, OPTIONS)],
  watch: true,
  check,
  onEvent: ({ type }) => tell({ event: type }),
  onError: ({ code }) => tell({ error: code }),
});
tell({ state: config.get() });
config.subscribe((state) => tell({ state }));

let isWriting = isWriter;
process.stdin.on("data", () => (isWriting = false));
process.stdin.on("end", () => {
  isWriting = false;
  close(config).then(() => pool.end());
});

const random = randomBelow(seed);
for (let tries = 0; isWriting; tries++) {
  const [end, value, reason] = [["lo", "hi"][random(2)], random(10), `${name} try ${tries}`];
  const change = () => {
    config.n.set(config.n.get() + 1);
    config.counts[name].set((config.counts[name].get() ?? 0) + 1);
    config[end].set(value);
  };
  tell({ reason, outcome: "unanswered" });
  const error = await batchAsync(config, change, { reason }).catch((thrown) => thrown);
  tell({ reason, outcome: error ? error.code : "saved" });
  await setTimeout(5 + random(30));
}
tell({ isDone: true });
