// Runs a program on plain Node, with a new Postgres as its DATABASE_URL.
import { execFileSync } from "node:child_process";
import { startPostgres } from "../../../test/support/postgres-server.ts";

const server = await startPostgres();
try {
  const env = { ...process.env, DATABASE_URL: server.url };
  execFileSync(process.execPath, [process.argv[2]], { env, stdio: "inherit", timeout: 60_000 });
} finally {
  await server.stop();
}
