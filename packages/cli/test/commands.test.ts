import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { testNeeding } from "../../../test/needs.ts";
import { HOW_TO_GET_ETCD, hasEtcd } from "../../../test/support/etcd-server.ts";
import { ownEtcd } from "../../etcd/test/fleet.ts";
import { configFile, FILES, project, SCHEMAS } from "./project.ts";

const STORED =
  '[...defaultSources("app").slice(0, 2), fileStore("saved.json"), env({ prefix: "APP" }), argv()]';
const app = (library = "valibot", files = {}) =>
  project({ ...FILES, "valiconf.config.ts": configFile(SCHEMAS[library], STORED), ...files });

describe.each(Object.keys(SCHEMAS))("%s", (library) => {
  test("check shows each problem under its line", async () => {
    const { valiconf } = app(library, {
      "config/staging.yaml": "server:\n  port: 70000\ndb:\n  password: hunter2 # old\n",
    });
    expect(await valiconf("check --all-envs")).toEqual({
      code: 1,
      err: "",
      out: `production
✓ The config is valid

staging
✗ 2 problems in the config

  server.port  expected <= 65535, got 70000
    at config/staging.yaml:2:9
     2 |   port: 70000
       |         ^

  db.password  expected >= 8 characters, got [secret]
    at config/staging.yaml:4:13
     4 |   password: [secret]
       |             ^
`,
    });
  });

  test("set, get, explain and unset", async () => {
    const { valiconf, read } = app(library);
    expect((await valiconf("set server.port 81")).out).toBe("✓ server.port = 81 (was 80)\n");
    expect(await valiconf("set server.port 0")).toMatchObject({
      code: 1,
      err: expect.stringContaining(">= 1"),
    });
    expect((await valiconf("get server.port")).out).toBe("81\n");
    expect(
      (await valiconf("explain server.port --env staging", { APP_SERVER_PORT: "82" })).out,
    ).toBe(`server.port = 82
  from  env APP_SERVER_PORT
  over  saved.json:3:13: 81
  over  config/staging.yaml:2:9: 8080
  over  default: 80
`);
    await valiconf("unset server.port");
    expect(JSON.parse(read("saved.json"))).toEqual({});
  });

  test("diff lists a secret that differs, without showing it", async () => {
    expect((await app(library).json("diff staging production")).differences).toEqual(
      expect.arrayContaining([
        { path: "server.port", from: 8080, to: 80 },
        { path: "db.password", from: "[secret]", to: "[secret]" },
      ]),
    );
  });
});

test("secrets are masked unless revealed", async () => {
  const { valiconf, json } = app();
  for (const line of [
    "print",
    "explain db.password -e production",
    "diff staging production",
    "set db.password hunter2-new",
  ]) {
    const { out, err, code } = await valiconf(line);
    expect([code, out]).toEqual([0, expect.stringContaining("[secret]")]);
    expect(out + err).not.toContain("hunter2");
  }
  for (const line of ["get db", "get db.password"]) {
    expect(await valiconf(line)).toEqual({
      code: 2,
      out: "",
      err: expect.stringContaining("--reveal"),
    });
  }
  expect(await valiconf("get db.password --reveal")).toEqual({
    code: 0,
    out: "hunter2-new\n",
    err: "",
  });
  expect(await json("print")).toEqual({
    server: { port: 80 },
    level: "info",
    db: { url: "local", password: "[secret]" },
  });
});

test.each([
  ['{ "db": { "password": "hunter2-live", "url": 5, "pasword": "hunter2-typo" } }', '…"url": 5 …'],
  ['{ "db": { "url": "x", "password": ["hunter2-live"] } }', "[secret]"],
  ['{\n"password": hunter2-live\n}', '"password": ************'],
])("the line %j is shown without its secret", async (text, shown) => {
  const { out, err } = await app("valibot", { "config/production.json": text }).valiconf(
    "check --env production",
  );
  expect(out).toContain(shown);
  expect(out + err).not.toContain("hunter2");
});

