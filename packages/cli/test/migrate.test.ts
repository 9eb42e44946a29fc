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

test("nothing is written if an environment would get other values", async () => {
  const files = { ".env": "APP_HOST=a\n", ".env.live": "APP_HOST=\n", ".apprc": "db: {}\n" };
  const { valiconf, text } = app(files);
  const { code, err } = await valiconf("migrate --write");
  expect([code, err]).toEqual([1, expect.stringContaining("would give live other values")]);
  for (const [name, old] of Object.entries(files)) expect(text(name)).toBe(old);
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
