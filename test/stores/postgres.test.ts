import { postgresStore } from "@valiconf/sql";
import { describe } from "vitest";
import { settingsOf } from "../../packages/sql/src/options.ts";
import { creation } from "../../packages/sql/src/postgres/statements.ts";
import { poolTo, sharedServer, test } from "../../packages/sql/test/postgres.ts";
import { conformance } from "./conformance.ts";
import { sharing } from "./sharing.ts";

const server = sharedServer();
let made = 0;

const subject = (name, clientOf) => ({
  name,
  can: { sync: false, watch: true, records: true },
  options: { secretKey: Buffer.alloc(32, 1).toString("base64") },
  test,
  async create() {
    const pool = poolTo(server.port, { max: 3, idleTimeoutMillis: 500 });
    const table = `store_${made++}`;
    return {
      open: (options) => postgresStore(clientOf(pool), { table, interval: 50, ...options }),
      async put(document) {
        // An operator finds the tables made, as by an earlier run.
        for (const statement of creation(settingsOf("postgresStore", { table }))) {
          await pool.query(statement);
        }
        const upsert = `INSERT INTO ${table} (name, document) VALUES ('default', $1)
          ON CONFLICT (name) DO UPDATE SET document = $1`;
        await pool.query(upsert, [JSON.stringify(document)]);
      },
      takeAway: () => server.kill(),
      bringBack: () => server.start(),
    };
  },
});

conformance(subject("Postgres", (pool) => pool));

describe("Postgres with only query: sharing", () => {
  const bare = (pool) => ({ query: (text, values) => pool.query(text, values) });
  sharing(subject("Postgres with only query", bare), test);
});
