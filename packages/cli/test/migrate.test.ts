import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { testNeeding } from "../../../test/needs.ts";
import { HOW_TO_GET_ETCD, hasEtcd } from "../../../test/support/etcd-server.ts";
import { ownEtcd } from "../../etcd/test/fleet.ts";
import { sandbox } from "../../node/test/sandbox.ts";
import { project } from "./project.ts";

function app(files, sources = 'defaultSources("app", { dotenv: { cascade: true } })') {
  const box = project({
    ...files,
    "valiconf.config.mjs": `import { defaultSources, file, fileStore } from "valiconf/node";
      import { etcd } from "valiconf/etcd";
      import { z } from "zod";
      const part = (keys) => z.object(keys).partial();
      export default {
        schema: part({
          server: part({ name: z.string(), port: z.number() }),
          database: part({ url: z.string(), password: z.string() }),
          nodes: z.array(part({ address: z.string() })),
          timeoutMs: z.number(),
        }).required({ database: true }),
        secrets: ["database.password"],
        renamed: {
          host: "server.name",
          address: "server.name",
          db: "database",
          "net.port": "server.port",
          peers: "nodes",
          "peers.*.ip": "nodes.*.address",
          timeout: { to: "timeoutMs", schema: z.number(), convert: (seconds) => seconds * 1000 },
        },
        obsolete: { token: "It is not needed" },
        sources: ${sources},
      };`,
  });
  return { ...box, text: (name) => readFileSync(box.path(name), "utf8") };
}

test("the files of every environment change once, and only with --write", async () => {
  const changes = {
    "base.toml": [
      "# Storage\n[db] # main\nurl = 'a'\n\n[[peers]]\nip = '1' # first\n",
      "# Storage\n[database] # main\nurl = 'a'\n\n[[nodes]]\naddress = '1' # first\n",
    ],
    "config/default.yaml": [
      "extends: ../base.toml\nserver:\n  port: 80\n# Public\nhost: 1.10 # yes\ntimeout: 5 # slow\ntoken: hunter0\n",
      "extends: ../base.toml\nserver:\n  port: 80\n  # Public\n  name: 1.10 # yes\ntimeoutMs: 5000 # slow\n",
    ],
    "config/production.yaml": [
      "db:\r\n  # was hunter1\r\n  password: hunter2\r\n  url: ${ONLY_IN_PRODUCTION}\r\n",
      "database:\r\n  # was hunter1\r\n  password: hunter2\r\n  url: ${ONLY_IN_PRODUCTION}\r\n",
    ],
    "config/test.toml": ["[net]\nport = 1\n", "\n[server]\nport = 1\n"],
    "config/staging.json": [
      '{\n  "host": "beaten",\n  "server": { "name": "s" }\n}\n',
      '{\n  "server": { "name": "s" }\n}\n',
    ],
    ".env": [
      "OTHER=hunter3\nexport APP_HOST=hidden\n",
      "OTHER=hunter3\nexport APP_SERVER_NAME=hidden\n",
    ],
    ".env.local": ["APP_HOST='a' # mine\nAPP_TOKEN=hunter4\n", "APP_SERVER_NAME='a' # mine\n"],
    ".env.preview": [
      'APP_TIMEOUT=2\nAPP_DB_PASSWORD="hunter5\nhunter6"\n',
      'APP_TIMEOUT_MS=2000\nAPP_DATABASE_PASSWORD="hunter5\nhunter6"\n',
    ],
  };
  const all = Object.entries(changes);
  const { valiconf, json, text } = app(Object.fromEntries(all.map(([name, [old]]) => [name, old])));

  const shown = await valiconf("migrate");
  expect(shown).toMatchObject({ code: 0, err: "" });
  expect(shown.out).toContain("-APP_TIMEOUT=2\n");
  expect(shown.out).toContain("+  name: 1.10");
  expect(shown.out).not.toContain("hunter");
  for (const [name, [old]] of all) expect(text(name)).toBe(old);

  const written = await json("migrate --write --reveal");
  expect(written).toMatchObject({ ok: true, written: true, byHand: [] });
  expect(JSON.stringify(written.changes)).toContain("hunter2");
  for (const [name, [, next]] of all) expect(text(name)).toBe(next);
  expect((await valiconf("migrate")).out).toBe("Nothing to change\n");
});

