import { setTimeout } from "node:timers/promises";
import { batch, close, history, undo } from "@valiconf/auto";
import { sqliteStore } from "@valiconf/sql";
import { expect, test, vi } from "vitest";
import { eventually } from "../../../../test/stores/instances.ts";
import { column, newDatabase, start } from "../../test/sqlite-database.ts";

const failure = (code, words) =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });
const ids = async (config) => (await history(config)).map(({ id }) => id);

test.for([undefined, "app.db", { query() {} }])("%j is no database", (given) => {
  expect(() => sqliteStore(given)).toThrow(failure("invalid_option", "takes a database"));
});

test.for(["UTF-8", "UTF-16le"])(
  "values, by and reason come back exactly from %s",
  async (encoding) => {
    const { connect, operator } = newDatabase();
    operator.exec(`PRAGMA encoding = '${encoding}'; CREATE TABLE orders (id)`);
    const text = "a\0b\ud800 \udfff'\"; --😀\u2028";
    const any = { z: 1, a: [2 ** 53 + 2, 1e308, 5e-324], [text]: text, m: { y: 1, b: 2 } };
    const writer = start(connect()).config;
    batch(writer, () => writer.any.set(any), { by: text, reason: text });
    const { config } = start(connect());
    expect(JSON.stringify(config.any.get())).toBe(JSON.stringify(any));
    expect(await history(config)).toMatchObject([{ by: text, reason: text }]);
  },
);

test.for([
  'x"; DROP TABLE orders; --',
  "x'); DROP TABLE orders; --",
  "main.orders",
  "? $1 é",
  "007",
])("%s is only a name, of a row or a table", async (text) => {
  const { operator } = newDatabase();
  operator.exec("CREATE TABLE orders (id)");
  const options = { name: text, table: text };
  start(operator, options).config.n.set(1);
  const { config } = start(operator, options);
  expect([config.n.get(), await ids(config)]).toEqual([1, [1]]);
  expect(start(operator, { name: "7", table: text }).config.n.get()).toBe(0);
  const tables = column(operator, "SELECT name FROM sqlite_master WHERE type = 'table'");
  expect(tables).toEqual(["orders", text, `${text}_history`]);
});

test("a table of the program's own with that name is an error, and is left alone", () => {
  const { operator } = newDatabase();
  operator.exec("CREATE TABLE settings (name, value)");
  expect(() => start(operator, { table: "settings" })).toThrow(failure("load", "no such column"));
  expect(column(operator, "SELECT name FROM sqlite_master")).toEqual(["settings"]);
});

test("a driver that gives BigInts changes nothing", async () => {
  const { connect, put } = newDatabase();
  const { config, errors } = start(connect().defaultSafeIntegers(true), {}, { watch: true });
  config.n.set(1);
  config.n.set(2);
  await undo(config, 2);
  expect([config.n.get(), await ids(config)]).toEqual([1, [3, 2, 1]]);
  put({ n: 5 });
  await eventually(() => config.n.get()).toBe(5);
  expect(errors).toEqual([]);
});

test("a read-only database gives the SQL for its tables, and is followed once they exist", async () => {
  const { connect, operator } = newDatabase();
  operator.exec("CREATE TABLE orders (id)");
  const database = connect("?mode=ro");
  const error = await (async () => start(database))().catch((thrown) => thrown);
  expect(error).toEqual(failure("load", "readonly"));
  operator.exec(error.message.slice(error.message.indexOf("CREATE TABLE")));
  const { config } = start(database, {}, { watch: true });
  expect(() => config.n.set(1)).toThrow(failure("refused", "readonly"));
  start(operator).config.n.set(2);
  await eventually(() => config.n.get()).toBe(2);
});

test("a database that the program closes is reported once, and the values stay", async () => {
  const database = newDatabase().connect();
  const { config, events } = start(database, {}, { watch: true });
  config.n.set(1);
  database.close();
  await eventually(() => events).toEqual(["disconnected"]);
  expect(() => config.n.set(2)).toThrow(failure("refused", "not open"));
  await setTimeout(30);
  expect([config.n.get(), events]).toEqual([1, ["disconnected"]]);
});

test.for(["another", "the same"])("edits by hand on %s connection are noticed", async (which) => {
  const { connect, operator } = newDatabase();
  const database = which === "another" ? connect() : operator;
  const { config, errors, events } = start(database, {}, { watch: true });
  async function edit(sql, look, expected) {
    // By then the polls have found the database quiet.
    await setTimeout(20);
    operator.exec(sql);
    await eventually(look).toEqual(expected);
  }
  const [n, lastError] = [() => config.n.get(), () => errors.at(-1)];
  config.n.set(1);
  operator.exec("CREATE TABLE copy AS SELECT * FROM valiconf");
  config.n.set(2);

  await edit(`UPDATE valiconf SET document = '{"n":3}'`, n, 3);
  await edit(`UPDATE valiconf SET document = '{"n":500}'`, lastError, failure("validation", "n"));
  await edit(`UPDATE valiconf SET document = '{"n":'`, lastError, failure("load", "valiconf"));
  await edit("UPDATE valiconf SET document = '[]'", lastError, failure("load", "JSON object"));
  await edit("UPDATE valiconf SET format = 2", lastError, failure("load", "format 2"));
  expect(() => config.n.set(4)).toThrow(failure("load", "format 2"));
  expect([n(), errors.length, events]).toEqual([3, 4, []]);
  await edit("DELETE FROM valiconf", n, 0);
  await edit("DROP TABLE valiconf; ALTER TABLE copy RENAME TO valiconf", n, 1);
  await edit("ALTER TABLE valiconf RENAME TO copy", () => events, ["disconnected"]);
  await edit("ALTER TABLE copy RENAME TO valiconf", () => events.at(-1), "reconnected");
});

test.for([
  "DELETE FROM valiconf",
  "UPDATE valiconf SET revision = 1",
  "UPDATE valiconf SET revision = 'new'",
  "UPDATE valiconf SET document = CAST(document AS BLOB)",
])("after %s, the history goes on", async (sql) => {
  const { operator } = newDatabase();
  const { config } = start(operator);
  config.n.set(1);
  config.n.set(2);
  operator.exec(sql);
  config.n.set(3);
  expect([start(operator).config.n.get(), await ids(config)]).toEqual([3, [3, 2, 1]]);
});

test.for([
  ["'{}' || char(0) || 'more'", "valiconf"],
  ["''", "valiconf"],
  [`'{"name":"' || x'ff' || '"}'`, "not valid"],
])("the document %s is an error", ([value, words]) => {
  const { operator } = newDatabase();
  start(operator).config.n.set(1);
  operator.exec(`UPDATE valiconf SET document = ${value}`);
  expect(() => start(operator)).toThrow(failure("load", words));
});

test("an idle poll is one query, which does not read the row, and close ends only the polls", async () => {
  const database = newDatabase().connect();
  const prepare = vi.spyOn(database, "prepare");
  const { config } = start(database, {}, { watch: true });
  config.n.set(1);
  for (const _ of ["until it finds the database quiet", "idle"]) {
    prepare.mockClear();
    await eventually(() => prepare.mock.calls.length).toBeGreaterThan(3);
  }
  expect([...new Set(prepare.mock.calls.flat())]).toEqual([
    expect.not.stringContaining("valiconf"),
  ]);

  await close(config);
  prepare.mockClear();
  await setTimeout(30);
  expect(prepare).not.toHaveBeenCalled();
  expect(column(database, "SELECT revision FROM valiconf")).toEqual([1]);
});
