import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { close, loadConfigSync } from "@valiconf/auto";
import { sqliteStore } from "@valiconf/sql";
import Database from "libsql";
import { onTestFinished } from "vitest";
import { schema } from "../../../test/stores/instances.ts";

export function newFile() {
  const folder = mkdtempSync(join(tmpdir(), "valiconf-sqlite-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "app.db");
}

/** An empty file that lasts for one test, and an operator's connection to it. */
export function newDatabase() {
  const file = newFile();
  function connect(query = "") {
    const database = new Database(`file:${file}${query}`);
    database.exec("PRAGMA synchronous = OFF");
    onTestFinished(() => void (database.open && database.close()));
    return database;
  }
  const operator = connect();

  /** Replaces the document by hand, which leaves the revision as it was. */
  function put(document) {
    makeTables(operator);
    const text = typeof document === "string" ? document : JSON.stringify(document);
    const sql = `INSERT INTO valiconf (name, document) VALUES ('default', ?)
      ON CONFLICT (name) DO UPDATE SET document = excluded.document`;
    operator.prepare(sql).run(text);
  }
  return { file, connect, operator, put };
}

function makeTables(database) {
  loadConfigSync(schema, { sources: [sqliteStore(database, { name: "only makes the tables" })] });
}

/** A program on this connection. */
export function start(database, options = {}, more = {}) {
  const [errors, events] = [[], []];
  const config = loadConfigSync(schema, {
    sources: [sqliteStore(database, { interval: 5, history: 10, ...options })],
    onError: (error) => errors.push(error),
    onEvent: ({ type }) => type.endsWith("connected") && events.push(type),
    ...more,
  });
  onTestFinished(() => close(config));
  return { config, errors, events };
}

export const column = (database, sql) => database.prepare(sql).pluck().all();