test("what cannot be changed is listed, and the rest is changed", async () => {
  const home = sandbox({ "app.json": '{ "host": "h" }' });
  const { valiconf, text, path } = app(
    {
      "config/default.yaml": "timeout: ${SECONDS:-1}\ndb:\n  url: ${APP_HOST}\n",
      "config/local.cjs": "module.exports = { host: 'x' };",
      "package.json": '{ "host": "not ours", "app": { "db": {} } }',
      ".env": "APP_HOST=a\nAPP_DB_PASSWORD=encrypted:abc\n",
    },
    `[file(${JSON.stringify(home.path("app.json"))}), file("wide.json"), ...defaultSources("app", { scripts: true })]`,
  );
  writeFileSync(path("wide.json"), '\uFEFF{ "db": {} }', "utf16le");
  const { out } = await valiconf("migrate --write --json", { APP_TIMEOUT: "3" });
  expect(JSON.parse(out).byHand.map(({ reason }) => reason)).toEqual([
    "the file is outside the project",
    "its value must be converted, and is not written out here",
    "script files are not edited",
    "a value refers to ${APP_HOST}",
    "it is not in a config file",
  ]);
  expect(text("package.json")).toBe('{ "host": "not ours", "app": { "database": {} } }');
  expect(text(".env")).toBe("APP_HOST=a\nAPP_DATABASE_PASSWORD=encrypted:abc\n");
  expect(readFileSync(path("wide.json"), "utf16le")).toBe('\uFEFF{ "database": {} }');
});

test("each .env file means what it meant, blank lines too", async () => {
  const { valiconf, text } = app({
    ".env":
      "APP_HOST=shop\nAPP_SERVER_NAME=\n\n# Heading\n\n# Its own\nAPP_TOKEN=x # and this\nAPP_DB_URL=\nAPP_DATABASE_URL=a\n",
    ".env.local": "APP_HOST=mine\n",
    ".env.live": "APP_HOST=\nAPP_TIMEOUT=\n",
  });
  await valiconf("migrate --write");
  expect([".env", ".env.local", ".env.live"].map(text)).toEqual([
    "APP_SERVER_NAME=shop\n\n# Heading\n\nAPP_DATABASE_URL=a\n",
    "APP_SERVER_NAME=mine\n",
    "APP_SERVER_NAME=\nAPP_TIMEOUT_MS=\n",
  ]);
});

test("a pasted key with a stray comma is passed over", async () => {
  const pem = `OTHER="${`\\n${"A".repeat(64)}`.repeat(40)}",\n`;
  const { valiconf, text } = app({ ".env": `APP_HOST=a\n${pem}` });
  await valiconf("migrate --write");
  expect(text(".env")).toBe(`APP_SERVER_NAME=a\n${pem}`);
});

test("sections under both names are joined, and an empty old one goes", async () => {
  const yaml = "net:\n  # port: 1\ndb:\n  url: a # one\n  password: b\ndatabase: {}\n";
  const { valiconf, text } = app({ "app.yaml": yaml });
  await valiconf("migrate --write");
  expect(text("app.yaml")).toBe("database:\n  url: a # one\n  password: b\n");
});

test("two old keys with one new name are both left, and a key that cannot move stops no other", async () => {
  const yaml = "host: a\naddress: b\ntimeout: ${SECONDS:-1}\n";
  const { json, text } = app({ "app.yaml": `${yaml}token: x\n` });
  const { byHand } = await json("migrate --write");
  expect(byHand.filter(({ reason }) => reason.includes("two old keys"))).toHaveLength(2);
  expect(text("app.yaml")).toBe(yaml);
});

test("the diff shows comments and values, but for those that may be secret", async () => {
  const { valiconf } = app({
    "app.yaml": "# Where we live\nhost: shop # public\n# password: hunter1\ntimeoutMs: 5\n",
    ".env": "APP_TIMEOUT_MS=7 # quick\nAPP_HOST=mine\nOTHER=hunter2 # was hunter3\n",
  });
  const { out } = await valiconf("migrate");
  for (const words of ["# Where we live", "shop # public", "APP_TIMEOUT_MS=7 # quick"])
    expect(out).toContain(words);
  expect(out).not.toContain("hunter");
});

