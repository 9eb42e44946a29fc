import { explain, file, fileStore, reload, reset, update } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";
import { described } from "../test/schema-libraries.ts";
import { setUp as setUpStore } from "../test/store.ts";

const mailIn = ({ s, schemaOf }) =>
  schemaOf({
    mail: s.tagged("via", [
      s.object({ via: s.literal("smtp"), server: s.string() }),
      s.object({ via: s.literal("log") }),
    ]),
  });
const bySmtp = { via: "smtp", server: "mail.example" };

/** `open` can be called again, as a restart. The source beneath the writes is base.json. */
function setUp(schema, base, isSaved) {
  const box = sandbox({ "base.json": base });
  const open = (options) => {
    const store = isSaved ? [fileStore(box.path("saved.json"))] : [];
    return box.load(schema, { sources: [file(box.path("base.json")), ...store], ...options });
  };
  return { open, changeBase: (data) => box.write("base.json", data) };
}

describe.each([
  ["in memory", false],
  ["saved", true],
])("a write, %s", (_where, isSaved) => {
  test("keeps an object replaced when a lower layer gains a key", async () => {
    const schema = z.object({ api: z.object({ url: z.string(), token: z.string().optional() }) });
    const { open, changeBase } = setUp(schema, { api: { url: "live" } }, isSaved);
    const config = await open();
    config.api.set({ url: "staging" });
    changeBase({ api: { url: "live", token: "live-token" } });
    expect(await reload(config)).toBe(true);
    expect(config.api.get()).toEqual({ url: "staging" });
  });

  test("starts from nothing under an object that was set to null", async () => {
    const api = z.object({ url: z.string(), token: z.string().optional() });
    const schema = z.object({ api: api.nullable() });
    const { open } = setUp(schema, { api: { url: "live", token: "live-token" } }, isSaved);
    const config = await open();
    config.api.set(null);
    config.api.url.set("staging");
    expect(config.api.get()).toEqual({ url: "staging" });
  });

  test("leaves an object that was set whole when its last key is reset", async () => {
    const retry = z.object({ times: z.number().default(3), delay: z.number().default(50) });
    const config = await setUp(z.object({ retry: retry.optional() }), {}, isSaved).open();
    config.retry.set({ times: 9 });
    reset(config.retry.times);
    expect(config.get()).toEqual({ retry: { times: 3, delay: 50 } });
  });

  test("makes no optional parent in order to clear a key of it", async () => {
    const retry = z.object({ times: z.number().default(3), delay: z.number().optional() });
    const config = await setUp(z.object({ retry: retry.optional() }), {}, isSaved).open();
    config.retry.delay.set(undefined);
    expect(config.get()).toEqual({});
  });

  test("under a cleared object leaves the other keys to its default, as explain says", async () => {
    const size = z.object({ width: z.number(), height: z.number() });
    const schema = z.object({ size: size.default({ width: 800, height: 600 }) });
    const config = await setUp(schema, { size: { height: 1080 } }, isSaved).open();
    config.size.set(undefined);
    config.size.width.set(640);
    expect(explain(config.size.height)).toMatchObject({
      value: 600,
      origin: { source: "default" },
    });
  });

  test("that overrides a refused value lets the rest of that edit arrive", async () => {
    const schema = z.object({ retries: z.number(), region: z.string() });
    const { open, changeBase } = setUp(schema, { retries: 1, region: "eu" }, isSaved);
    const config = await open();
    changeBase({ retries: "many", region: "us" });
    expect(await reload(config)).toBe(false);
    config.retries.set(5);
    await expect.poll(config.get).toEqual({ retries: 5, region: "us" });
  });

  test.each(described)("to a tag leaves out a lower layer's old branch: $name", async (library) => {
    const { open } = setUp(mailIn(library), { mail: bySmtp }, isSaved);
    const config = await open({ unknownKeys: "error" });
    config.mail.via.set("log");
    expect(config.mail.get()).toEqual({ via: "log" });
    expect(await reload(config)).toBe(true);
  });

  test.each(described)("comes back with its branch: $name", async (library) => {
    const config = await setUp(mailIn(library), { mail: { via: "log" } }, isSaved).open();
    config.mail.set(bySmtp);
    config.mail.via.set("log");
    expect(config.mail.get()).toEqual({ via: "log" });
    config.mail.via.set("smtp");
    expect(config.mail.get()).toEqual(bySmtp);
  });

  test.each(described)("is refused at a key that the branch lacks: $name", async (library) => {
    const config = await setUp(mailIn(library), { mail: { via: "log" } }, isSaved).open();
    const error = await failure(() => config.mail.server.set("mail.example"));
    expect(error).toMatchObject({ path: "mail.server", rule: "unknown_key" });
  });
});

