import { writeFileSync } from "node:fs";
import { argv, dotenv, env, explain, file, fileStore, reset } from "@valiconf/node";
import { Command } from "commander";
import { describe, expect, test } from "vitest";
import yargs from "yargs/yargs";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";
import { described, libraries } from "../test/schema-libraries.ts";

const text = z.string().optional();
const schema = z.object({
  requireAuth: z.boolean().default(false),
  ssl: z.boolean().optional(),
  server: z.object({ port: z.number().default(80), host: text, name: text }).prefault({}),
  peers: z.array(z.object({ address: text })).optional(),
  levels: z.record(z.string(), z.string()).optional(),
});
const variables = (from) => env({ prefix: "APP", from });

function start(yaml, higher = [], options = {}, used = schema) {
  const box = sandbox({ "a.yaml": yaml });
  const sources = [file(box.path("a.yaml")), ...higher];
  return { box, loading: box.load(used, { sources, ...options }) };
}

describe("a slip of a declared name", () => {
  test.each([
    ["requireAuht: true", 'did you mean "requireAuth"?'],
    ["require_auth: true", 'did you mean "requireAuth"?'],
    ["SSL: true", 'did you mean "ssl"?'],
    ["sever: { port: 1 }", 'did you mean "server"?'],
    ["port: 1", 'write "port" under server'],
    ["server.prot: 1", 'write "port" under server'],
    ["server: { requireAuth: true }", 'write "requireAuth" at the top level'],
    ["peers: [{ adress: a }]", 'did you mean "address"?'],
  ])("is refused in a file: %s", async (yaml, advice) => {
    const { box, loading } = start(yaml);
    expect((await failure(loading)).issues).toMatchObject([
      { rule: "unknown_key", message: `unknown key, ${advice}`, origin: { line: 1 } },
    ]);
    expect(box.warnings()).toEqual([]);
  });

  test.each([
    ["APP_REQUIRE_AUTH", variables({ APP_REQUIRE_AUHT: "1" })],
    ["APP_SERVER_PORT", variables({ APP_PORT: "1" })],
    ["APP_REQUIRE_AUTH", variables({ APP_SERVER_REQUIRE_AUTH: "1" })],
    ["APP_SERVER_HOST", variables({ APP_SERVER_HOTS_FILE: "/none" })],
    ["--require-auth", argv({ args: ["--require-auht"] })],
  ])("is refused for %s", async (meant, source) => {
    const { message } = await failure(start("{}", [source]).loading);
    expect(message).toContain(`did you mean ${meant}?`);
  });

  test.each([
    "name: my-app",
    "ssh: true",
    "server: { host2: a, _port: 1 }",
    "servers: [a]",
    "peers: [{ ssl: true }]",
    "server.threads: 4",
    "server: { prot: 1, port: 2 }",
  ])("is not seen in %s, which only warns", async (yaml) => {
    const { box, loading } = start(yaml);
    await loading;
    expect(box.warnings()[0]).toContain("unknown key");
  });

  test("only warns where a higher layer sets all that it was meant to", async () => {
    const higher = () => [variables({ APP_SERVER_PORT: "2" })];
    expect((await start("sever: { port: 1 }", higher()).loading).server.port.get()).toBe(2);
    expect((await failure(start("sever: { host: a }", higher()).loading)).path).toBe("sever");
  });

  test("is refused where only a lower layer has the declared name", async () => {
    const { loading } = start("server: { port: 1 }", [variables({ APP_SERVER_PROT: "2" })]);
    expect((await failure(loading)).origin.name).toBe("APP_SERVER_PROT");
  });

  test("is not looked for among other programs' variables, or under unknownKeys", async () => {
    const other = start("{}", [env({ from: { PORT: "1", REQUIRE_AUHT: "1" } })]);
    expect((await other.loading).server.port.get()).toBe(80);
    const { box, loading } = start("port: 1", [], { unknownKeys: "warn" });
    await loading;
    expect(box.warnings()).toHaveLength(1);
  });

  test("only warns in a store, and a reset may not uncover one below it", async () => {
    const stored = '{ "requireAuht": true, "server": { "port": 2 } }';
    const box = sandbox({ "a.yaml": "server: { prot: 1 }", "s.json": stored });
    const sources = [file(box.path("a.yaml")), fileStore(box.path("s.json"))];
    const config = await box.load(schema, { sources });
    expect(box.warnings()).toHaveLength(2);
    config.server.port.set(3);
    expect(() => reset(config.server.port)).toThrow('did you mean "port"?');
  });

  test("is found by a reset of the saved section that hid it", async () => {
    const box = sandbox({ "a.yaml": "{}" });
    const sources = [file(box.path("a.yaml")), fileStore(box.path("s.json"))];
    (await box.load(schema, { sources })).server.set({ port: 2 });
    writeFileSync(box.path("a.yaml"), "server: { prot: 1 }");
    const config = await box.load(schema, { sources });
    expect(() => reset(config.server)).toThrow('did you mean "port"?');
    expect((await box.load(schema, { sources })).server.port.get()).toBe(2);
  });

  test("includes a variable inside an old section that cannot be converted", async () => {
    const renamed = { listen: { to: "server.port", convert: (old) => old.port } };
    const { loading } = start("{}", [variables({ APP_LISTEN_PORT: "1" })], { renamed });
    expect((await failure(loading)).message).toContain("did you mean APP_SERVER_PORT?");
  });

  // Yup keeps undeclared keys and does not say which they are.
  test.each(libraries.filter(({ name }) => name !== "Yup"))("is refused by $name", async (kit) => {
    const used = kit.schemaOf({ port: kit.s.number() });
    const box = sandbox({ "a.yaml": "port: 1", "b.yaml": "prot: 2" });
    const sources = [file(box.path("a.yaml")), file(box.path("b.yaml"))];
    expect((await failure(box.load(used, { sources }))).path).toBe("prot");
  });
});

