import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { close, history, reload, undo } from "@valiconf/auto";
import { postgresStore } from "@valiconf/sql";
import pg from "pg";
import { beforeEach, describe, expect, onTestFinished, vi } from "vitest";
import { testNeeding } from "../../../../test/needs.ts";
import {
  HOW_TO_GET_PGBOUNCER,
  hasPgBouncer,
  postgresProgram,
  startPgBouncer,
} from "../../../../test/support/postgres-server.ts";
import { relayTo } from "../../../etcd/test/fleet.ts";
import {
  accessTo,
  available,
  eventually,
  instance,
  poolTo,
  sharedServer,
  test,
} from "../../test/postgres.ts";

const server = sharedServer();
const withPgBouncer = available
  ? testNeeding("PgBouncer", hasPgBouncer(), HOW_TO_GET_PGBOUNCER)
  : test;
const NEVER = 600_000;

const newPool = (options) => poolTo(server.port, options);
const bare = (client) => ({ query: (text, values) => client.query(text, values) });
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, at) => make(at)));

let operator;
const rowsOf = async (text, values) => (await operator.query(text, values)).rows;
const edit = (text, client = operator) => client.query("UPDATE valiconf SET document = $1", [text]);

beforeEach(async () => {
  operator = newPool({ max: 1 });
  await operator.query("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
  await operator.query("GRANT USAGE ON SCHEMA public TO public");
});

/** Waits until a pool with this `application_name` has a connection beside it that listens. */
async function untilListening(name, pool) {
  const count = "SELECT count(*)::int FROM pg_stat_activity WHERE application_name = $1";
  await eventually(async () => (await rowsOf(count, [name]))[0].count - pool.totalCount).toBe(1);
}

describe("the program's connection", () => {
  test("a pool of one serves the program too, and commits are heard with no poll", async () => {
    const pool = newPool({ max: 1, application_name: "small" });
    const app = await instance(pool, { interval: NEVER });
    const other = await instance(newPool(), {}, { watch: false });
    await untilListening("small", pool);
    await times(5, () => Promise.all([app.increment(), pool.query("SELECT 1")]));
    for (const n of [6, 7, 8]) {
      await other.increment();
      await eventually(app.n).toBe(n);
    }
    await close(app.config);
    expect((await pool.query("SELECT 1 AS one")).rows).toEqual([{ one: 1 }]);
    expect(pool.listenerCount("error")).toBe(1);
    await pool.end();
    const left = "SELECT FROM pg_stat_activity WHERE application_name = 'small'";
    await eventually(() => rowsOf(left)).toEqual([]);
  });

  test.for(["a pool", "only query"])("with %s, an idle poll is one small query", async (kind) => {
    const pool = newPool();
    const app = await instance(kind === "a pool" ? pool : bare(pool), { interval: 5 });
    await app.set("any", "x".repeat(10_000));
    const spy = vi.spyOn(pg.Client.prototype, "query");
    await eventually(() => spy.mock.calls.length).toBeGreaterThan(30);
    spy.mockClear();
    await eventually(() => spy.mock.calls.length).toBeGreaterThan(10);
    const texts = new Set(spy.mock.calls.map(([query]) => query.text ?? query));
    expect([...texts]).toEqual([expect.not.stringContaining("document")]);
  });

  test("a pool that prepares its connections is polled in its own schema", async () => {
    await instance(newPool(), {}, { watch: false });
    await operator.query("CREATE SCHEMA tenant");
    const onConnect = (client) => client.query("SET search_path = tenant");
    const pool = newPool({ onConnect, application_name: "tenant" });
    const app = await instance(pool);
    await untilListening("tenant", pool);
    const spy = vi.spyOn(pool, "query");
    await eventually(() => spy.mock.calls.length).toBeGreaterThan(5);
    await operator.query(
      `INSERT INTO tenant.valiconf (name, document) VALUES ('default', '{"n":3}')`,
    );
    await eventually(app.n).toBe(3);
  });

  withPgBouncer("PgBouncer's transaction mode passes writes, history and polls", async () => {
    const pooler = await startPgBouncer(server);
    onTestFinished(pooler.stop);
    const fleet = await times(3, () => instance(poolTo(pooler.port), { history: 20 }));
    await times(9, (at) => fleet[at % 3].increment());
    await eventually(() => fleet.map(({ n }) => n())).toEqual([9, 9, 9]);
    expect((await history(fleet[0].config)).map(({ id }) => id)).toEqual([
      9, 8, 7, 6, 5, 4, 3, 2, 1,
    ]);
    await undo(fleet[1].config);
    await eventually(() => fleet.map(({ n }) => n())).toEqual([8, 8, 8]);
    expect(fleet.flatMap(({ errors, connection }) => [...errors, ...connection])).toEqual([]);
  });

  test("SERIALIZABLE as the default loses no write, and fails none", async () => {
    const options = "-c default_transaction_isolation=serializable";
    const start = (at) => instance(newPool({ options }), { name: `app${at % 3}`, history: 3 });
    const fleet = await times(6, start);
    await times(36, (at) => fleet[at % 6].increment());
    await eventually(() => fleet.map(({ n }) => n())).toEqual(Array(6).fill(12));
    expect(fleet.flatMap(({ errors, connection }) => [...errors, ...connection])).toEqual([]);
  });
});

describe.for([
  ["a pg client", (client) => client],
  ["only query", bare],
])("the program's own transaction, with %s", ([, wrap]) => {
  async function start(options) {
    const client = new pg.Client(accessTo(server.port));
    await client.connect();
    onTestFinished(() => client.end());
    const app = await instance(wrap(client), {}, { watch: false, ...options });
    await app.set("n", 1);
    return { client, app };
  }

  test("a write inside it is refused, and leaves it usable", async () => {
    const { client, app } = await start();
    await client.query("BEGIN");
    await expect(app.set("n", 2)).rejects.toMatchObject({
      code: "refused",
      message: expect.stringContaining("transaction open"),
    });
    expect((await client.query("COMMIT")).command).toBe("COMMIT");
    await app.increment();
    expect(app.heard).toEqual([1, 2]);
  });

  test.for(["UPDATE valiconf SET document = '{\"n\":5}'", "DELETE FROM valiconf"])(
    "what it has not committed is not read: %s",
    async (statement) => {
      const { client, app } = await start();
      await client.query(`BEGIN; ${statement}`);
      await reload(app.config);
      await expect(instance(wrap(client))).rejects.toThrow("transaction open");
      expect(app.n()).toBe(1);
      await client.query("COMMIT");
      await reload(app.config);
      expect(app.n()).not.toBe(1);
    },
  );

  test.for(["stays open", "is rolled back"])(
    "one that opens just before the commit and %s never reaches memory",
    async (fate) => {
      const { client, app } = await start();
      const query = client.query.bind(client);
      vi.spyOn(client, "query").mockImplementation(async (text, values) => {
        if (!text.includes("pg_notify")) return query(text, values);
        await query("BEGIN");
        const answer = await query(text, values);
        if (fate === "is rolled back") await query("ROLLBACK");
        return answer;
      });
      await expect(app.set("n", 2)).rejects.toMatchObject({ code: "commit_unknown" });
      await reload(app.config);
      expect([app.n(), app.heard]).toEqual([1, [1]]);
    },
  );
});

describe("the tables", () => {
  test("many instances start at once on an empty database", async () => {
    const pools = await times(12, () => newPool({ max: 1 }));
    await times(12, (at) => pools[at].query("SELECT 1"));
    for (const table of ["a", "b", "c"]) {
      const fleet = await times(12, (at) => instance(pools[at], { table }, { watch: false }));
      await times(4, (at) => fleet[at].increment());
      expect(await rowsOf(`SELECT document::json FROM ${table}`)).toEqual([{ document: { n: 4 } }]);
    }
  });

  test("a role that may not create them is given SQL that makes it work", async () => {
    await operator.query('CREATE ROLE "the app" LOGIN');
    const pool = newPool({ user: "the app" });
    const error = await instance(pool).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: "load" });
    await operator.query(error.message.slice(error.message.indexOf("CREATE TABLE")));
    const app = await instance(pool, { history: 1 });
    await times(3, app.increment);
    expect(await history(app.config)).toMatchObject([{ id: 3 }]);
  });

  test.for([
    ["a role that only reads", { user: "reader" }],
    ["a read-only session", { options: "-c default_transaction_read_only=on" }],
  ])("%s follows, and its writes are refused", async ([, access]) => {
    const writer = await instance(newPool());
    await operator.query("DROP ROLE IF EXISTS reader; CREATE ROLE reader LOGIN");
    await operator.query("GRANT SELECT ON valiconf TO reader");
    const readers = [await instance(newPool(access)), await instance(bare(newPool(access)))];
    await writer.set("n", 1);
    for (const reader of readers) {
      await eventually(reader.n).toBe(1);
      await expect(reader.set("n", 2)).rejects.toMatchObject({ code: "refused" });
    }
  });

  test("a row that is edited by hand is noticed, and validated", async () => {
    const app = await instance(newPool());
    await app.set("n", 1);
    await edit('{"n":2}');
    await eventually(app.n).toBe(2);
    for (const [text, code] of [
      ['{"n":"many"}', "validation"],
      ["{n:", "load"],
      ["[1]", "load"],
    ]) {
      app.errors.length = 0;
      await edit(text);
      await eventually(() => app.errors.at(-1)?.code).toBe(code);
    }
    await expect(app.set("n", 3)).rejects.toMatchObject({ code: "load" });
    expect(await rowsOf("SELECT document FROM valiconf")).toEqual([{ document: "[1]" }]);
    await operator.query("DELETE FROM valiconf");
    await eventually(app.n).toBe(0);
    await app.set("n", 4);
    expect([app.heard, app.connection]).toEqual([[1, 2, 0, 4], []]);
  });

  test("values and notes come back exactly", async () => {
    const text = "\0 \ud800 \udfff é😀 \\u0000 '); --";
    const any = { z: 1, [text]: text, a: [1e308, 5e-324, 2 ** 53 - 1], m: { y: 1, b: 2 } };
    const note = { by: text, reason: text };
    await (await instance(newPool(), { history: 5 })).set("any", any, note);
    const { config } = await instance(newPool(), { history: 5 });
    expect(JSON.stringify(config.any.get())).toBe(JSON.stringify(any));
    expect(await history(config)).toMatchObject([note]);
  });

  test.for([
    '"; DROP TABLE kept; --',
    "'$1\\ ? %s",
    "a.B",
    "saved",
    "stored",
    `${"é".repeat(27)}x`,
  ])("%s is only a name", async (text) => {
    await operator.query("CREATE TABLE kept ()");
    const options = { name: text, table: text, history: 2 };
    const [one, other] = await times(2, () => instance(newPool(), options));
    await times(3, one.increment);
    await eventually(other.n).toBe(3);
    expect(await history(other.config)).toHaveLength(2);
    const tables = await rowsOf("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
    const expected = ["kept", text, `${text}_history`];
    expect(tables.map(({ tablename }) => tablename).sort()).toEqual(expected.sort());
  });

  test("a name that would not come back the same is refused", () => {
    const bad = ["", "a\0b", "a\nb", "\ud800", "é".repeat(101)];
    const all = bad.flatMap((text) => [{ name: text }, { table: text }]);
    for (const options of [...all, { table: "é".repeat(28) }, { interval: 0 }]) {
      expect(() => postgresStore(operator, options)).toThrow(
        expect.objectContaining({ code: "invalid_option" }),
      );
    }
  });

  test("names in one table keep their own values and history", async () => {
    const a = await instance(newPool(), { name: "a", history: 1 });
    const b = await instance(newPool(), { name: "b", history: 5 });
    await times(2, b.increment);
    await times(4, a.increment);
    await reload(b.config);
    expect([a.n(), b.heard]).toEqual([4, [1, 2]]);
    expect(await history(a.config)).toMatchObject([{ id: 4 }]);
    expect(await history(b.config)).toMatchObject([{ id: 2 }, { id: 1 }]);
  });
});

