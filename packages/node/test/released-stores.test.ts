// Every store that a release wrote must open whole, and take writes. The folders in fixtures/ come
// from e2e/releases/write-stores.mjs. Never edit them: users' disks hold the same bytes.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { etcd } from "@valiconf/etcd";
import {
  batchAsync,
  fileStore,
  history,
  localStorageStore,
  reset,
  undo,
  values,
} from "@valiconf/node";
import { postgresStore, sqliteStore } from "@valiconf/sql";
import Database from "libsql";
import pg from "pg";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { testNeeding } from "../../../test/needs.ts";
import {
  freePorts,
  HOW_TO_GET_ETCD,
  hasEtcd,
  startEtcd,
} from "../../../test/support/etcd-server.ts";
import {
  HOW_TO_GET_POSTGRES,
  hasPostgres,
  postgresProgram,
  startPostgres,
} from "../../../test/support/postgres-server.ts";
import { base, schema, secretKey } from "./fixtures/subject.ts";
import { sandbox } from "./sandbox.ts";

const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));
const RELEASES = readdirSync(FIXTURES).filter((name) => /^\d/.test(name));
const testWithEtcd = testNeeding("etcd", hasEtcd(), HOW_TO_GET_ETCD);
const testWithPostgres = testNeeding("Postgres", hasPostgres(), HOW_TO_GET_POSTGRES);

const SAVED = {
  theme: "dark",
  title: 'Zoë’s "😀" ${HOME} #1',
  since: new Date("2030-01-02T03:04:05Z"),
  quota: 9007199254740993n,
  hosts: [
    { name: "a", port: 80 },
    { name: "b", port: 81 },
  ],
  limits: { "a.example/100%": 3 },
  db: { host: "base", port: 5433 },
  pool: { min: 2, max: 5 },
  retries: { read: 1, write: 4 },
  mirrors: [
    { name: "x", weight: 1 },
    { name: "y", weight: 9 },
  ],
  proxy: { host: "new" },
  password: "hunter2",
  apiToken: "t-123",
};

/** 0.1.0 kept no `modes`, and this is how it read its own stores. */
const SAVED_WITHOUT_MODES = { ...SAVED, pool: { max: 5 }, proxy: { host: "new", user: "for-old" } };

const LOG = [
  [11, "bob", undefined, ["db.port"]],
  [10, "ada", "Mistake", ["db.port"]],
  [9, "ada", "Port", ["db.port"]],
  [8, "ada", "Item", ["mirrors"]],
  [7, "ada", "Null", ["proxy.host", "proxy.user"]],
  [6, "ada", "Restored", ["retries.write", "retries.read"]],
  [5, "ada", "Copied", ["pool.max", "pool.min"]],
  [4, "ada", "Cleared", ["db"]],
  [3, "ada", "Whole", ['limits["a.example/100%"]', "limits.old"]],
  [2, "ada", "Kinds", expect.arrayContaining(["title", "since", "quota", "hosts"])],
  [1, "ada", "Secrets", ["password", "apiToken"]],
];

/** The stores are at version 1, so running its migration again would be a fault. */
const ALREADY_RUN = { 1: () => expect.unreachable("the stored version was not read") };

/** Each call is a new start of the program, with `store()` over the layer `lower`. */
function starter(box, store) {
  return (lower = base) => box.load(schema, { sources: [values(lower), store()] });
}

async function expectLaterLayer(start) {
  const config = await start({
    ...base,
    limits: { old: 1, later: 1 },
    pool: { min: 3, later: 1 },
    retries: { read: 7, later: 1 },
    proxy: { host: "old", user: "later" },
    db: { host: "later", replica: "later" },
  });
  const { limits, pool, retries, proxy, db } = config.get();
  expect({ limits, pool, retries, proxy, db }).toEqual({
    limits: { "a.example/100%": 3 },
    pool: { min: 2, max: 5 },
    retries: { read: 7, write: 4 },
    proxy: { host: "new" },
    db: { host: "later", port: 5433 },
  });
}

async function expectWrites(start, saved) {
  const config = await start();
  await batchAsync(config, () => {
    config.db.port.set(6000);
    reset(config.limits);
  });
  const written = { ...saved, db: { host: "base", port: 6000 }, limits: { old: 1 } };
  expect((await start()).get()).toEqual(written);
}

async function expectUndoOfNewWrite(start, saved) {
  await undo(await start());
  expect((await start()).get()).toEqual(saved);
}

/** Only 0.3.0 listed the keys of a lower layer that a write hid. */
const HIDDEN = ["proxy.user", "pool.min", "limits.old"];
const LATER_LOG = LOG.map(([id, by, reason, paths]) => [
  id,
  by,
  reason,
  Array.isArray(paths) ? paths.filter((path) => !HIDDEN.includes(path)) : paths,
]);

async function expectHistory(start, expected) {
  const log = await history(await start());
  const rows = log.map(({ id, by, reason, changes }) => [
    id,
    by,
    reason,
    changes.map(({ path }) => path),
  ]);
  expect(rows).toEqual(expected);
  expect(log[0]).toMatchObject({ undoes: 10, changes: [{ before: 1, after: 5433 }] });
  expect(log[0].time.getTime()).toBeGreaterThan(Date.parse("2026-01-01"));
  // A record of 0.3.0 holds the token itself, which was no secret to that release.
  expect(log.at(-1).changes.map(({ after }) => after)).toEqual(["[secret]", "[secret]"]);
}

