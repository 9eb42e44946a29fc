// Has the build in dist/ write every kind of store into the new folder that the argument names.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import pg from "pg";
import { etcd } from "valiconf/etcd";
import {
  batchAsync,
  close,
  fileStore,
  loadConfig,
  localStorageStore,
  reset,
  undo,
  values,
} from "valiconf/node";
import { postgresStore, sqliteStore } from "valiconf/sql";
import { base, migrations, schema, secretKey } from "../../packages/node/test/fixtures/subject.ts";
import { startEtcd } from "../../test/support/etcd-server.ts";
import { postgresProgram, startPostgres } from "../../test/support/postgres-server.ts";

const [folder] = process.argv.slice(2);

const JSON_TEXT = '{\n  "dark": true\n}\n';
const YAML_TEXT = "# Mine\ndark: true\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

/** Each file as its owner left it, before a migration. */
const FILES = {
  "store.json": JSON_TEXT,
  "store.jsonc": `// Mine\n${JSON_TEXT}`,
  "store.json5": "// Mine\n{\n  dark: true,\n}\n",
  "store.yaml": YAML_TEXT,
  "store.toml": "# Mine\ndark = true\n",
  "utf-8-marked.json": `\uFEFF${JSON_TEXT.replaceAll("\n", "\r\n")}`,
  "utf-16le-marked.json": utf16(`\uFEFF${JSON_TEXT}`),
  "utf-16be-marked.yaml": utf16(`\uFEFF${YAML_TEXT}`).swap16(),
  "utf-16le.yaml": utf16(YAML_TEXT),
  "utf-16be.json": utf16(JSON_TEXT).swap16(),
};

async function fill(store, { isPage = false } = {}) {
  const config = await loadConfig(schema, { sources: [values(base), store] });
  const write = (reason, change) => batchAsync(config, change, { by: "ada", reason });
  await write("Secrets", () => {
    // A page refuses to save a secret.
    if (isPage) return;
    config.password.set("hunter2");
    config.apiToken.set("t-123");
  });
  await write("Kinds", () => {
    config.theme.set("dark");
    config.title.set('Zoë’s "😀" ${HOME} #1');
    config.since.set(new Date("2030-01-02T03:04:05Z"));
    config.quota.set(9007199254740993n);
    config.hosts.set([{ name: "a" }, { name: "b", port: 81 }]);
  });
  await write("Whole", () => config.limits.set({ "a.example/100%": 3 }));
  await write("Cleared", () => config.db.replica.set(undefined));
  // Each of these leaves another of the marker's `modes`.
  await write("Copied", () => {
    config.pool.set(undefined);
    config.pool.max.set(5);
  });
  await write("Restored", () => {
    config.retries.set({ write: 4 });
    reset(config.retries.read);
  });
  await write("Null", () => {
    config.proxy.set(null);
    config.proxy.host.set("new");
  });
  await write("Item", () => config.mirrors[1].weight.set(9));
  await write("Port", () => config.db.port.set(5433));
  await write("Mistake", () => config.db.port.set(1));
  // A page keeps no history.
  if (isPage) await write("Back", () => config.db.port.set(5433));
  else await undo(config, undefined, { by: "bob" });
  await close(config);
}

function save(name, data) {
  writeFileSync(join(folder, name), `${JSON.stringify(data, null, 2)}\n`);
}

mkdirSync(folder);
for (const [name, content] of Object.entries(FILES)) {
  writeFileSync(join(folder, name), content);
  // Nothing in a file with no byte-order mark tells its encoding.
  const [, encoding] = /^(utf-16.e)\./.exec(name) ?? [];
  await fill(fileStore(join(folder, name), { migrations, history: 50, encoding }));
  rmSync(join(folder, `${name}.v0.bak`));
}

const cluster = await startEtcd();
try {
  const cacheFile = join(folder, "etcd-cache.json");
  await fill(etcd({ hosts: cluster.hosts, prefix: "/app", cacheFile, history: 50 }));
  const { kvs } = JSON.parse(await cluster.members[0].ctl("get", "--prefix", "", "-w", "json"));
  const text = (base64) => Buffer.from(base64, "base64").toString();
  save("etcd-keys.json", Object.fromEntries(kvs.map(({ key, value }) => [text(key), text(value)])));
} finally {
  await cluster.stop();
}

const sqlOptions = { migrations, history: 50, secretKey };
const database = new Database(join(folder, "sqlite.db"));
await fill(sqliteStore(database, sqlOptions));
database.close();

const server = await startPostgres();
const pool = new pg.Pool({ connectionString: server.url });
try {
  await fill(postgresStore(pool, sqlOptions));
  const flags = ["--no-owner", "--file", join(folder, "postgres.sql"), server.url];
  execFileSync(postgresProgram("pg_dump"), flags);
} finally {
  await pool.end();
  await server.stop();
}

const items = new Map([["app", JSON_TEXT]]);
globalThis.document = {};
globalThis.localStorage = {
  getItem: (key) => items.get(key) ?? null,
  setItem: items.set.bind(items),
};
await fill(localStorageStore("app", { migrations }), { isPage: true });
save("local-storage.json", Object.fromEntries(items));
