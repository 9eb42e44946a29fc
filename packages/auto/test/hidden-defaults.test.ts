import { batch, batchAsync, defineConfig, env, loadConfig, reset, values } from "@valiconf/auto";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";

const retry = { times: 1, delay: 2 };
const inZod = z.object({ times: z.number(), delay: z.number().optional() });
const inValibot = v.object({ times: v.number(), delay: v.optional(v.number()) });
const tagged = (kind, fallback) =>
  z.object({ kind: z.literal(kind), retry: inZod.default(fallback) });

test.each([
  ["in a union's branch", z.object({ retry: inZod.default(retry).or(z.literal(false)) }), {}],
  [
    "behind a preprocess",
    z.object({ retry: z.preprocess((input) => input, inZod.default(retry)) }),
    {},
  ],
  [
    "that differs by branch",
    z.discriminatedUnion("kind", [tagged("a", { times: 8, delay: 9 }), tagged("b", retry)]),
    { kind: "b" },
  ],
  ["that is awaited", v.objectAsync({ retry: v.optionalAsync(inValibot, async () => retry) }), {}],
  ["in place of null", v.object({ retry: v.nullable(inValibot, retry) }), { retry: null }],
])("a write keeps the rest of a default %s", async (_, schema, initial) => {
  const config = await loadConfig(schema, { initial });
  await batchAsync(config, () => config.retry.times.set(5));
  expect(config.retry.get()).toEqual({ times: 5, delay: 2 });
  await batchAsync(config, () => reset(config.retry));
  expect(config.retry.get()).toEqual(retry);
});

test.each([
  ["that is awaited", v.objectAsync({ retry: v.optionalAsync(inValibot, async () => retry) }), {}],
  ["in place of null", v.object({ retry: v.nullable(inValibot, retry) }), { retry: null }],
  ["behind a preprocess", { retry: z.preprocess((input) => input, inZod.default(retry)) }, {}],
])("a source may not lose the rest of a default %s", async (_, schema, initial) => {
  const times = () => env({ from: { RETRY_TIMES: "5" } });
  await expect(loadConfig(schema, { initial, sources: [times()] })).rejects.toThrow(
    /retry.delay.*set this key too/,
  );
  const sources = [times(), values({ retry: { delay: 3 } })];
  expect((await loadConfig(schema, { initial, sources })).retry.get()).toEqual({
    times: 5,
    delay: 3,
  });
  const replacing = {
    initial,
    sources: [values({ retry: { times: 5 } })],
    merge: { retry: "replace" },
  };
  expect((await loadConfig(schema, replacing)).retry.get()).toEqual({ times: 5 });
});

test("what a batch has just cleared is not taken for a default", () => {
  const config = defineConfig({ retry: inZod.nullable() }, { initial: { retry } });
  batch(config, () => {
    config.retry.set(null);
    config.retry.times.set(5);
  });
  expect(config.retry.get()).toEqual({ times: 5 });
});

const inSeconds = (leaf) => z.object({ open: leaf, idle: leaf });
const toMs = ({ open, idle }) => ({ open: open * 1000, idle: idle * 1000 });

test.each([[z.number()], [z.any()]])(
  "a container's transform is not run on its own output",
  async (leaf) => {
    const schema = z.object({
      wait: inSeconds(leaf).transform(toMs).default({ open: 1000, idle: 2000 }),
    });
    const config = defineConfig(schema);
    expect(() => config.wait.open.set(5)).toThrow(/wait.idle +its default is a transform's output/);
    await expect(
      loadConfig(schema, { sources: [env({ from: { WAIT_OPEN: "5" } })] }),
    ).rejects.toThrow(/wait.idle/);
    config.wait.set({ open: 5, idle: 6 });
    expect(config.wait.get()).toEqual({ open: 5000, idle: 6000 });
  },
);

test("a default that a transform or a refinement leaves as it is still serves", () => {
  const sorted = z
    .array(z.number())
    .overwrite((list) => list.toSorted())
    .default([1, 2]);
  const size = z.string().transform((text) => text.length * 10);
  const refined = z
    .object({ size, n: z.number() })
    .refine(() => true)
    .default({ size: 70, n: 1 });
  const config = defineConfig({ sorted, refined });
  config.sorted[0].set(3);
  config.refined.size.set("ab");
  expect(config.get()).toEqual({ sorted: [2, 3], refined: { size: 20, n: 1 } });
});