async function expectUndoOfOldWrites(start) {
  for (const id of [9, 8, 7, 6, 5, 4, 3]) await undo(await start(), id);
  const config = await start();
  const withDefaults = { db: { ...base.db, port: 5432 }, pool: { min: 3, max: 20 } };
  expect(config.get()).toEqual({ ...SAVED, ...base, ...withDefaults });
  await expect(undo(config, 1)).rejects.toMatchObject({ code: "cannot_undo" });
}

/** These records do not say whether the store's migration ran before them or after. */
async function expectNoUndoAcrossMigration(start) {
  await expect(undo(await start(), 9)).rejects.toThrow("a migration may have run since");
}

describe.each(RELEASES)("what %s wrote", (release) => {
  const folder = join(FIXTURES, release);
  const names = readdirSync(folder);
  const readJson = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));
  const hasModes = release !== "0.1.0";
  const hasHistory = !["0.1.0", "0.2.0"].includes(release);
  const recordsVersions = hasHistory && release !== "0.3.0";
  const saved = hasModes ? SAVED : SAVED_WITHOUT_MODES;

  function copy() {
    const box = sandbox();
    cpSync(folder, box.path(), { recursive: true });
    return box;
  }

  async function expectWholeStore(box, start, expectOldRecords = expectUndoOfOldWrites) {
    expect((await start()).get()).toEqual(saved);
    if (hasModes) await expectLaterLayer(start);
    if (hasHistory) await expectHistory(start, release === "0.3.0" ? LOG : LATER_LOG);
    await expectWrites(start, saved);
    await expectUndoOfNewWrite(start, saved);
    if (hasHistory) await expectOldRecords(start);
    expect([...box.warnings(), ...box.errors]).toEqual([]);
  }

  test.each(names.filter((name) => /^(store|utf-[\w-]+)\.\w+$/.test(name)))("%s", async (name) => {
    const box = copy();
    // Nothing in a file with no byte-order mark tells its encoding.
    const [, encoding] = /^(utf-16.e)\./.exec(name) ?? [];
    const options = { migrations: ALREADY_RUN, history: 50, encoding };
    await expectWholeStore(
      box,
      starter(box, () => fileStore(box.path(name), options)),
      recordsVersions ? expectUndoOfOldWrites : expectNoUndoAcrossMigration,
    );

    // The mark, the encoding and the owner's first line are as they were.
    const firstBytes = (file) => readFileSync(file).subarray(0, 6);
    expect(firstBytes(box.path(name))).toEqual(firstBytes(join(folder, name)));
  });

  test("store.json, had it no migrations", async () => {
    const box = copy();
    const document = readFileSync(box.path("store.json"), "utf8");
    writeFileSync(box.path("store.json"), document.replace('"version": 1', '"version": 0'));
    const records = box.path("store.json.history");
    if (recordsVersions)
      writeFileSync(records, readFileSync(records, "utf8").replaceAll(/"version": ?1,/g, ""));
    await expectWholeStore(
      box,
      starter(box, () => fileStore(box.path("store.json"), { history: 50 })),
    );
  });

  testWithEtcd("etcd's keys", async () => {
    const { hosts, members, stop } = await startEtcd();
    onTestFinished(stop);
    for (const [key, value] of Object.entries(readJson("etcd-keys.json"))) {
      await members[0].ctl("put", key, value);
    }
    const box = sandbox();
    const start = starter(box, () => etcd({ hosts, prefix: "/app", history: 50 }));
    await expectWholeStore(box, start);
  });

  test("etcd's cache file, while etcd is away", async () => {
    const box = copy();
    const [port] = await freePorts(1);
    const options = { hosts: `http://127.0.0.1:${port}`, prefix: "/app", timeout: 100 };
    const start = starter(box, () => etcd({ ...options, cacheFile: box.path("etcd-cache.json") }));
    expect((await start()).get()).toEqual(saved);
    if (hasModes) await expectLaterLayer(start);
  });

  if (!names.includes("local-storage.json")) return;
  test("localStorage", async () => {
    const items = new Map(Object.entries(readJson("local-storage.json")));
    const storage = { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) };
    vi.stubGlobal("document", {});
    vi.stubGlobal("localStorage", storage);
    onTestFinished(() => vi.unstubAllGlobals());
    const box = sandbox();
    const start = starter(box, () => localStorageStore("app", { migrations: ALREADY_RUN }));

    // A page refuses to save a secret. To 0.3.0, only the marked one was.
    const apiToken = release === "0.3.0" ? saved.apiToken : undefined;
    const inPage = { ...saved, password: undefined, apiToken };
    expect((await start()).get()).toEqual(inPage);
    await expectLaterLayer(start);
    await expectWrites(start, inPage);
    expect([...box.warnings(), ...box.errors]).toEqual([]);
  });

  if (!names.includes("sqlite.db")) return;
  const sqlOptions = { migrations: ALREADY_RUN, history: 50, secretKey };

  test("SQLite's file", async () => {
    const box = copy();
    const database = new Database(box.path("sqlite.db"));
    onTestFinished(() => database.close());
    await expectWholeStore(
      box,
      starter(box, () => sqliteStore(database, sqlOptions)),
    );
  });

  testWithPostgres("Postgres's dump", async () => {
    const server = await startPostgres();
    const pool = new pg.Pool({ connectionString: server.url });
    onTestFinished(() => pool.end().finally(() => server.stop()));
    execFileSync(postgresProgram("psql"), ["-X", "-f", join(folder, "postgres.sql"), server.url]);
    const box = sandbox();
    await expectWholeStore(
      box,
      starter(box, () => postgresStore(pool, sqlOptions)),
    );
  });
});
