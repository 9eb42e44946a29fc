// Every road by which a secret could reach a table. test/stores/sealing.ts has what all stores share.
import { randomBytes } from "node:crypto";
import { loadConfigSync, undo, update, values } from "@valiconf/auto";
import { sqliteStore } from "@valiconf/sql";
import Database from "libsql";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";

const [KEY, OTHER_KEY] = [0, 1].map(() => randomBytes(32).toString("base64"));
const secret = (schema) => schema.meta({ secret: true });

const schema = z
  .object({
    n: z.number(),
    note: z.string(),
    password: z.string().min(4),
    pin: secret(z.number()),
    quota: secret(z.bigint()),
    code: secret(z.string()),
    url: z.string(),
    db: z.object({ host: z.string(), password: z.string() }),
    apiKeys: z.array(z.string()),
    tokens: z.record(z.string(), z.string()),
    users: z.array(z.object({ name: z.string(), password: z.string() })),
    account: secret(z.object({ id: z.string(), since: z.date().optional() })),
    login: z.union([secret(z.string()), z.object({ user: z.string() })]),
    proxy: z.union([z.literal("none"), z.object({ password: z.string() })]),
    auth: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("open"), value: z.number() }),
      z.object({ kind: z.literal("bearer"), value: secret(z.string()) }),
    ]),
  })
  .partial();

function database(document) {
  const db = new Database(":memory:");
  onTestFinished(() => db.close());
  function start(own = {}, { using = schema, below = [], ...rest } = {}) {
    const store = sqliteStore(db, { secretKey: KEY, history: 50, ...own });
    return loadConfigSync(using, { sources: [...below, store], onError() {}, ...rest });
  }
  const put = (next) =>
    db
      .prepare("REPLACE INTO valiconf (name, document) VALUES ('default', ?)")
      .run(typeof next === "string" ? next : JSON.stringify(next));
  const rows = (table) => db.prepare(`SELECT * FROM ${table}`).all();
  start();
  if (document) put(document);
  return {
    start,
    put,
    stored: () => JSON.parse(rows("valiconf")[0]?.document ?? "{}"),
    dump: () => JSON.stringify([rows("valiconf"), rows("valiconf_history")]),
  };
}

/** Every secret in this file has one of these in it. Sealed text can have neither by chance. */
const CLEAR = /hunter!|87654321/;
const users = [1, 2, 3].map((n) => ({ name: `u${n}`, password: `hunter!${n}` }));

const SECRETS = [
  ["password", "hunter!\0\ud800", "password"],
  ["pin", 87654321, "pin"],
  ["quota", 876543219007199254740993n, "quota"],
  ["url", "postgres://shop:hunter!@db/shop", "url"],
  ["db", { host: "a", password: "hunter!" }, "db.password"],
  ["apiKeys", ["hunter!1", "hunter!2"], "apiKeys"],
  ["tokens", { a: "hunter!" }, "tokens"],
  ["users", users, "users[0].password"],
  ["account", { id: "hunter!", since: new Date(0) }, "account"],
  ["login", "hunter!", "login"],
  ["auth", { kind: "bearer", value: "hunter!" }, "auth.value"],
];

describe.each(SECRETS)("%s", (key, value, path) => {
  test.each([
    ["set", (config) => config[key].set(value)],
    ["update", (config) => update(config, (old) => ({ ...old, [key]: value }))],
    ["a whole write", (config) => config.set({ n: 1, [key]: value })],
  ])("is sealed by %s, and is in no record once it is replaced", (_, write) => {
    const { start, dump } = database();
    write(start());
    expect(dump()).not.toMatch(CLEAR);
    expect(start()[key].get()).toEqual(value);
    start().set({ n: 2 });
    expect(dump()).not.toMatch(CLEAR);
  });

  test("is refused without a key, at its path", () => {
    const { start, dump } = database();
    const config = start({ secretKey: undefined });
    const message = expect.stringContaining("openssl rand -base64 32");
    const error = { code: "not_storable", path: expect.stringContaining(path), message };
    expect(() => config[key].set(value)).toThrow(expect.objectContaining(error));
    expect([config.get(), dump()]).toEqual([{}, "[[],[]]"]);
  });
});

test("what is no secret needs no key", () => {
  const { start, stored } = database();
  const plain = { url: "postgres://shop@db", proxy: "none", apiKeys: [], code: "" };
  start({ secretKey: undefined }).set(plain);
  expect(stored()).toEqual(plain);
});

test("a list is reordered, also by a program that does not know of its secrets", () => {
  const { start, dump } = database();
  start().users.set(users);
  update(start().users, (list) => list.toReversed());
  expect(start().users.get()).toEqual(users.toReversed());

  const using = z.object({ users: z.array(z.any().meta({ secret: false })) });
  update(start({}, { using }).users, (list) => list.slice(1));
  expect(start().users.get()).toEqual([users[1], users[0]]);
  expect(dump()).not.toMatch(CLEAR);
});

test("a program with no mark on a sealed value keeps it out of the history", () => {
  const { start, dump } = database();
  start().code.set("hunter!");
  start({}, { using: z.object({ code: z.string() }) }).code.set("public");
  expect(dump()).not.toMatch(CLEAR);
});

test("a migration moves one secret and makes another", () => {
  const { start, dump } = database();
  start().password.set("hunter!");
  const migrations = { 1: ({ password }) => ({ code: password, url: `db://u:${password}@db` }) };
  start({ migrations });
  expect(dump()).not.toMatch(CLEAR);
  expect(start({ migrations }).get()).toEqual({ code: "hunter!", url: "db://u:hunter!@db" });
});

