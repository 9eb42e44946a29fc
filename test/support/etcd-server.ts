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

const WITH_V3 = { env: { ...process.env, ETCDCTL_API: "3" } };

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

  /** Replaces the data of a cluster of one with a backup from `etcdctl snapshot save`, and leaves it stopped. */
  async restore(backup: string): Promise<void> {
    await this.kill();
    const flags = this.args.filter((flag) => /^--(name|data-dir|initial-)/.test(flag));
    const folder = flags.find((flag) => flag.startsWith("--data-dir=")) as string;
    rmSync(folder.slice("--data-dir=".length), { recursive: true });
    const tool = spawnSync("etcdutl", ["version"]).error ? "etcdctl" : "etcdutl";
    await promisify(execFile)(tool, ["snapshot", "restore", backup, ...flags], WITH_V3);
  }

  /** `SIGSTOP` makes it hang with its connections open, and `SIGCONT` wakes it. */
  signal(name: "SIGSTOP" | "SIGCONT"): void {
    this.child?.kill(name);
  }

  async ctl(...args: string[]): Promise<string> {
    const flags = ["--endpoints", this.url, "--command-timeout", "2s", ...this.access, ...args];
    return (await promisify(execFile)("etcdctl", flags, WITH_V3)).stdout;
  }
}

/** Runs `etcd grpc-proxy` in front of `hosts`. */
export async function startProxy(hosts: string[]): Promise<Member> {
  const [port] = await freePorts(1);
  const flags = [`--endpoints=${hosts.join()}`, `--listen-addr=127.0.0.1:${port}`];
  const proxy = new Member(`http://127.0.0.1:${port}`, ["grpc-proxy", "start", ...flags], []);
  try {
    await proxy.start();
  } catch (error) {
    await proxy.kill();
    throw error;
  }
  return proxy;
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
