// A real Postgres on loopback, with a free port and a temporary data folder, for the tests and the benchmark.
import {
  type ChildProcess,
  execFileSync,
  type SpawnOptions,
  spawn,
  spawnSync,
} from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { freePorts } from "./etcd-server.ts";

export const HOW_TO_GET_POSTGRES =
  "Install it with `apt-get install postgresql`, or put initdb and postgres on the PATH.";

/** Debian keeps the server's programs off the PATH. */
export function postgresProgram(name: string): string {
  const root = "/usr/lib/postgresql";
  const versions = existsSync(root) ? readdirSync(root).sort((a, b) => Number(b) - Number(a)) : [];
  return versions.map((version) => join(root, version, "bin", name)).find(existsSync) ?? name;
}

export const HOW_TO_GET_PGBOUNCER = "Install it with `apt-get install pgbouncer`.";

/** Debian's is only on root's PATH. */
const PGBOUNCER = existsSync("/usr/sbin/pgbouncer") ? "/usr/sbin/pgbouncer" : "pgbouncer";

export function hasPgBouncer(): boolean {
  return !spawnSync(PGBOUNCER, ["--version"]).error;
}

export function hasPostgres(): boolean {
  return !spawnSync(postgresProgram("initdb"), ["--version"]).error;
}

/** Postgres and PgBouncer refuse to run as root. */
function asOrdinaryUser(folder: string): SpawnOptions {
  if (process.getuid?.() !== 0) return { cwd: folder };
  const [uid = 0, gid = 0] = ["-u", "-g"].map((flag) =>
    Number(execFileSync("id", [flag, "nobody"])),
  );
  chownSync(folder, uid, gid);
  return { cwd: folder, uid, gid };
}

async function isReady(port: number): Promise<boolean> {
  const flags = ["-q", "-h", "127.0.0.1", "-p", String(port), "-U", "postgres"];
  const [code] = await once(spawn(postgresProgram("pg_isready"), flags), "exit");
  return code === 0;
}

export class Postgres {
  readonly url: string;
  private child: ChildProcess | undefined;

  constructor(
    readonly port: number,
    readonly folder: string,
  ) {
    this.url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  }

  async start(): Promise<void> {
    const flags = ["-D", "data", "-h", "127.0.0.1", "-p", String(this.port), "-k", ""];
    const options = { ...asOrdinaryUser(this.folder), stdio: "ignore" } as const;
    for (let tries = 1; tries <= 600; tries++) {
      // After a kill it does not start until the last of the old processes has gone.
      if (!this.isRunning()) this.child = spawn(postgresProgram("postgres"), flags, options);
      if (await isReady(this.port)) return;
      await setTimeout(50);
    }
    throw new Error("Postgres did not start");
  }

  /** As a crash: every connection ends at once, and the next start recovers from the log. */
  async kill(): Promise<void> {
    if (this.isRunning() && this.child?.kill("SIGQUIT")) await once(this.child, "exit");
  }

  async stop(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private isRunning(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }
}

export async function startPostgres(): Promise<Postgres> {
  const folder = mkdtempSync(join(tmpdir(), "valiconf-postgres-"));
  const flags = ["-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "-N"];
  const [port = 0] = await freePorts(1);
  const server = new Postgres(port, folder);
  try {
    execFileSync(postgresProgram("initdb"), flags, asOrdinaryUser(folder));
    await server.start();
  } catch (error) {
    await server.stop();
    throw error;
  }
  return server;
}

/** A pooler in transaction mode, with two connections to `server` for each database. */
export async function startPgBouncer(server: Postgres): Promise<{ port: number; stop(): void }> {
  const [port = 0] = await freePorts(1);
  const lines = [
    "[databases]",
    `* = host=127.0.0.1 port=${server.port} user=postgres`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = any",
    "pool_mode = transaction",
    "default_pool_size = 2",
    "server_round_robin = 1",
  ];
  const file = join(server.folder, "pgbouncer.ini");
  writeFileSync(file, lines.join("\n"));
  const child = spawn(PGBOUNCER, [file], { ...asOrdinaryUser(server.folder), stdio: "ignore" });
  const stop = (): void => void child.kill("SIGKILL");
  for (let tries = 1; tries <= 200; tries++) {
    if (await isReady(port)) return { port, stop };
    await setTimeout(50);
  }
  stop();
  throw new Error("PgBouncer did not start");
}
