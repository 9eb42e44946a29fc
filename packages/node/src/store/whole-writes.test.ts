import { defineConfig, env, fileStore, redact, reload, update, values } from "@valiconf/node";
import { type } from "arktype";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

const db = z.object({
  host: z.string().default("a"),
  port: z.number().default(1),
  password: z.string().trim(),
});
const notStorable = expect.objectContaining({ code: "not_storable" });

async function open(schema, lower, stored = {}) {
  const box = sandbox({ "s.json": stored });
  const sources = [lower, fileStore(box.path("s.json"))];
  const load = () => box.load(schema, { sources, unknownKeys: "ignore" });
  return { config: await load(), load, saved: () => JSON.parse(box.read("s.json")) };
}

test("update saves only what changed, so a secret still rotates", async () => {
  let password = "first";
  const vault = { name: "vault", load: () => ({ data: { db: { password } } }) };
  const { config, saved } = await open({ db }, vault);
  update(config, (all) => ({ db: { ...all.db, host: "b" } }));
  update(config.db, (_, input) => ({ ...input, port: 2 }));
  password = "second";
  await reload(config);
  expect(saved()).toEqual({ db: { host: "b", port: 2 } });
  expect(config.db.password.get()).toBe("second");
});

test("update removes a key that a lower layer gives", async () => {
  const limits = z.record(z.string(), z.number());
  const { config, load } = await open({ limits }, values({ limits: { a: 1, b: 2 } }));
  update(config.limits, ({ a, ...rest }) => rest);
  expect((await load()).limits.get()).toEqual({ b: 2 });
});

test.each(["hunter2", " hunter2 "])("a whole write does not copy the secret %j", async (text) => {
  const lower = env({ prefix: "APP", from: { APP_DB_PASSWORD: text } });
  const { config, saved } = await open({ db }, lower);
  expect(() => config.db.set({ ...config.db.get(), host: "b" })).toThrow(notStorable);
  expect(saved()).toEqual({});
  config.db.set({ host: "hunter2", password: "mine" });
  config.db.password.set("hunter2");
  config.db.set({ ...config.db.get(), host: "b" });
  expect(saved().db).toEqual({ host: "b", port: 1, password: "hunter2" });
});

test("nor a URL with a password, nor a secret in a list that update moves", async () => {
  const schema = { db: z.object({ url: z.string() }), dbs: z.array(db) };
  const lower = values({ db: { url: "postgres://u:hunter2@h" }, dbs: [{ password: "other" }] });
  const { config } = await open(schema, lower);
  expect(() => config.db.set(config.db.get())).toThrow(notStorable);
  expect(() => update(config.dbs, (all) => [{ password: "x" }, ...all])).toThrow(notStorable);
});

test("the mask is never a secret's value", () => {
  const initial = { db: { password: "hunter2" }, url: "postgres://u:hunter2@h", label: "" };
  const config = defineConfig({ db, url: z.string(), label: z.string() }, { initial });
  const writes = [
    () => config.db.set(redact(config.db)),
    () => update(config.db, () => redact(config.db)),
    () => config.url.set(redact(config.url)),
    () => config.url.set(new URL(redact(config.url)).href),
  ];
  for (const write of writes) expect(write).toThrow(/a secret's mask/);
  config.label.set("[secret]");
  expect(config.get()).toMatchObject({ ...initial, label: "[secret]" });
});

test("update gives no item the unknown keys of another", async () => {
  const users = z.array(z.object({ name: z.string(), role: z.string() }));
  const stored = { users: [{ name: "root", role: "user", legacyId: 1 }] };
  const { config, saved } = await open({ users }, values({}), stored);
  const guest = { name: "guest", role: "user" };
  update(config.users, () => [guest]);
  expect(saved().users).toEqual([guest]);
});

test("an unknown key that a store keeps shows as it will after a restart", async () => {
  const stored = { pane: { width: 1, retired: true } };
  const { config, load } = await open(type({ pane: { width: "number" } }), values({}), stored);
  config.pane.set({ width: 2 });
  expect(config.pane.get()).toEqual({ width: 2, retired: true });
  expect((await load()).get()).toEqual(config.get());
});