describe("a dotted key", () => {
  test.each([
    ["a.yaml", "server.port: 1\nserver: { host: a }\nlevels.org.example: 1.10"],
    ["a.json", '{"server.port": 1, "server": {"host": "a"}, "levels.org.example": "1.10"}'],
    ["a.toml", '"server.port" = 1\n"levels.org.example" = "1.10"\n[server]\nhost = "a"'],
  ])("is read as a path in %s, and keeps its line", async (name, content) => {
    const box = sandbox({ [name]: content });
    const config = await box.load(schema, { sources: [file(box.path(name))] });
    expect(config.server.get()).toEqual({ port: 1, host: "a" });
    expect(config.levels.get()).toEqual({ "org.example": "1.10" });
    expect(explain(config.server.port).origin.line).toBe(1);
    expect(box.warnings()).toEqual([]);
  });

  test("may not repeat a nested one", async () => {
    const { message } = await failure(start("server: { port: 1 }\nserver.port: 2").loading);
    expect(message).toMatch(/a\.yaml:2:.*server\.port is set twice/);
  });

  test("stays whole where the schema takes it so", async () => {
    const used = { "a.b": z.number(), a: { b: z.number().default(0) } };
    expect((await start("a.b: 1", [], {}, used).loading).get()).toEqual({ "a.b": 1, a: { b: 0 } });
  });
});

test.each(described)(
  "a list in place of an object is refused by $name",
  async ({ s, schemaOf }) => {
    const used = schemaOf({ db: s.record(s.object({ host: s.string() })) });
    const { loading } = start("db:\n  - host: live", [], { unknownKeys: "ignore" }, used);
    expect(await failure(loading)).toMatchObject({ path: "db", rule: "type" });
  },
);

test.each(libraries)("a list for an object of optional keys is refused by $name", async (kit) => {
  const used = kit.schemaOf({ db: kit.s.object({ host: kit.s.optional(kit.s.string()) }) });
  const { loading } = start("db:\n  - host: live", [], {}, used);
  expect((await failure(loading)).path).toBe("db");
});

test("a list for an object only warns in a store", async () => {
  const { s, schemaOf } = described.find(({ name }) => name === "Valibot");
  const box = sandbox({ "s.json": '{ "tags": [1] }' });
  const sources = [fileStore(box.path("s.json"))];
  await box.load(schemaOf({ tags: s.record(s.number()) }), { sources });
  expect(box.warnings()).toEqual([expect.stringContaining("tags: expected object")]);
});

test.each([
  ["commander", (words) => new Command().option("--no-banner").parse(words, { from: "user" })],
  ["yargs", (words) => yargs(words).parseSync()],
])("--no-banner from %s sets noBanner", async (_, parse) => {
  const used = { noBanner: z.boolean().default(false) };
  const load = async (words) =>
    (await start("{}", [argv({ args: parse(words) })], {}, used).loading).noBanner.get();
  expect([await load(["--no-banner"]), await load([])]).toEqual([true, false]);
});

test("a key is no slip of one in a union's branch that was not taken", async () => {
  const box = sandbox({ "a.yaml": "widget: image\nhint: Pick one" });
  const widget = z.union([z.string(), z.object({ hint: z.string() })]);
  const config = await box.load({ widget }, { sources: [file(box.path("a.yaml"))] });
  expect(config.get()).toEqual({ widget: "image" });
  expect(box.warnings()).toEqual([expect.stringContaining("hint: unknown key")]);
});

test("one error lists each text that may be misread", async () => {
  const box = sandbox({ ".env": "APP_SERVER_HOST=a#b\nAPP_SERVER_NAME=c#d\n" });
  const sources = [dotenv(box.path(".env"), { prefix: "APP" })];
  const { message } = await failure(box.load(schema, { sources }));
  expect(message).toMatch(/APP_SERVER_HOST.*\n.*APP_SERVER_NAME/);
});