test("without a key, a migration that makes a secret is not saved", () => {
  const { start, stored } = database({ n: 1 });
  const config = start({ secretKey: undefined, migrations: { 1: () => ({ code: "hunter!" }) } });
  expect([config.code.get(), stored()]).toEqual(["hunter!", { n: 1 }]);
});

test("a migration never sees sealed text", () => {
  const { start } = database();
  start().password.set("hunter!");
  const migrations = { 1: () => expect.unreachable() };
  expect(() => start({ secretKey: OTHER_KEY, migrations })).toThrow(/password: .*by hand/);
});

test("a secret under an old name is sealed, converted or not", () => {
  const { start, dump } = database({ word: "hunter!", dsn: "a;hunter!" });
  const convert = (dsn) => ({ host: dsn.split(";")[0], password: dsn.split(";")[1] });
  const renamed = { word: "code", dsn: { to: "db", convert } };
  const load = () => start({}, { renamed, onEvent() {} });
  load();
  expect(dump()).not.toMatch(CLEAR);
  expect(load().get()).toEqual({ code: "hunter!", db: { host: "a", password: "hunter!" } });
  load().code.set("hunter!2");
  expect(dump()).not.toMatch(CLEAR);
});

test("the marker does not remember the secret that a write replaced", () => {
  const { start, dump } = database();
  const options = { below: [values({ login: { user: "lower" } })] };
  const config = start({}, options);
  config.login.set("hunter!");
  config.login.user.set("ada");
  expect(dump()).not.toMatch(CLEAR);
  expect(start({}, options).get()).toEqual({ login: { user: "ada" } });
});

test("what became a secret is sealed at the next start, and the marker forgets it", () => {
  const modes = [{ keys: ["login"], mode: "cleared", was: "hunter!" }];
  const marked = { login: { user: "ada" }, $valiconf: { format: 1, modes } };
  for (const document of [{ code: "hunter!" }, marked]) {
    const { start, dump } = database(document);
    const before = start().get();
    expect(dump()).not.toMatch(CLEAR);
    expect(start().get()).toEqual(before);
  }
});

test("undo does not bring back in clear what has become a secret", async () => {
  const { start, stored } = database();
  const earlier = start({}, { using: z.object({ code: z.string().optional() }) });
  earlier.code.set("hunter!");
  earlier.code.set("second");
  await undo(start(), 2);
  expect(start().code.get()).toBe("hunter!");
  expect(stored().code).toMatch(/^sealed:/);
});

test("what skipInvalid leaves out is sealed, and kept", () => {
  const { start, dump } = database({ password: 87654321, db: "host=a password=hunter!" });
  start({ skipInvalid: true }).n.set(1);
  expect(dump()).not.toMatch(CLEAR);
  const using = z.object({ password: z.number(), db: z.string(), n: z.number() });
  const kept = { password: 87654321, db: "host=a password=hunter!", n: 1 };
  expect(start({}, { using }).get()).toEqual(kept);
});

test("a number that a hand wrote is sealed with all its digits", () => {
  const { start, dump } = database('{ "code": 87654321.10, "quota": 876543219007199254740993 }');
  const exact = { code: "87654321.10", quota: 876543219007199254740993n };
  expect(start().get()).toEqual(exact);
  expect(dump()).not.toMatch(CLEAR);
  expect(start().get()).toEqual(exact);
});

test.each([
  ["changed", (text) => text.slice(0, 30) + (text[30] === "A" ? "B" : "A") + text.slice(31)],
  ["cut short", (text) => text.slice(0, 20)],
  ["with a line break", (text) => `${text.slice(0, 30)}\n${text.slice(30)}`],
  ["of a later format", (text) => text.replace("v1", "v2")],
  ["from another path", (_, other) => other],
])("sealed text that is %s is an error", (_, damage) => {
  const { start, put, stored } = database();
  start().set({ password: "hunter!", code: "hunter!" });
  put({ password: damage(stored().password, stored().code) });
  expect(start).toThrow(expect.objectContaining({ path: "password" }));
});

test("text that looks sealed comes back exactly, or is refused", () => {
  const { start, stored } = database();
  const keyless = start({ secretKey: undefined });
  expect(() => keyless.note.set("sealed:v1:")).toThrow(expect.objectContaining({ path: "note" }));
  start().password.set("hunter!");
  const text = stored().password;
  start().set({ note: text, password: text, account: { id: text } });
  expect(start().get()).toEqual({ note: text, password: text, account: { id: text } });
});

test("a secret that no key opens outlasts other writes, though its section is now one secret", () => {
  const { start } = database();
  const plain = z.object({
    account: z
      .object({ id: secret(z.string()) })
      .partial()
      .optional(),
  });
  start({}, { using: plain }).account.set({ id: "hunter!" });
  start({ secretKey: OTHER_KEY, skipInvalid: true }).n.set(1);
  expect(start().get()).toEqual({ account: { id: "hunter!" }, n: 1 });
});

test.each(["", "short", [], [KEY, undefined], 5])("%j is no key", (secretKey) => {
  expect(() => database().start({ secretKey })).toThrow("openssl rand -base64 32");
});

test("a value that cannot be stored, or is another source's secret, has its path", () => {
  const { start } = database();
  const using = z.object({ list: z.array(z.unknown()).optional() });
  const refusedAt = (path) => expect.objectContaining({ code: "not_storable", path });
  expect(() => start({}, { using }).list.set([1, new Map()])).toThrow(refusedAt("list[1]"));
  const config = start({}, { below: [values({ db: { host: "a", password: "hunter!" } })] });
  expect(() => config.db.set({ ...config.db.get(), host: "b" })).toThrow(refusedAt("db.password"));
});
