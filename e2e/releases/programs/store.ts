// Nodes, the functions that take them, and the options of defineConfig.
import {
  at,
  batch,
  batchAsync,
  Config,
  type ConfigNode,
  type ConfigOptions,
  type DeepPartial,
  type DefineOptions,
  type DerivedNode,
  defineConfig,
  explain,
  type Frozen,
  has,
  type InputOf,
  type OutputOf,
  type ReadableNode,
  redact,
  reset,
  type Schema,
  type SubscribeOptions,
  validate,
  type WritableNode,
} from "valiconf";
import { z } from "zod";
import { errorFields, eventFields, explanationFields } from "../app/fields.ts";
import { failure, record } from "../app/record.ts";

const schema = z.object({
  server: z.object({ port: z.number().max(65535).default(3000), host: z.string() }),
  timeout: z.string().transform((text) => Number.parseFloat(text) * 1000),
  address: z.string().transform((text) => ({ parts: text.split(":") })),
  hosts: z.array(z.string()).default([]),
  limits: z.record(z.string(), z.number()).default({}),
  proxy: z.object({ url: z.string() }).optional(),
  token: z.string().min(8).default("correct horse"),
}) satisfies Schema;

type Input = InputOf<typeof schema>;
type Output = OutputOf<typeof schema>;

const initial: DeepPartial<Input> = { server: { host: "a" }, timeout: "5s", address: "a:1" };

function create(options: DefineOptions<typeof schema> = {}): ConfigNode<Output, Input> {
  return defineConfig(schema, { initial, ...options });
}

await record("get gives frozen output, and set takes input", () => {
  const config = create();
  const before: Frozen<Output> = config.get();
  const timeout: WritableNode<number, string> = config.timeout;
  const address: DerivedNode<{ parts: string[] }> = config.address;
  timeout.set("30s");
  config.address.set("b:2");
  const isShared = before.server === config.server.get();
  const isFrozen = Object.isFrozen(before.server);
  return { before, after: config.get(), parts: address.parts.get(), isShared, isFrozen };
});

await record("what the types refuse is refused at run time too", async () => {
  const config = create();
  return [
    // @ts-expect-error: the output's type
    await failure("validation", () => config.timeout.set(5)),
    // @ts-expect-error: an undeclared key
    await failure("validation", () => config.server.set({ host: "b", prot: 1 })),
    config.get(),
  ];
});

await record("at, has, reset and explain", () => {
  const config = create();
  at(config, "server.host").set("b");
  at(config, ["limits", "a.example"]).set(10);
  config.hosts.set(["x", "y"]);
  at(config, "hosts[1]").set("z");
  const written = config.get();
  const nodes: ReadableNode<unknown>[] = [config.server.host, config.server.port, config.proxy];
  const explanations = nodes.map((node) => explanationFields(explain(node)));
  reset(config.server.host);
  return { written, explanations, present: nodes.map((node) => has(node)), after: config.get() };
});

await record("subscribe, with immediate and signal", () => {
  const config = create();
  const heard: unknown[] = [];
  const controller = new AbortController();
  const options: SubscribeOptions = { immediate: true, signal: controller.signal };
  config.server.port.subscribe((port, before) => heard.push([port, before]), options);
  const unsubscribe = config.server.port.subscribe((port) => heard.push(port));
  config.server.port.set(1);
  config.server.port.set(1);
  unsubscribe();
  config.server.set({ host: "b", port: 2 });
  controller.abort();
  config.server.port.set(3);
  return heard;
});

await record("batch, check and onEvent", async () => {
  const heard: unknown[] = [];
  const options: ConfigOptions<{ min: number; max: number }> = {
    check: ({ min, max }) => min > max && { path: "min", message: "must not exceed max" },
    onEvent: (event) => heard.push(eventFields(event)),
  };
  const pool = Config.create({ min: 2, max: 10 }, options);
  pool.subscribe((value) => heard.push(value));
  const refused = await failure("validation", () => pool.min.set(20));
  batch(pool, () => {
    pool.min.set(20);
    pool.max.set(50);
    heard.push(pool.min.get());
  });
  return { refused, heard };
});

await record("an asynchronous schema", async () => {
  const config = defineConfig({ region: z.string().refine(async (name) => name !== "moon") });
  await batchAsync(config, () => config.region.set("eu"));
  return [
    await failure("async_required", () => config.region.set("us")),
    await failure("validation", () => batchAsync(config, () => config.region.set("moon"))),
    config.get(),
  ];
});

await record("a draft, partial and validate", async () => {
  const incomplete = { timeout: "1s" };
  const refused = await failure("validation", () => create({ initial: incomplete }));
  const draft = create({ initial: incomplete, partial: true });
  const missing = await failure("validation", () => validate(draft));
  const early = [draft.timeout.get(), draft.server.port.get(), has(draft.server.host)];
  draft.server.host.set("a");
  draft.address.set("a:1");
  validate(draft);
  return { refused, missing, early, complete: draft.get() };
});

await record("secrets", async () => {
  const config = create({ secrets: ["token", "limits.*"] });
  config.limits.set({ a: 4096 });
  return {
    real: config.token.get(),
    redacted: redact(config),
    json: JSON.parse(JSON.stringify(config)),
    explained: explanationFields(explain(config.token)),
    refused: await failure("validation", () => config.token.set("short")),
  };
});

await record("onError gets a listener's error", () => {
  const errors: object[] = [];
  const config = create({ onError: (error) => errors.push(errorFields(error)) });
  config.subscribe(() => {
    throw new Error("from a listener");
  });
  config.server.port.set(1);
  return { errors, port: config.server.port.get() };
});

await record("maxDepth", async () => {
  const config = defineConfig({ tree: z.unknown() }, { maxDepth: 3 });
  config.tree.set({ a: 1 });
  await failure("validation", () => config.tree.set({ a: { b: { c: { d: 1 } } } }));
  return config.get();
});
