// A real Postgres on loopback, with a free port and a temporary data folder, for the tests and the benchmark.
import {
  type ChildProcess,
  execFileSync,
  type SpawnOptions,
  spawn,
  spawnSync,
} from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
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

export function hasPostgres(): boolean {
  return !spawnSync(postgresProgram("initdb"), ["--version"]).error;
}

/** Postgres and PgBouncer refuse to run as root. */
export function asOrdinaryUser(folder: string): SpawnOptions {
  if (process.getuid?.() !== 0) return { cwd: folder };
  const [uid = 0, gid = 0] = ["-u", "-g"].map((flag) =>
    Number(execFileSync("id", [flag, "nobody"])),
  );
  chownSync(folder, uid, gid);
  return { cwd: folder, uid, gid };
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
    const ask = ["-q", "-h", "127.0.0.1", "-p", String(this.port), "-U", "postgres"];
    for (let tries = 1; tries <= 600; tries++) {
      // After a kill it does not start until the last of the old processes has gone.
      if (!this.isRunning()) this.child = spawn(postgresProgram("postgres"), flags, options);
      const [code] = await once(spawn(postgresProgram("pg_isready"), ask), "exit");
      if (code === 0) return;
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
