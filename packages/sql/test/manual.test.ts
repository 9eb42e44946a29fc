import { readFileSync } from "node:fs";
import { batchAsync, close, history, loadConfig } from "@valiconf/auto";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { hasPostgres, startPostgres } from "../../../test/support/postgres-server.ts";
import { postgresStore } from "../src/index.ts";
import { settingsOf } from "../src/options.ts";
import { creation, grant } from "../src/postgres/statements.ts";
import { statementsOf } from "../src/sqlite/statements.ts";

const page = readFileSync(new URL("../../../docs/sql.md", import.meta.url), "utf8");
const [edit = "", setUp = ""] = Array.from(
  page.replaceAll("\r\n", "\n").matchAll(/^```sql\n([^`]*)```$/gm),
  ([, sql]) => sql,
);
const settings = settingsOf("postgresStore", {});

test("the manual's tables are those that the stores make", () => {
  const statements = [...creation(settings), grant(settings, "my_app")];
  expect(setUp).toBe(statements.map((statement) => `${statement};\n`).join(""));

  // The page gives SQLite's in words.
  const inSqlite = creation(settings).map((statement) =>
    statement
      .replace(/\b(integer|bigint)\b/g, "INTEGER")
      .replace(/\b(text|timestamptz)\b/g, "TEXT")
      .replace("now()", "CURRENT_TIMESTAMP"),
  );
  expect(inSqlite).toEqual(statementsOf(settings).creation);
});

test.skipIf(!hasPostgres() && !process.env.VALICONF_TEST_ALL)(
  "the manual's grants are enough, and its edit by hand is noticed",
  async () => {
    const server = await startPostgres();
    const owner = new pg.Pool({ connectionString: server.url });
    const pool = new pg.Pool({ connectionString: server.url.replace("postgres@", "my_app@") });
    onTestFinished(async () => {
      await Promise.all([owner.end(), pool.end()]);
      await server.stop();
    });
    await owner.query("CREATE ROLE my_app LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC");
    await owner.query(setUp);

    const config = await loadConfig(z.object({ limit: z.number().default(100) }), {
      sources: [postgresStore(pool, { history: 2, interval: 20 })],
      watch: true,
    });
    onTestFinished(() => close(config));
    for (const limit of [1, 2, 3]) await batchAsync(config, () => config.limit.set(limit));
    expect((await history(config)).map(({ id }) => id)).toEqual([3, 2]);

    await owner.query(edit);
    await expect.poll(() => config.limit.get(), { timeout: 10_000 }).toBe(50);
  },
);
