// Runs the examples of docs/sql.md, which are compiled beside this file, each as two instances.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import pg from "pg";
import { batchAsync, close, history, loadConfig, undo, update } from "valiconf";
import { z } from "zod";

const schema = z.object({ limit: z.number().default(100), note: z.string().default("") });
/** A client that took the document for JSON, or for SQL, would change this. */
const NOTE = 'it\'s "$1" \\ \0 \ud800';

/** How each library reads the table by itself, and how it closes the connection. */
const LIBRARIES = {
  drizzle: {
    names: async ({ db }) => (await db.execute("SELECT name FROM valiconf")).rows.map(nameOf),
    end: ({ db }) => db.$client.end(),
  },
  prisma: {
    async names({ adapter }) {
      const connection = await adapter.connect();
      const query = { sql: "SELECT name FROM valiconf", args: [], argTypes: [] };
      return (await connection.queryRaw(query)).rows.flat();
    },
    end: async ({ adapter }) => (await adapter.connect()).underlyingDriver().end(),
  },
  kysely: {
    names: async ({ db }) => (await db.selectFrom("valiconf").select("name").execute()).map(nameOf),
    end: ({ db }) => db.destroy(),
  },
  postgres: {
    names: async ({ sql }) => Array.from(await sql`SELECT name FROM valiconf`, nameOf),
    end: ({ sql }) => sql.end(),
  },
};

function nameOf(row) {
  return row.name;
}

/** The example as the page has it, but with a history. Each copy makes a connection of its own. */
function copyOf(library, instance) {
  const code = readFileSync(new URL(`${library}.js`, import.meta.url), "utf8");
  const withHistory = code.replace(/(postgresStore\([\s\S]*)\);\s*$/, "$1, { history: 10 });");
  assert.notEqual(withHistory, code);
  const file = new URL(`${library}-${instance}.js`, import.meta.url);
  writeFileSync(file, withHistory);
  return import(file);
}

async function until(holds) {
  for (let tries = 0; tries < 500 && !holds(); tries++) await setTimeout(20);
  assert(holds(), `it never held that ${holds}`);
}

/** Both read the row while it is locked, so the one that commits second must start again. */
async function race(configs) {
  let runs = 0;
  await admin.query("BEGIN; SELECT FROM valiconf FOR UPDATE");
  const writes = configs.map((config) =>
    batchAsync(config, () => {
      runs++;
      update(config.limit, (limit) => limit + 1);
    }),
  );
  await until(() => runs === 2);
  await admin.query("COMMIT");
  await Promise.all(writes);
  assert.equal(runs, 3);
}

async function check(library, { names, end }) {
  const examples = [await copyOf(library, 1), await copyOf(library, 2)];
  const configs = await Promise.all(
    examples.map(({ store }) => loadConfig(schema, { sources: [store], watch: true })),
  );
  const [first, second] = configs;
  const heard = [];
  second.note.subscribe((note) => heard.push(note));

  await batchAsync(first, () => first.note.set(NOTE));
  await until(() => heard.length > 0);
  assert.deepEqual(heard, [NOTE]);

  await race(configs);
  await until(() => configs.every((config) => config.limit.get() === 102));

  const afters = (await history(second)).map(({ changes }) => changes[0].after);
  assert.deepEqual(afters, [102, 101, NOTE]);
  await undo(second);
  assert.equal(second.limit.get(), 101);

  for (const config of configs) await close(config);
  for (const example of examples) {
    assert.deepEqual(await names(example), ["default"]);
    await end(example);
  }
}

const admin = new pg.Client(process.env.DATABASE_URL);
await admin.connect();
for (const [library, uses] of Object.entries(LIBRARIES)) {
  await check(library, uses);
  await admin.query("DROP TABLE valiconf, valiconf_history");
  console.log(
    `${library}: a write, a watch, a conflict, the history and an undo work on Postgres.`,
  );
}
await admin.end();
