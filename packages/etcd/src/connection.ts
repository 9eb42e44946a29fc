import { setTimeout } from "node:timers/promises";
import { ConfigError, ConfigLoadError } from "@valiconf/core";
import type { Etcd3, IOptions } from "etcd3";
import { hangingUpAt } from "./hang-up.ts";
import type { Settings } from "./options.ts";

type Work<T> = (client: Etcd3, deadline: number) => Promise<T>;
type Policy = NonNullable<NonNullable<IOptions["faultHandling"]>["global"]>;

/** One member's client, with the calls under way on it. */
interface Link {
  client: Promise<Etcd3>;
  calls: Set<Promise<unknown>>;
  sockets: AbortController;
}

export const TOO_LARGE = /too large|too many operations|larger than max/;
export const FUTURE_REVISION = /required revision is a future revision/;
export const DENIED = /permission denied/;

/** Answers that would be the same from any member, at any time. */
const REFUSAL =
  /authentication failed|permission denied|authentication is not enabled|user name is empty/;

export function reasonOf(error: unknown): string {
  return String((error as Error).message ?? error)
    .replace(/^\d+ [A-Z_]+: /, "")
    .replace(/\.? Resolution note: *$/, "");
}

export function isRefusal(error: unknown): boolean {
  return REFUSAL.test(String(error));
}

function loadLibrary(): Promise<typeof import("etcd3")> {
  return import("etcd3").catch((cause: unknown) => {
    const message = "valiconf/etcd needs a client: npm install etcd3";
    throw new ConfigError("missing_package", message, cause);
  });
}

/**
 * A client of one member at a time. After a failure it is thrown away for a new one on the next
 * member, which also means a fresh login and no backoff carried over from a long outage.
 */
export class Connection {
  private link: Link | undefined;
  /** Random, so that a fleet spreads over the members. */
  private turn = Math.floor(Math.random() * 1000);

  constructor(
    readonly settings: Settings,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener("abort", () => this.drop());
  }

  /** Runs `work`, which must be safe to repeat, on one member after another until the timeout. */
  async retrying<T>(work: Work<T>, keepAlive = true): Promise<T> {
    const { hosts, timeout, prefix } = this.settings;
    // On a busy machine this takes seconds, which must not count as waiting for etcd.
    if (!this.link) await loadLibrary();
    const end = Date.now() + timeout;
    for (let tries = 1, first: unknown; ; tries++) {
      try {
        return await this.once(Math.min(end, this.deadlineOfMember()), work);
      } catch (error) {
        if (error instanceof ConfigError) throw error;
        first ??= error;
        if (isRefusal(error)) {
          const origin = { source: "etcd", name: prefix };
          throw new ConfigLoadError(`etcd refused: ${reasonOf(error)}`, origin, error);
        }
        const pause = tries < hosts.length ? 0 : Math.min(50 * tries, 500) * (0.5 + Math.random());
        if (Date.now() + pause >= end) {
          const reason = `no answer from ${hosts.join(", ")} within ${timeout} ms: ${reasonOf(first)}`;
          throw new ConfigLoadError(reason, { source: "etcd" }, first);
        }
        await setTimeout(pause, undefined, { signal: this.signal, ref: keepAlive }).catch(() => {});
      }
    }
  }

  async once<T>(deadline: number, work: Work<T>): Promise<T> {
    if (this.signal.aborted) throw new ConfigError("closed", "The config is closed");
    this.link ??= this.open(deadline);
    const { link } = this;
    const call = link.client.then((client) => work(client, deadline));
    link.calls.add(call);
    try {
      return await call;
    } catch (error) {
      // A member that turns down one request is well, and the watch on it can go on.
      const isWell = [TOO_LARGE, FUTURE_REVISION, DENIED].some((each) => each.test(String(error)));
      if (link === this.link && !isWell) this.drop();
      throw error;
    } finally {
      link.calls.delete(call);
    }
  }

  async drop(): Promise<void> {
    if (!this.link) return;
    const { client, calls, sockets } = this.link;
    this.link = undefined;
    // To cut off a commit would leave its outcome unknown.
    await Promise.allSettled(calls);
    await client.then((opened) => opened.close()).catch(() => {});
    sockets.abort();
  }

  /** A member that hangs must leave time for the others. */
  private deadlineOfMember(): number {
    return Date.now() + this.settings.timeout / Math.min(this.settings.hosts.length, 3);
  }

  private open(deadline: number): Link {
    const sockets = new AbortController();
    return { client: this.connect(deadline, sockets.signal), calls: new Set(), sockets };
  }

  private async connect(deadline: number, dropped: AbortSignal): Promise<Etcd3> {
    const { hosts, username, password, tls } = this.settings;
    const library = await loadLibrary();
    const pem = (text?: string | Uint8Array): Buffer | undefined =>
      text ? Buffer.from(text) : undefined;
    // The library would send a commit again after a timeout, so its own retries are off.
    const direct = { execute: async (call: () => unknown) => call() } as Policy;
    const options: IOptions = {
      hosts: hosts[this.turn++ % hosts.length] as string,
      credentials: tls && {
        rootCertificate: pem(tls.ca) as Buffer,
        certChain: pem(tls.cert),
        privateKey: pem(tls.key),
      },
      faultHandling: { global: direct, host: () => direct },
      grpcOptions: { ...hangingUpAt(dropped), "grpc.max_receive_message_length": -1 },
    };
    if (!username || !password) return new library.Etcd3(options);

    // The library logs in on a shared channel that it never closes. A failure there would back off
    // for minutes, so the member is first seen to be up.
    const probe = new library.Etcd3(options);
    try {
      await probe.maintenance.status({ deadline });
    } catch (error) {
      if (!isRefusal(error)) throw error;
    } finally {
      probe.close();
    }
    const callOptions = (): { deadline: number } => ({ deadline: this.deadlineOfMember() });
    return new library.Etcd3({ ...options, auth: { username, password, callOptions } });
  }
}