test("a run that fails midway names the files that it has changed", async () => {
  const files = { "a.yaml": "db: {}\n", "b.yaml": "db: {}\n", "b.yaml.lock": "not a lock" };
  const { valiconf } = app(files, '[file("a.yaml"), file("b.yaml")]');
  const { code, err } = await valiconf("migrate --write");
  expect([code, err]).toEqual([1, expect.stringContaining("Changed a.yaml before this failed")]);
});

test.each([1, 2])("another program's write during reading %i is kept", async (turn) => {
  const rival = `{ name: "rival", async load() {
    const { writeFileSync } = await import("node:fs");
    globalThis.turn = (globalThis.turn ?? 0) + 1;
    if (globalThis.turn === ${turn}) writeFileSync("s.json", '{ "db": {}, "timeoutMs": 1 }');
    return {};
  } }`;
  const { valiconf, text } = app({ "s.json": '{ "db": {} }' }, `[fileStore("s.json"), ${rival}]`);
  expect((await valiconf("migrate --write")).code).toBe(0);
  expect(text("s.json")).toBe('{ "database": {}, "timeoutMs": 1 }');
});

test("a file store's sealed secret moves, and stays sealed", async () => {
  const sources = `[fileStore("s.yaml", { secretKey: "${Buffer.alloc(32, 1).toString("base64")}" })]`;
  const old = `import { fileStore } from "valiconf/node";
    import { z } from "zod";
    export default { schema: { db: { password: z.string().optional() } }, sources: ${sources} };`;
  const { valiconf, json, text } = app({ "old.mjs": old }, sources);
  await valiconf("set db.password hunter2 -c old.mjs");
  expect(await json("migrate --write")).toMatchObject({ ok: true, byHand: [] });
  expect(text("s.yaml")).toMatch(/^database:/m);
  expect(text("s.yaml")).not.toContain("hunter2");
  expect(await json("print --reveal")).toEqual({ database: { password: "hunter2" } });
});

test("a file store changes with its marker, but not while it has a migration to run", async () => {
  const stored = "# Mine\nhost: a\n$valiconf:\n  format: 1\n  removed: [[db, url]]\n";
  const current = app({ "store.yaml": stored }, '[fileStore("store.yaml")]');
  expect(await current.json("migrate --write")).toMatchObject({ byHand: [] });
  expect(current.text("store.yaml")).toBe(
    "$valiconf:\n  format: 1\n  removed: [[database, url]]\nserver:\n  # Mine\n  name: a\n",
  );

  const sources = '[fileStore("store.yaml", { migrations: { 1: (data) => data } })]';
  const behind = app({ "store.yaml": stored }, sources);
  expect((await behind.valiconf("migrate --write")).out).toContain("last migration");
  expect(behind.text("store.yaml")).toBe(stored);
});

testNeeding(
  "etcd",
  hasEtcd(),
  HOW_TO_GET_ETCD,
)("etcd is changed", async () => {
  const {
    members: [member],
  } = await ownEtcd();
  const sources = `[etcd({ hosts: "${member.url}", prefix: "/app" })]`;
  const { valiconf, json } = app(
    {
      "old.mjs": `import { etcd } from "valiconf/etcd";
      import { z } from "zod";
      const schema = z.object({ timeout: z.number().optional(), db: z.object({ password: z.string() }).optional() });
      export default { schema, sources: ${sources} };`,
    },
    sources,
  );
  await valiconf("set timeout 5 -c old.mjs");
  await valiconf(["set", "db", '{ "password": "hunter2" }', "-c", "old.mjs"]);

  const { out } = await valiconf("migrate --write");
  expect(out).toContain('+  "timeoutMs": 5000');
  expect(out).not.toContain("hunter2");
  expect(await valiconf("check --strict")).toMatchObject({
    code: 0,
    out: "✓ The config is valid\n",
  });
  expect(await json("print --reveal")).toEqual({
    timeoutMs: 5000,
    database: { password: "hunter2" },
  });
});
