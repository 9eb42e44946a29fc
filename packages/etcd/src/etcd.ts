import { resolve } from "node:path";
import { ConfigError } from "@valiconf/core";
import { checkOptions, perObject } from "@valiconf/core/loader";
import {
  type Source,
  STORE_OPTIONS,
  type Store,
  type StoreContext,
  storeSource,
} from "@valiconf/load";
import type { EtcdOptions, Settings } from "./options.ts";
import type { PrefixState } from "./reads.ts";
import { Session } from "./session.ts";

/**
 * A config that a fleet shares through etcd. Write to it with `batchAsync`. It needs the `etcd3`
 * package.
 *
 * @example
 * const sources = [etcd({ hosts: "http://127.0.0.1:2379", prefix: "/my-app" })];
 * const config = await loadConfig(schema, { sources, watch: true });
 * await batchAsync(config, () => config.limit.set(100));
 */
export function etcd(options: EtcdOptions): Source {
  const settings = settle(options);
  const sessionOf = perObject((context: StoreContext) => new Session(settings, context));
  const store: Store<PrefixState> = {
    name: "etcd",
    async: true,
    location: settings.prefix,
    read: (context, isForWrite) => sessionOf(context).read(isForWrite),
    commit: (document, base, record, context) => sessionOf(context).commit(document, base, record),
    records: (_, context) => sessionOf(context).records.all(),
    watch: (changed, context) => sessionOf(context).watch(changed),
  };
  const { migrations, history, skipInvalid, secretKey } = options;
  return storeSource(store, { migrations, history, skipInvalid, secretKey });
}

function settle(options: EtcdOptions): Settings {
  checkOptions("etcd", options, {
    hosts: "any",
    prefix: "string",
    username: "string",
    password: "string",
    tls: "object",
    timeout: "number",
    heartbeat: "number",
    cacheFile: "string",
    optional: "boolean",
    maxOperations: "number",
    ...STORE_OPTIONS,
  });
  checkOptions("etcd: tls", options.tls ?? {}, { ca: "any", cert: "any", key: "any" });
  const { prefix, username, password, cacheFile } = options;
  const { timeout = 5000, heartbeat = 10_000, maxOperations = 128 } = options;
  const hosts = [options.hosts ?? []].flat().map((host) => String(host).replace(/\/$/, ""));
  const demand = (holds: unknown, reason: string): void => {
    if (!holds) throw new ConfigError("invalid_option", `etcd: ${reason}`);
  };
  demand(
    hosts.length && hosts.every((host) => /^(https?:\/\/)?[^\s/@,]+$/.test(host)),
    "hosts must be URLs such as http://127.0.0.1:2379, with no path or password",
  );
  demand(prefix, "a prefix is required, so that the config does not take in all of etcd");
  demand(!username === !password, "username and password go together");
  demand(!options.tls || !hosts.some((host) => host.startsWith("http:")), "tls needs https: hosts");
  demand(
    [timeout, heartbeat].every((time) => time > 0 && time < 2 ** 31),
    "timeout and heartbeat are milliseconds above 0",
  );
  // Without the slash, "/app" would also read "/app-2".
  return {
    ...options,
    hosts,
    prefix: prefix.replace(/\/?$/, "/"),
    cacheFile: cacheFile && resolve(cacheFile),
    timeout,
    heartbeat,
    maxOperations,
  };
}