describe("after a restart", () => {
  test("an object stays replaced, though a lower layer has gained a key", async () => {
    const schema = z.object({ api: z.object({ url: z.string(), token: z.string().optional() }) });
    const { open, changeBase } = setUp(schema, { api: { url: "live" } }, true);
    const config = await open();
    config.api.set({ url: "staging" });
    changeBase({ api: { url: "live", token: "live-token" } });
    const restarted = await open();
    expect(restarted.api.get()).toEqual({ url: "staging" });
  });

  test.each(described)(
    "a written key of the old branch is no unknown key: $name",
    async (library) => {
      const box = sandbox();
      const open = () =>
        box.load(mailIn(library), {
          initial: { mail: { via: "log" } },
          sources: [fileStore(box.path("saved.json"))],
          unknownKeys: "error",
        });
      const config = await open();
      config.mail.set(bySmtp);
      config.mail.via.set("log");
      const restarted = await open();
      expect(restarted.get()).toEqual({ mail: { via: "log" } });
    },
  );
});

test("a watched edit that was refused arrives once a saved write overrides its bad value", async () => {
  const schema = z.object({ retries: z.number(), region: z.string() });
  const { open, changeBase } = setUp(schema, { retries: 1, region: "eu" }, true);
  const errors = [];
  const config = await open({ watch: true, onError: (error) => errors.push(error) });
  changeBase({ retries: "many", region: "us" });
  await expect.poll(() => errors, { timeout: 20_000 }).toHaveLength(1);
  config.retries.set(5);
  await expect.poll(config.get, { timeout: 5000 }).toEqual({ retries: 5, region: "us" });
});

test("a record key that was cleared stays away when a lower source gains it", async () => {
  let data = { limits: { a: 1 } };
  const sources = [{ name: "lower", load: () => ({ data }) }];
  const config = await sandbox().load({ limits: z.record(z.string(), z.number()) }, { sources });
  config.limits.b.set(2);
  config.limits.c.set(3);
  config.limits.c.set(undefined);
  data = { limits: { a: 1, c: 4 } };
  await reload(config);
  expect(config.limits.get()).toEqual({ a: 1, b: 2 });
});

test("a record that a write made goes when its cleared key is reset", async () => {
  const { open, saved } = setUpStore();
  const config = await open();
  config.limits.a.set(1);
  config.limits.a.set(undefined);
  reset(config.limits.a);
  expect([config.limits.get(), saved()]).toEqual([undefined, {}]);
});

test("clearing an item of another branch's default changes nothing", async () => {
  const branches = [
    z.object({ kind: z.literal("a"), list: z.array(z.number()).default([1, 2]) }),
    z.object({ kind: z.literal("b") }),
  ];
  const { open, saved } = setUpStore('{ "kind": "b" }');
  (await open({ using: z.discriminatedUnion("kind", branches) })).list[1].set(undefined);
  expect(saved()).toEqual({ kind: "b" });
});

test("update keeps the unknown keys of a saved list's items, and saves no default", async () => {
  const { open, saved } = setUpStore(
    '{ "servers": [{ "id": "a", "newer": 1 }, { "id": "b", "newer": 2 }] }',
  );
  const server = z.object({ id: z.string(), port: z.number().default(80) });
  const config = await open({ using: z.object({ servers: z.array(server) }) });
  update(config.servers, ([a, b]) => [{ id: "c" }, a, b]);
  update(config.servers, (_, [c, a, b]) => [c, a, { ...b, port: 1 }]);
  expect(saved().servers).toEqual([
    { id: "c" },
    { id: "a", newer: 1 },
    { id: "b", newer: 2, port: 1 },
  ]);
});
