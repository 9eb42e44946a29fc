// The etcd source, against a real server that demands TLS, a client certificate and a login.
import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { batchAsync, type ConfigNode, close, explain, loadConfig } from "valiconf";
import { type EtcdOptions, etcd } from "valiconf/etcd";
import { z } from "zod";
import { startEtcd } from "../../../test/support/etcd-server.ts";
import { explanationFields } from "../app/fields.ts";
import { failure, record } from "../app/record.ts";
import { until } from "../app/until.ts";

const schema = z.object({
  limit: z.number().min(1).default(100),
  hosts: z.array(z.string()).default([]),
  quotas: z.record(z.string(), z.number()).default({}),
});

type Config = ConfigNode<z.output<typeof schema>, z.input<typeof schema>>;

// One self-signed certificate serves as the authority's, the server's and the client's.
const certFile = resolve("cert.pem");
const keyFile = resolve("key.pem");
const REQUEST =
  "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=nobody " +
  "-addext subjectAltName=IP:127.0.0.1,DNS:localhost -keyout key.pem -out cert.pem";
execFileSync("openssl", REQUEST.split(" "), { stdio: "pipe" });

const cluster = await startEtcd({
  scheme: "https",
  flags: [
    `--cert-file=${certFile}`,
    `--key-file=${keyFile}`,
    `--trusted-ca-file=${certFile}`,
    "--client-cert-auth",
    "--bcrypt-cost=4",
  ],
  access: [`--cacert=${certFile}`, `--cert=${certFile}`, `--key=${keyFile}`],
});
const [member] = cluster.members;
const cert = readFileSync(certFile, "utf8");

const ACCESS = {
  // TLS takes a name, and not an address, for the server.
  hosts: member.url.replace("127.0.0.1", "localhost"),
  tls: { ca: cert, cert, key: readFileSync(keyFile, "utf8") },
  username: "root",
  password: "root-password",
};

const ACCOUNTS = [
  "user add root:root-password",
  "user grant-role root root",
  "user add reader:reader-password",
  "role add reading",
  "role grant-permission reading read / --prefix",
  "user grant-role reader reading",
  "auth enable",
];

const opened: Config[] = [];
const eventTypes = new Set<string>();

async function open(options: Omit<EtcdOptions, "hosts">, watch = false): Promise<Config> {
  eventTypes.clear();
  const config = await loadConfig(schema, {
    sources: [etcd({ ...ACCESS, ...options })],
    watch,
    onEvent: ({ type }) => eventTypes.add(type),
  });
  opened.push(config);
  return config;
}

function setLimit(config: Config, limit: number): Promise<void> {
  return batchAsync(config, () => config.limit.set(limit));
}

/** The marker is left out, as a later build may add to it. */
async function storedKeys(prefix: string): Promise<unknown[]> {
  const output = await member.ctl("get", "--prefix", prefix);
  const pairs = [...output.matchAll(/(.+)\n(.+)\n/g)];
  const values = pairs.filter(([, key]) => key !== `${prefix}/$valiconf`);
  return values.map(([, key, value]) => [key, JSON.parse(value)]);
}

try {
  for (const command of ACCOUNTS) await member.ctl(...command.split(" "));
  member.access.push("--user=root:root-password");

  await record("what is read and stored", async () => {
    await member.ctl("put", "/layout/hosts", "a,b");
    const config = await open({ prefix: "/layout" });
    const read = [config.get(), explanationFields(explain(config.hosts))];
    await batchAsync(config, () => {
      config.hosts.set(["c"]);
      config.quotas.set({ "a/b%": 1, c: 2 });
    });
    return [read, await storedKeys("/layout")];
  });

  await record("writes that are refused", async () => {
    const prefix = "/refusals";
    const config = await open({ prefix, maxOperations: 3 });
    const reader = await open({ prefix, username: "reader", password: "reader-password" });
    const setMany = (): void => config.quotas.set({ a: 1, b: 2, c: 3 });
    const errors = [
      await failure("async_required", () => config.limit.set(1)),
      await failure("validation", () => setLimit(config, 0)),
      await failure("too_large", () => batchAsync(config, setMany)),
      await failure("refused", () => setLimit(reader, 1)),
    ];
    await close(config);
    errors.push(await failure("closed", () => setLimit(config, 1)));
    return [errors, await storedKeys(prefix)];
  });

  await record("options that are refused", async () => [
    await failure("load", () => open({ prefix: "/login", password: "wrong" })),
    await failure("invalid_option", () => open({ prefix: "" })),
  ]);

  await record("an outage: timeout, heartbeat and cacheFile", async () => {
    const prefix = "/outage";
    const cacheFile = "cache.json";
    const writer = await open({ prefix, cacheFile, timeout: 1500 });
    await setLimit(writer, 5);
    const watcher = await open({ prefix, timeout: 1500, heartbeat: 100 }, true);
    await setLimit(writer, 6);
    await until("the watch to start", () => watcher.limit.get() === 6);

    const start = Date.now();
    try {
      // The server stops between the read and the commit.
      const unknown = await failure("commit_unknown", () =>
        batchAsync(writer, () => {
          member.signal("SIGSTOP");
          writer.limit.set(7);
        }),
      );
      await until("the heartbeat to fail", () => eventTypes.has("disconnected"));
      const beatTheDefaults = Date.now() - start < 9000;
      const away = await failure("load", () => open({ prefix, timeout: 100 }));
      const cached = await open({ prefix, cacheFile, timeout: 100 });
      const mode = statSync(cacheFile).mode;
      return { unknown, beatTheDefaults, away, cached: cached.get(), mode };
    } finally {
      member.signal("SIGCONT");
    }
  });
} finally {
  await Promise.all(opened.map((config) => close(config)));
  await cluster.stop();
}
