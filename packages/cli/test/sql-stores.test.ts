import { randomBytes } from "node:crypto";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { root } from "../../../scripts/manifest.ts";
import { testNeeding } from "../../../test/needs.ts";
import {
  HOW_TO_GET_POSTGRES,
  hasPostgres,
  startPostgres,
} from "../../../test/support/postgres-server.ts";
import { project } from "./project.ts";

const [KEY, OTHER_KEY] = [0, 1].map(() => randomBytes(32).toString("base64"));

const settings = (connection) => `
  import { directory } from "valiconf/node";
  import { postgresStore, sqliteStore } from "valiconf/sql";
  import * as v from "valibot";
  const options = { history: 20, secretKey: process.env.KEY };
  ${connection}
  export default {
    schema: v.object({
      port: v.optional(v.number(), 80),
      host: v.optional(v.string(), "local"),
      password: v.optional(v.string()),
    }),
    renamed: { oldPort: "port", word: "password" },
    sources: [directory("config"), store],
  };`;

let server;
beforeAll(async () => {
  if (hasPostgres()) server = await startPostgres();
});
afterAll(() => server?.stop());

const DATABASES = {
  SQLite: {
    test,
    connection: () => `import Database from "libsql";
      const store = sqliteStore(new Database("app.db"), options);`,
    async query(box, sql) {
      const db = new Database(box.path("app.db"));
      onTestFinished(() => db.close());
      return /^SELECT/.test(sql) ? db.prepare(sql).all() : db.exec(sql);
    },
  },
  Postgres: {
    test: testNeeding("Postgres", hasPostgres(), HOW_TO_GET_POSTGRES),
    // This pool never lets go of its connection, so a command that waited for it would never end.
    connection: () => `import pg from "pg";
      const pool = new pg.Pool({ connectionString: "${server.url}", idleTimeoutMillis: 0 });
      const store = postgresStore(pool, options);`,
    async query(_, sql) {
      const client = new pg.Client(server.url);
      await client.connect();
      return (await client.query(sql).finally(() => client.end())).rows;
    },
  },
};

describe.each(Object.entries(DATABASES))("on %s", (_, { test, connection, query }) => {
  async function app() {
    const box = project({
      "config/staging.json": '{ "host": "staging" }',
      "config/production.json": '{ "host": "live" }',
      "editor.sh": 'cp "$1" seen.txt && cat new.txt > "$1"',
      "valiconf.config.ts": settings(connection()),
    });
    for (const name of ["pg", "libsql"])
      symlinkSync(join(root, "node_modules", name), box.path(`node_modules/${name}`));
    const sql = (text) => query(box, text);
    await sql("DROP TABLE IF EXISTS valiconf; DROP TABLE IF EXISTS valiconf_history");
    const variables = { KEY, VISUAL: "sh editor.sh", TMPDIR: box.path() };
    const run = (line, own) => box.valiconf(line, { ...variables, ...own });
    async function out(line, own) {
      const { code, out, err } = await run(line, own);
      expect(code, `${line}: ${out}${err}`).toBe(0);
      return out;
    }
    const dump = async () =>
      JSON.stringify([
        await sql("SELECT * FROM valiconf"),
        await sql("SELECT * FROM valiconf_history"),
      ]);
    return { ...box, sql, run, out, dump };
  }

  test("the config is changed, edited, shown and taken back", { timeout: 120_000 }, async () => {
    const { out, dump, read, write } = await app();
    await out("set port 5 password hunter!1 -m First");
    write("new.txt", '{ "port": 5, "password": "hunter!2" }');
    await out("edit -m Edited");
    expect(JSON.parse(read("seen.txt"))).toEqual({ port: 5, password: "hunter!1" });
    await out("unset port");
    await out("undo");
    expect(await dump()).not.toContain("hunter!");

    const reads = ["get password --reveal", "list", "explain port", "print", "check --all-envs"];
    const [password, list, explained, printed] = await Promise.all(reads.map((line) => out(line)));
    expect(password).toBe("hunter!2\n");
    expect(list).toMatch(/^port = 5 +\w+Store row "default" of table "valiconf"$/m);
    expect(explained).toContain('table "valiconf"');
    expect(printed).toContain("[secret]");
    expect(await out("diff staging production")).toContain("live");
    expect(await out("path")).toBe('row "default" of table "valiconf"\n');
    const reasons = JSON.parse(await out("history --json")).map(({ reason }) => reason);
    expect(reasons.slice(2)).toEqual(["Edited", "First"]);
  });

  test("old keys are migrated, and a lost key is got over", { timeout: 120_000 }, async () => {
    const { out, run, sql, dump } = await app();
    const refused = await run("set password hunter!", { KEY: undefined });
    expect([refused.code, refused.err]).toEqual([1, expect.stringContaining("openssl rand")]);

    const old = '{ "oldPort": 5, "word": "hunter!" }';
    await sql(`INSERT INTO valiconf (name, document) VALUES ('default', '${old}')`);
    expect(await out("migrate --write")).not.toContain("hunter!");
    expect(await dump()).not.toMatch(/hunter!|oldPort|\bword/);
    expect(await out("get password --reveal")).toBe("hunter!\n");

    const lost = await run("check", { KEY: OTHER_KEY });
    expect([lost.code, lost.out + lost.err]).toEqual([1, expect.stringMatching(/password .*Key/)]);
    await out("set password hunter!2", { KEY: OTHER_KEY });
    expect(await out("get password --reveal", { KEY: OTHER_KEY })).toBe("hunter!2\n");
    await out("unset password", { KEY: undefined });
    expect(JSON.parse(await out("print --json"))).toEqual({ port: 5, host: "local" });
  });
});