test("check --json, with a variable to set and a warning", async () => {
  const { json } = app("valibot", {
    "config/default.yaml": "lvl: info\ndb: { url: x, password: hunter2-base }",
  });
  expect(await json("check")).toMatchObject({
    ok: false,
    environments: [
      {
        warnings: [expect.stringContaining('did you mean "level"')],
        error: {
          code: "validation",
          issues: [{ path: "level", rule: "required", origin: { name: "APP_LEVEL" } }],
        },
      },
    ],
  });
});

test("set converts text, and mends an invalid store", async () => {
  const { valiconf, read } = app("valibot", { "saved.json": '{ "level": "loud" }' });
  expect(await valiconf("set hosts a")).toMatchObject({
    code: 0,
    err: expect.stringContaining("level"),
  });
  expect((await valiconf("unset level")).code).toBe(0);
  await valiconf("set hosts a,b");
  await valiconf("set db.url 007");
  expect(JSON.parse(read("saved.json"))).toEqual({ hosts: ["a", "b"], db: { url: "007" } });
});

test("reading never saves a migration", async () => {
  const sources =
    '[...defaultSources("app"), fileStore("saved.json", { migrations: { 1: ({ port }) => ({ server: { port } }) } })]';
  const { valiconf, read, path } = app("valibot", {
    "saved.json": '{"port":1}',
    "valiconf.config.ts": configFile(SCHEMAS.valibot, sources),
  });
  expect((await valiconf("get server.port")).out).toBe("1\n");
  expect([
    read("saved.json"),
    readdirSync(path()).filter((name) => name.startsWith("saved")),
  ]).toEqual(['{"port":1}', ["saved.json"]]);
});

test.each([
  ["chek", "Did you mean check?"],
  ["get", "missing required argument"],
  ["get server.prot", "Did you mean server.port?"],
  ["check --env prodution", "There are: production, staging"],
  ["check --config none.ts", "none.ts does not exist"],
  ["check --config config/production.json", "default export"],
  ["set level info --config plain.mjs", "nowhere to save"],
  ["generate env --check", "--check needs --out"],
])("%s is wrong use", async (line, message) => {
  const { valiconf } = app("valibot", {
    "plain.mjs": `${SCHEMAS.valibot}\nexport default { schema, name: "app" };`,
  });
  expect(await valiconf(line)).toMatchObject({
    code: 2,
    out: "",
    err: expect.stringContaining(message),
  });
});

test("help has examples, and colour is for a terminal, or FORCE_COLOR", async () => {
  const { valiconf } = app();
  expect(await valiconf("set --help")).toMatchObject({
    code: 0,
    out: expect.stringContaining("$ valiconf set PATH VALUE"),
  });
  expect((await valiconf("check", { FORCE_COLOR: "1" })).out).toContain("\u001B[32m");
  expect((await valiconf("check", { NO_COLOR: "1" })).out).toBe("✓ The config is valid\n");
});

testNeeding(
  "etcd",
  hasEtcd(),
  HOW_TO_GET_ETCD,
)("set writes to etcd, and the command then exits", async () => {
  const {
    members: [member],
  } = await ownEtcd();
  const sources = `[...defaultSources("app"), etcd({ hosts: "${member.url}", prefix: "/app" })]`;
  const { valiconf } = app("valibot", {
    "valiconf.config.ts": `import { etcd } from "valiconf/etcd";\n${configFile(SCHEMAS.valibot, sources)}`,
  });
  await member.ctl("put", "/app/server/port", "many");
  expect((await valiconf("check")).out).toContain("from /app/server/port");
  expect((await valiconf("set server.port 81")).code).toBe(0);
  expect(await member.ctl("get", "/app/server/port")).toBe("/app/server/port\n81\n");
});

test("the environments are those of a folder and of a .env cascade", async () => {
  const sources = 'defaultSources("app", { dotenv: { cascade: true } })';
  const { valiconf, json } = project({
    ...FILES,
    ".env.example": "APP_LEVEL=\n",
    ".env.preview.local": "APP_LEVEL=loud\n",
    "valiconf.config.mjs": configFile(SCHEMAS.valibot, sources),
  });
  expect((await json("check --all-envs")).environments).toMatchObject([
    { environment: "preview", ok: false },
    { environment: "production", ok: true },
    { environment: "staging", ok: true },
  ]);
  expect((await valiconf("check -e preview")).out).toContain(".env.preview.local:1");
});
