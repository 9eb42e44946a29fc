import type { StoreOptions } from "@valiconf/load";

export interface EtcdOptions extends StoreOptions {
  /** The URL of a member, or of several. */
  hosts: string | readonly string[];
  /** Where the config's keys start, such as `"/my-app"`. */
  prefix: string;
  username?: string;
  password?: string;
  /** PEM text. An `https:` host with no `ca` is checked against Node's own authorities. */
  tls?: { ca?: string | Uint8Array; cert?: string | Uint8Array; key?: string | Uint8Array };
  /** Milliseconds to wait for a read, a commit or a sign of life. 5,000 by default. */
  timeout?: number;
  /** Milliseconds between checks that a watch is alive. 10,000 by default. */
  heartbeat?: number;
  /** Keeps the last good copy here, to start from when etcd is away or holds an invalid value. */
  cacheFile?: string;
  /** If etcd cannot be read, warn and go on with the last copy, or else the other sources. */
  optional?: boolean;
  /** The cluster's `--max-txn-ops`. 128 by default. */
  maxOperations?: number;
}

/** The options with their defaults filled in, and `prefix` ending in a slash. */
export interface Settings extends EtcdOptions {
  hosts: readonly string[];
  timeout: number;
  heartbeat: number;
  maxOperations: number;
}
