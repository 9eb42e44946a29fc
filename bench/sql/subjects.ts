import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import Database from "libsql";
import pg from "pg";
import { z } from "zod";
import { batchAsync, loadConfig, loadConfigSync } from "../../dist/auto.js";
import { postgresStore, sqliteStore } from "../../dist/sql.js";
import { type Size, zeros } from "../grid.ts";
import { schemaOf } from "../writes/schema.ts";

interface Places {
  url: string;
  folder: string;
}

/** Writes `n` to one leaf, and gives the moment at which that was over. */
export type Write = (n: number) => bigint | Promise<bigint>;

/** Nanoseconds, by a clock that all processes of a machine share. */
export const now = process.hrtime.bigint;

/** Each subject has a database of its own, so that it hears no other's notices. */
async function newDatabase(serverUrl: string): Promise<string> {
  const name = randomUUID();
  const client = new pg.Client(serverUrl);
  await client.connect();
  await client.query(`CREATE DATABASE "${name}"`);
  await client.end();
  return new URL(name, serverUrl).href;
}

export function openPostgres(size: Size, url: string, history = 0) {
  const sources = [postgresStore(new pg.Pool({ connectionString: url }), { history })];
  return loadConfig(schemaOf(size), { sources, watch: true });
}

/** Loading any config makes the tables, which this then fills with every leaf. */
const NO_SETTINGS = z.object({});
const FILL = "INSERT INTO valiconf (name, document) VALUES ('default', $1)";

async function postgresWrite(size: Size, url: string, history = 0): Promise<Write> {
  const pool = new pg.Pool({ connectionString: url });
  await loadConfig(NO_SETTINGS, { sources: [postgresStore(pool)] });
  await pool.query(FILL, [JSON.stringify(zeros(size))]);
  await pool.end();
  const config = await openPostgres(size, url, history);
  return (n) => batchAsync(config, () => config.g3.k3.set(n)).then(() => now());
}

export const SUBJECTS = {
  async "By hand with pg"(size, { url }) {
    const pool = new pg.Pool({ connectionString: await newDatabase(url) });
    const schema = schemaOf(size);
    await pool.query("CREATE TABLE settings (name text PRIMARY KEY, revision int, document text)");
    await pool.query("INSERT INTO settings VALUES ('app', 1, $1)", [JSON.stringify(zeros(size))]);
    return async (n) => {
      const read = "SELECT revision, document FROM settings WHERE name = $1";
      const [{ revision, document }] = (await pool.query(read, ["app"])).rows;
      const settings = JSON.parse(document);
      settings.g3.k3 = n;
      const { rowCount } = await pool.query(
        "UPDATE settings SET document = $1, revision = revision + 1 WHERE name = $2 AND revision = $3",
        [JSON.stringify(schema.parse(settings)), "app", revision],
      );
      assert.equal(rowCount, 1);
      return now();
    };
  },
  async "Saved to Postgres"(size, { url }) {
    return postgresWrite(size, await newDatabase(url));
  },
  async "Saved to Postgres, with a history"(size, { url }) {
    return postgresWrite(size, await newDatabase(url), 10);
  },
  async "Heard from Postgres"(size, places) {
    const url = await newDatabase(places.url);
    const write = await postgresWrite(size, url);
    const other = fork(new URL("measure-heard.ts", import.meta.url), [String(size), url]);
    await once(other, "message");
    return async (n) => {
      const heard = once(other, "message", { signal: AbortSignal.timeout(30_000) });
      const [[{ value, moment }]] = await Promise.all([heard, write(n)]);
      assert.equal(value, n);
      return BigInt(moment);
    };
  },
  "Saved to SQLite"(size, { folder }) {
    const database = new Database(join(folder, "app.db"));
    loadConfigSync(NO_SETTINGS, { sources: [sqliteStore(database)] });
    database.prepare(FILL.replace("$1", "?")).run(JSON.stringify(zeros(size)));
    const config = loadConfigSync(schemaOf(size), { sources: [sqliteStore(database)] });
    return (n) => {
      config.g3.k3.set(n);
      return now();
    };
  },
} satisfies Record<string, (size: Size, places: Places) => Write | Promise<Write>>;

export type SubjectName = keyof typeof SUBJECTS;

/** The median microseconds of each subject's writes, in one process. */
export type Times = Record<SubjectName, number>;
