import { randomUUID } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import {
  defineConfig,
  explain,
  fileStore,
  loadConfig,
  override,
  reload,
  reset,
  update,
  values,
} from "../src/index.ts";

const id = () => z.string().default(() => randomUUID());
const n = z.number().default(1);
const undescribed = (schema) => ({
  "~standard": { version: 1, vendor: "other", validate: schema["~standard"].validate },
});

function storePath() {
  const folder = mkdtempSync(join(tmpdir(), "lasting-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "store.json");
}

describe.each(
  Object.entries({
    zod: z.object({ app: z.object({ id: id(), n }).refine(() => true) }),
    "zod 3": z3.object({
      app: z3.object({ id: z3.string().default(randomUUID), n: z3.number().default(1) }),
    }),
    valibot: v.object({
      app: v.object({
        id: v.optional(v.string(), () => randomUUID()),
        n: v.optional(v.number(), 1),
      }),
    }),
    arktype: type({ app: { id: ["string", "=", () => randomUUID()], n: "number = 1" } }),
    "no adapter": undescribed(z.object({ app: z.object({ id: id(), n }) })),
    "a parent's default": z.object({
      app: z.object({ id: z.string(), n }).default(() => ({ id: randomUUID(), n: 1 })),
    }),
    "a transform": z.object({ app: z.object({ id: id().transform((text) => `#${text}`), n }) }),
  }),
)("a generated default with %s", (_, schema) => {
  test("outlasts writes, reloads, overrides and another process", async () => {
    const path = storePath();
    const open = () => loadConfig(schema, { sources: [fileStore(path)] });
    const config = await open();
    const first = config.app.id.get();
    const other = await open();
    expect(other.app.id.get()).not.toBe(first);

    const steps = [
      () => reload(config),
      () => config.app.n.set(2),
      () => config.app.n.set(3),
      () => override(config, { app: { id: "test" } })(),
      () => update(config.app, (app) => ({ ...app, n: 9 })),
      () => other.app.n.set(4),
      () => reload(config),
    ];
    for (const step of steps) {
      await step();
      expect(config.app.id.get(), String(step)).toBe(first);
    }
    expect(config.app.n.get()).toBe(4);
    expect(JSON.parse(readFileSync(path, "utf8")).app).toEqual({ n: 4 });

    config.app.id.set("mine");
    reset(config.app.id);
    expect(config.app.id.get()).toBe(first);
  });
});

const derived = z.object({ id: id(), n }).transform((app) => ({ ...app, tag: app.id + app.n }));

test.each([derived, undescribed(derived)])("a transform sees the lasting value", (schema) => {
  const config = defineConfig(schema);
  const first = config.id.get();
  for (const n of [2, 3, 4]) {
    config.n.set(n);
    expect(config.get()).toEqual({ id: first, n, tag: first + n });
  }
});

test("an item keeps its default, and passes it to no other", () => {
  const user = z.object({ name: z.string(), token: id() });
  const schema = z.object({ users: z.array(user).max(9) });
  const config = defineConfig(schema, { initial: { users: [{ name: "a" }] } });
  const first = config.users[0].token.get();
  config.users[0].name.set("b");
  expect(config.users[0].token.get()).toBe(first);
  config.users.set([{ name: "c" }]);
  expect(config.users[0].token.get()).not.toBe(first);
});

test("a write under a short form is refused, as it would drop that value", async () => {
  const section = z.object({ enabled: z.boolean().default(false), n });
  const cors = z.preprocess((value) => (value === true ? { enabled: true } : value), section);
  const config = await loadConfig(z.object({ cors }), { sources: [values({ cors: true })] });
  expect(() => config.cors.n.set(2)).toThrow("set it as a whole");
  expect(config.cors.enabled.get()).toBe(true);
  expect(explain(config.cors.enabled).origin).toEqual(explain(config.cors).origin);
});

test("a reload keeps a clock's default, and runs the transform of a fixed one anew", async () => {
  let now = 1;
  const startedAt = z.number().default(() => now);
  const cert = z
    .string()
    .default("cert")
    .transform((name) => name + now);
  const config = await loadConfig(z.object({ startedAt, cert }), { sources: [values({})] });
  now = 2;
  await reload(config);
  expect(config.get()).toEqual({ startedAt: 1, cert: "cert2" });
});

test("a draft keeps its generated default as it is filled in", () => {
  const config = defineConfig(z.object({ id: id(), name: z.string() }).refine(() => true));
  const first = config.id.get();
  config.name.set("a");
  expect(config.id.get()).toBe(first);
});
