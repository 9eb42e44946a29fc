import { setTimeout } from "node:timers/promises";
import { batch, batchAsync, history, reload } from "@valiconf/auto";
import { describe, expect, test } from "vitest";
import { eventually } from "../../../../test/stores/instances.ts";
import { column, newDatabase, start } from "../../test/sqlite-database.ts";

const refused = (words) =>
  expect.objectContaining({ code: "refused", message: expect.stringContaining(words) });

/** A program with a table of its own, whose config has been written once. */
function shop(options, more) {
  const { connect, operator, put } = newDatabase();
  const database = connect();
  database.exec("CREATE TABLE orders (id INTEGER)");
  const program = start(database, options, more);
  program.config.n.set(1);
  const order = (id) => database.exec(`INSERT INTO orders VALUES (${id})`);
  const committed = () => ({
    n: start(operator).config.n.get(),
    orders: column(operator, "SELECT id FROM orders"),
  });
  return { ...program, database, operator, put, order, committed };
}

describe.for([
  ["BEGIN", "ROLLBACK", "COMMIT"],
  ["SAVEPOINT mine", "ROLLBACK TO mine; RELEASE mine", "RELEASE mine"],
])("after the program's own %s", ([begin, rollBack, commit]) => {
  test("a write, a load and a reload are refused, and its transaction goes on", async () => {
    const { config, errors, database, order, committed } = shop();
    const open = refused("has a transaction open");
    database.exec(begin);
    order(7);
    expect(() => config.n.set(2)).toThrow(open);
    await expect(batchAsync(config, () => config.n.set(2))).rejects.toEqual(open);
    expect(() => start(database)).toThrow(open);
    expect([await reload(config), errors]).toEqual([false, [open]]);
    expect(await history(config)).toHaveLength(1);
    expect(committed()).toEqual({ n: 1, orders: [] });
    database.exec(commit);
    expect([config.n.get(), committed()]).toEqual([1, { n: 1, orders: [7] }]);
  });

  test("a poll takes in an edit only once it is committed", async () => {
    const { config, errors, events, database } = shop({ timeout: 60_000 }, { watch: true });
    const heard = [];
    config.n.subscribe((n) => heard.push(n));
    for (const [n, end] of [
      [2, rollBack],
      [3, commit],
    ]) {
      database.exec(`${begin}; UPDATE valiconf SET document = '{"n":${n}}'`);
      await setTimeout(40);
      expect(heard).toEqual([]);
      database.exec(end);
    }
    await eventually(() => heard).toEqual([3]);
    expect([errors, events]).toEqual([[], []]);
  });
});

test("a transaction that opens while a write is being validated refuses it", async () => {
  let meanwhile = () => {};
  const { config, database, committed } = shop({}, { check: () => void meanwhile() });
  meanwhile = () => database.exec("BEGIN");
  await expect(batchAsync(config, () => config.n.set(2))).rejects.toEqual(refused("transaction"));
  database.exec("ROLLBACK");
  expect([config.n.get(), committed().n]).toEqual([1, 1]);
});

test("a write of the program's that is still running is not rolled back by a poll", async () => {
  const { config, database, committed } = shop({}, { watch: true });
  const many = "WITH RECURSIVE s(i) AS (SELECT 1 UNION SELECT i + 1 FROM s WHERE i < 300)";
  const rows = database
    .prepare(`${many} INSERT INTO orders SELECT i FROM s RETURNING id`)
    .iterate();
  rows.next();
  await setTimeout(40);
  expect(() => config.n.set(2)).toThrow(refused("has a transaction open"));
  expect([...rows]).toHaveLength(299);
  expect(committed().orders).toHaveLength(300);
});

