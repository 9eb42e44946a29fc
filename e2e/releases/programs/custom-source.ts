// Sources written against the Source interface.
import {
  batchAsync,
  type Content,
  close,
  explain,
  loadConfig,
  loadConfigSync,
  reset,
  type Source,
  type SourceContext,
  type Stored,
  type TextValue,
  values,
} from "valiconf";
import { z } from "zod";
import { eventFields, explanationFields } from "../app/fields.ts";
import { failure, record } from "../app/record.ts";
import { until } from "../app/until.ts";

const schema = z.object({
  pool: z.object({ size: z.number(), idleMs: z.number().default(10) }),
  proxy: z.string().optional(),
  limits: z.record(z.string(), z.number()).default({}),
});

const lower = values({ pool: { size: 1 }, proxy: "lower", limits: { upload: 1, download: 2 } });

class Row implements Source {
  readonly name = "row";
  stored: Stored = { data: {}, removed: [] };
  /** How many of the next saves find that another writer came first. */
  conflicts = 0;
  isLocked = false;
  savesUnderLock: boolean[] = [];

  load(): Content {
    return structuredClone(this.stored);
  }

  save(next: Stored, _base: Content, _context: SourceContext): Content | undefined {
    this.savesUnderLock.push(this.isLocked);
    if (this.conflicts-- > 0) return undefined;
    this.stored = JSON.parse(JSON.stringify(next));
    return this.load();
  }

  lock(): () => void {
    this.isLocked = true;
    return () => {
      this.isLocked = false;
    };
  }
}

await record("a source that saves keeps every write across a restart", () => {
  const row = new Row();
  const sources = [lower, row];
  const config = loadConfigSync(schema, { sources });
  const writes: (() => void)[] = [
    () => config.pool.size.set(4),
    () => config.proxy.set(undefined),
    () => config.limits.set({ search: 3 }),
    () => config.pool.idleMs.set(20),
    () => reset(config.limits),
    () => reset(config.proxy),
  ];
  return writes.map((write) => {
    write();
    const removed = row.stored.removed.map((keys) => keys.join("/")).sort();
    const restarted = loadConfigSync(schema, { sources }).get();
    return { data: row.stored.data, removed, running: config.get(), restarted };
  });
});

await record("a save runs under the lock, and is tried again after a conflict", async () => {
  const row = new Row();
  const config = loadConfigSync(schema, { sources: [lower, row] });
  row.conflicts = 2;
  config.pool.size.set(4);
  const saves = [...row.savesUnderLock];
  row.conflicts = Number.POSITIVE_INFINITY;
  const error = await failure("conflict", () => config.pool.size.set(5));
  return { saves, error, isLocked: row.isLocked, value: config.get() };
});

await record("an asynchronous source that saves", async () => {
  const row = new Row();
  const source: Source = {
    name: "remote",
    async: true,
    load: async () => row.load(),
    save: async (next, base, context) => row.save(next, base, context),
  };
  const sources = [lower, source];
  const config = await loadConfig(schema, { sources });
  await batchAsync(config, () => config.pool.size.set(4));
  return [
    row.stored.data,
    await failure("async_required", () => config.pool.size.set(5)),
    await failure("async_required", () => loadConfigSync(schema, { sources })),
  ];
});

await record("layers, texts, origins and accepted", () => {
  let wasAccepted = false;
  const texts: TextValue[] = [
    { path: ["pool", "size"], text: "4", origin: { name: "pool.size" } },
    { name: ["POOL_IDLE_MS"], text: "50", origin: { name: "POOL_IDLE_MS" } },
  ];
  const contents: Content[] = [
    { data: { pool: { size: 2 } }, origin: (keys) => ({ file: "/table", line: keys.length }) },
    { texts, accepted: () => (wasAccepted = true) },
  ];
  const config = loadConfigSync(schema, { sources: [{ name: "table", load: () => contents }] });
  const explained = explanationFields(explain(config.pool.size));
  return { value: config.get(), explained, wasAccepted };
});

await record("nameFor gives the hint for a missing value", () => {
  const source: Source = { name: "table", load: () => [], nameFor: (keys) => keys.join("/") };
  return failure("validation", () => loadConfigSync(schema, { sources: [source] }));
});

await record("what load throws becomes a load error", () => {
  const source: Source = { name: "broken", load: () => Promise.reject(new Error("no table")) };
  return failure("load", () => loadConfig(schema, { sources: [source] }));
});

await record("watch and the context", async () => {
  const events: object[] = [];
  let size = 1;
  let isStopped = false;
  let tell!: (content?: Content) => void;
  let context!: SourceContext;
  const source: Source = {
    name: "table",
    load: () => ({ data: { pool: { size } } }),
    watch(changed, given) {
      tell = changed;
      context = given;
      return () => (isStopped = true);
    },
  };
  const config = await loadConfig(schema, {
    sources: [source],
    watch: true,
    environment: "staging",
    maxBytes: 1000,
    maxDepth: 10,
    onEvent: (event) => events.push(eventFields(event)),
  });

  size = 2;
  tell();
  await until("the source to be loaded again", () => config.pool.size.get() === 2);
  tell({ data: { pool: { size: 3 } } });
  await until("the content to arrive", () => config.pool.size.get() === 3);
  context.warn("odd row", { name: "row 1" });
  context.warn("odd row", { name: "row 1" });
  context.debug("polled");
  context.connection(new Error("lost"));
  context.connection();
  await close(config);
  const { sync, environment, maxBytes, maxDepth, signal } = context;
  return { events, isStopped, sync, environment, maxBytes, maxDepth, aborted: signal.aborted };
});