describe("outages", () => {
  async function relayed() {
    const relay = await relayTo(`http://127.0.0.1:${server.port}`);
    return { relay, pool: poolTo(new URL(relay.url).port, { application_name: "relayed" }) };
  }

  test("what was written while the connection was lost arrives", async () => {
    const { relay, pool } = await relayed();
    const [app, other] = [await instance(pool), await instance(newPool())];
    relay.isOpen = false;
    relay.cut();
    await eventually(() => app.connection).toEqual(["disconnected"]);
    await other.set("n", 1);
    expect(app.n()).toBe(0);
    relay.isOpen = true;
    await eventually(() => [app.n(), app.connection]).toEqual([1, ["disconnected", "reconnected"]]);
    await untilListening("relayed", pool);
  });

  test("connections that go silent are given up and replaced", async () => {
    const { relay, pool } = await relayed();
    const [app, other] = [await instance(pool, { timeout: 1000 }), await instance(bare(operator))];
    await untilListening("relayed", pool);
    relay.stall();
    relay.onRequest = relay.stall;
    await other.set("n", 1);
    await eventually(() => app.connection.at(-1)).toBe("disconnected");
    const spy = vi.spyOn(pg.Client.prototype, "query");
    relay.onRequest = () => {};
    await eventually(() => [app.n(), app.connection.at(-1)]).toEqual([1, "reconnected"]);
    await eventually(() => spy.mock.calls.flat()).toContain("LISTEN valiconf");
  });

  test.for(["cut", "silent"])("a commit whose answer is %s is sent once", async (fault) => {
    const { relay, pool } = await relayed();
    const app = await instance(pool, { history: 5, timeout: 1500 });
    let sent = 0;
    relay.onRequest = (chunk, link) => {
      if (!chunk.includes("pg_notify")) return;
      sent++;
      link.isStalled = true;
      if (fault === "cut") setTimeout(link.end, 200);
    };
    await expect(app.increment()).rejects.toMatchObject({ code: "commit_unknown" });
    await eventually(app.n).toBe(1);
    expect([sent, (await history(app.config)).length]).toEqual([1, 1]);
  });

  test("a crash of the server is outlived, by a pool with no error listener too", async () => {
    const pool = newPool();
    const app = await instance(pool);
    pool.removeListener("error", pool.listeners("error")[0]);
    await app.set("n", 1);
    await server.kill();
    await eventually(() => app.connection).toEqual(["disconnected"]);
    expect(app.n()).toBe(1);
    await server.start();
    await (await instance(newPool())).increment();
    await eventually(() => [app.n(), app.connection]).toEqual([2, ["disconnected", "reconnected"]]);
  });

  test.for([
    ["an older revision", 0],
    ["the same revision of another history", 1],
  ])("a restore that leads to %s is followed", async ([, writes]) => {
    const { relay, pool } = await relayed();
    const app = await instance(pool, { history: 5 });
    await app.set("n", 1);
    const flags = ["--clean", "--inserts", "-t", "valiconf*", server.url];
    const { stdout } = await promisify(execFile)(postgresProgram("pg_dump"), flags);
    await app.set("n", 2);
    relay.isOpen = false;
    relay.cut();
    await eventually(() => app.connection).toEqual(["disconnected"]);
    // Lines that start with a backslash are for psql.
    await operator.query(stdout.replace(/^\\.*/gm, ""));
    if (writes) await (await instance(newPool(), { history: 5 })).set("n", 7);
    relay.isOpen = true;
    await eventually(() => [app.n(), app.connection.at(-1)]).toEqual([
      writes ? 7 : 1,
      "reconnected",
    ]);
    await app.increment();
    expect(await history(app.config)).toHaveLength(2 + writes);
  });
});
