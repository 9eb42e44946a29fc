// Real etcd servers on loopback, with free ports and a temporary data folder, for the tests, the
// benchmark and the fleet example.
import { type ChildProcess, execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";

export const HOW_TO_GET_ETCD =
  "Put etcd and etcdctl on the PATH: `apt-get install etcd-server etcd-client`, or `brew install etcd`.";

export function hasEtcd(): boolean {
  return !spawnSync("etcd", ["--version"]).error && !spawnSync("etcdctl", ["version"]).error;
}

export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

export class Member {
  private child: ChildProcess | undefined;

  constructor(
    readonly url: string,
    private readonly args: string[],
    /** Flags that etcdctl needs to reach it. */
    public access: string[],
  ) {}

  async start(): Promise<void> {
    this.child = spawn("etcd", this.args, { stdio: "ignore" });
    for (let tries = 1; ; tries++) {
      try {
        await this.ctl("get", "ready");
        return;
      } catch (error) {
        if (tries === 30 || this.child.exitCode !== null) throw error;
        await setTimeout(50);
      }
    }
  }

  async kill(): Promise<void> {
    const { child } = this;
    if (child?.exitCode === null && child.signalCode === null && child.kill("SIGKILL"))
      await once(child, "exit");
  }

  /** `SIGSTOP` makes it hang with its connections open, and `SIGCONT` wakes it. */
  signal(name: "SIGSTOP" | "SIGCONT"): void {
    this.child?.kill(name);
  }

  async ctl(...args: string[]): Promise<string> {
    const flags = ["--endpoints", this.url, "--command-timeout", "2s", ...this.access, ...args];
    const options = { env: { ...process.env, ETCDCTL_API: "3" } };
    return (await promisify(execFile)("etcdctl", flags, options)).stdout;
  }
}

export interface Cluster {
  members: Member[];
  hosts: string[];
  stop(): Promise<void>;
}

export interface ClusterOptions {
  size?: number;
  scheme?: "http" | "https";
  flags?: string[];
  access?: string[];
}

export async function startEtcd({
  size = 1,
  scheme = "http",
  flags = [],
  access = [],
}: ClusterOptions = {}): Promise<Cluster> {
  const folder = mkdtempSync(join(tmpdir(), "valiconf-etcd-"));
  const ports = await freePorts(size * 2);
  const peers = ports.slice(size).map((port) => `http://127.0.0.1:${port}`);
  const members = peers.map((peer, index) => {
    const url = `${scheme}://127.0.0.1:${ports[index]}`;
    const settings = {
      name: `m${index}`,
      "data-dir": join(folder, `m${index}`),
      "listen-client-urls": url,
      "advertise-client-urls": url,
      "listen-peer-urls": peer,
      "initial-advertise-peer-urls": peer,
      "initial-cluster": peers.map((other, at) => `m${at}=${other}`).join(),
      "heartbeat-interval": 50,
      "election-timeout": 500,
    };
    return new Member(
      url,
      [...Object.entries(settings).map(([name, value]) => `--${name}=${value}`), ...flags],
      access,
    );
  });
  const stop = async (): Promise<void> => {
    await Promise.all(members.map((member) => member.kill()));
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    await Promise.all(members.map((member) => member.start()));
  } catch (error) {
    await stop();
    throw error;
  }
  return { members, hosts: members.map(({ url }) => url), stop };
}
