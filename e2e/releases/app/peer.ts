// Holds one config with the app's build, and does what the parent process asks.
import { existsSync, writeFileSync } from "node:fs";
import { etcd } from "valiconf/etcd";
import {
  at,
  batch,
  batchAsync,
  type ConfigNode,
  close,
  fileStore,
  loadConfig,
  type Source,
  values,
  type WritableNode,
} from "valiconf/node";
import { z } from "zod";
import type { Commands, Reply, Request, Settings, Store } from "../sharing/protocol.ts";
import { until } from "./until.ts";

const schema = z.object({
  count: z.number().default(0),
  title: z.string().default("untitled"),
  proxy: z.string().optional(),
  timeoutMs: z.number().default(100),
  hosts: z.array(z.string()),
  limits: z.record(z.string(), z.number()),
  db: z.object({ host: z.string(), pool: z.number().optional() }),
});

const LOWER_LAYER = {
  proxy: "lower.proxy",
  hosts: ["lower.example"],
  limits: { upload: 10, download: 20 },
  db: { host: "lower.example", pool: 4 },
};

/** Long enough for a rival to finish a write, and too short for the lock to look abandoned. */
const PAUSE = 600;

let config: ConfigNode<z.output<typeof schema>, z.input<typeof schema>>;
let canWriteSynchronously = false;
let heard: number[] = [];

function sourceFor(store: Store): Source {
  if ("hosts" in store) return etcd(store);
  if (!store.migrates) return fileStore(store.file);
  return fileStore(store.file, {
    migrations: { 1: (data) => ({ ...data, timeoutMs: Number(data.timeoutMs) * 1000 }) },
  });
}

/** Only a synchronous batch holds a file's lock from the read to the save. */
async function write(change: () => void): Promise<void> {
  if (canWriteSynchronously) batch(config, change);
  else await batchAsync(config, change);
}

function addOne(): void {
  config.count.set(config.count.get() + 1);
}

function blockFor(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

const commands: Commands = {
  async open(store, options) {
    if (config) await close(config);
    const sources = [values(LOWER_LAYER), sourceFor(store)];
    // Starting from etcd's cache gives a warning, which is no failure.
    config = await loadConfig(schema, { sources, watch: options?.watch, onEvent: () => {} });
    canWriteSynchronously = "file" in store;
    heard = [];
    config.count.subscribe((count) => heard.push(count));
    return commands.get();
  },

  async get(): Promise<Settings> {
    // As JSON, so that a cleared key equals an absent one.
    return JSON.parse(JSON.stringify(config.get()));
  },

  async set(keys, value) {
    const node = at(config, keys as never) as WritableNode<unknown>;
    await write(() => node.set(value));
  },

  async increment(times) {
    for (let done = 0; done < times; done++) await write(addOne);
  },

  async incrementSlowly(signalFile) {
    let runs = 0;
    await write(() => {
      runs++;
      addOne();
      writeFileSync(signalFile, "");
      blockFor(PAUSE);
    });
    return runs;
  },

  async incrementAfter(signalFile) {
    await until("the other build to take the lock", () => existsSync(signalFile));
    await write(addOne);
  },

  async heardUpTo(count) {
    await until(`the count to reach ${count}`, () => heard.includes(count));
    return heard;
  },
};

async function answer({ command, args }: Request): Promise<Reply> {
  try {
    return { result: await Reflect.apply(commands[command], commands, args) };
  } catch (error) {
    return { error: String(error) };
  }
}

process.on("message", async (request: Request) => process.send?.(await answer(request)));
process.on("disconnect", () => process.exit());