describe("a batch's function", () => {
  test("has its statements kept, whether the write is saved, invalid or refused by SQLite", () => {
    const { config, database, order, committed } = shop();
    const write = (n) => () =>
      batch(config, () => {
        order(n);
        config.n.set(n);
      });
    write(2)();
    expect(write(500)).toThrow(expect.objectContaining({ code: "validation" }));
    database.exec(
      "CREATE TRIGGER no BEFORE INSERT ON valiconf_history BEGIN SELECT RAISE(ABORT, 'no record'); END",
    );
    expect(write(3)).toThrow(refused("no record"));
    expect([config.n.get(), committed()]).toEqual([2, { n: 2, orders: [2, 500, 3] }]);
  });

  test.for(["COMMIT", "ROLLBACK"])("may end the transaction with %s", (end) => {
    const { config, database, committed } = shop();
    batch(config, () => {
      database.exec(end);
      config.n.set(2);
    });
    expect([config.n.get(), committed().n]).toEqual([2, 2]);
  });

  test("that leaves a transaction of its own open is refused, and keeps it", () => {
    const { config, database, order, committed } = shop();
    const write = () => {
      database.exec("COMMIT; BEGIN");
      order(7);
      config.n.set(2);
    };
    expect(() => batch(config, write)).toThrow(refused("has a transaction open"));
    database.exec("ROLLBACK");
    expect([config.n.get(), committed()]).toEqual([1, { n: 1, orders: [] }]);
  });

  test("may write another config on the same connection, which stands if the batch fails", () => {
    const { config, database, operator, committed } = shop();
    const other = start(database, { name: "other" }).config;
    const write = (n) => () =>
      batch(config, () => {
        other.name.set(`at ${n}`);
        config.n.set(n);
      });
    write(2)();
    expect(write(500)).toThrow(expect.objectContaining({ code: "validation" }));
    expect(committed().n).toBe(2);
    expect(start(operator, { name: "other" }).config.get()).toEqual({ n: 0, name: "at 500" });
  });
});

test("a listener runs after the commit, and may run transactions and write", async () => {
  const { config, errors, database, order, committed } = shop();
  const seen = [];
  config.n.subscribe((n) => {
    seen.push(committed().n);
    database.transaction(order)(n);
    config.name.set(`after ${n}`);
  });
  config.n.set(2);
  await batchAsync(config, () => config.n.set(3));
  expect([seen, errors, committed().orders]).toEqual([[2, 3], [], [2, 3]]);
  expect(config.name.get()).toBe("after 3");
});

test("two configs of one row on one connection follow each other", async () => {
  const { config, database } = shop({}, { watch: true });
  await setTimeout(20);
  start(database).config.n.set(2);
  await eventually(() => config.n.get()).toBe(2);
});

test.for([
  ["a writer", "BEGIN IMMEDIATE"],
  ["a reader", "BEGIN; SELECT * FROM orders"],
])("a write that %s keeps waiting is refused in time, and leaves no lock", ([, hold]) => {
  const { config, operator, put, committed } = shop({ timeout: 30 });
  operator.exec(hold);
  expect(() => config.n.set(2)).toThrow(refused("database is locked"));
  operator.exec("ROLLBACK");
  expect([config.n.get(), committed().n]).toEqual([1, 1]);
  put({ n: 3 });
  config.name.set("a");
  expect(config.get()).toEqual({ n: 3, name: "a" });
});

test("a lock that lasts is reported, and the polls that met it leave none behind", async () => {
  const { config, events, operator, order, put } = shop({ timeout: 30 }, { watch: true });
  operator.exec("BEGIN EXCLUSIVE");
  await eventually(() => events).toEqual(["disconnected"]);
  operator.exec("COMMIT");
  order(7);
  put({ n: 2 });
  await eventually(() => config.n.get()).toBe(2);
  expect(events).toEqual(["disconnected", "reconnected"]);
});

test("a full disk refuses the write, and its record", async () => {
  const { config, database, committed } = shop();
  database.exec("PRAGMA max_page_count = 1");
  expect(() => config.name.set("x".repeat(100_000))).toThrow(refused("full"));
  config.n.set(2);
  expect([config.name.get(), committed().n]).toEqual(["none", 2]);
  expect(await history(config)).toHaveLength(2);
});
