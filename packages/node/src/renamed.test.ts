import { createServer } from "node:http";
import { fromJsonSchema } from "@valiconf/json-schema";
import {
  argv,
  dotenv,
  env,
  explain,
  file,
  http,
  redact,
  secretsDirectory,
  values,
} from "@valiconf/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";
import { described } from "../test/schema-libraries.ts";

const numberAt = { type: "object", properties: { port: { type: "number" } } };
const schemas = [
  ...described.map(({ name, s, schemaOf }) => [
    name,
    schemaOf({ server: s.object({ port: s.number() }) }),
  ]),
  ["JSON Schema", fromJsonSchema({ type: "object", properties: { server: numberAt } })],
  [
    "a wrapper",
    z.preprocess((given) => given, z.object({ server: z.object({ port: z.number() }) })),
  ],
];

describe.each(schemas)("%s", (_, schema) => {
  const options = { renamed: { listen: "server.port" }, unknownKeys: "error" };

  test.each([
    ["a.yaml:1:9", "server.port", (path) => file(path("a.yaml"))],
    ["APP_LISTEN", "APP_SERVER_PORT", () => env({ prefix: "APP", from: { APP_LISTEN: "81" } })],
    [".env:1:8 LISTEN", "SERVER_PORT", (path) => dotenv(path(".env"))],
    ["--listen", "--server.port", () => argv({ args: ["--listen", "81"] })],
    ["listen listen", "server_port", (path) => secretsDirectory(path("secrets"))],
    [
      "LISTEN_FILE",
      "SERVER_PORT_FILE",
      (path) => env({ from: { LISTEN_FILE: path("secrets/listen") } }),
    ],
  ])("reads the old name at %s, and says to write %s", async (place, name, source) => {
    const box = sandbox({ "a.yaml": "listen: 81", ".env": "LISTEN=81", "secrets/listen": "81" });
    const sources = [values({ server: { port: 80 } }), source(box.path)];
    expect((await box.load(schema, { ...options, sources })).get()).toEqual({
      server: { port: 81 },
    });
    expect(box.warnings()).toEqual([
      expect.stringContaining(`${place}: listen has been renamed: write ${name} instead`),
    ]);
  });

  test("a bad value is told at its old place", async () => {
    const box = sandbox({ "a.yaml": "\nlisten: many" });
    const error = await failure(
      box.load(schema, { ...options, sources: [file(box.path("a.yaml"))] }),
    );
    expect(error).toMatchObject({ path: "server.port", rule: "type", origin: { line: 2 } });
  });
});

const schema = z.object({
  database: z.object({ name: z.string().optional(), port: z.number().optional() }).optional(),
  token: z.string().optional().meta({ secret: true }),
  timeouts: z.record(z.string(), z.object({ ms: z.number() })).optional(),
  hosts: z.array(z.object({ address: z.string(), port: z.number().optional() })).optional(),
  theme: z.string().optional(),
});
const renamed = {
  store: "db",
  db: "database",
  "database.host": "database.name",
  "auth.key": "token",
  "timeouts.*.seconds": { to: "timeouts.*.ms", schema: z.number(), convert: (s) => s * 1000 },
  "peers.*.ip": "hosts.*.address",
  peers: "hosts",
  dark: { to: "theme", schema: z.boolean(), convert: (dark) => (dark ? "dark" : "light") },
  databasePort: "database.port",
};

async function load(sources, options) {
  const box = sandbox();
  const config = await box.load(schema, { renamed, sources, ...options });
  return { config, warnings: box.warnings() };
}

test("sections move, and renames follow each other", async () => {
  const { config, warnings } = await load([values({ store: { host: "h", port: 1 } })]);
  expect(config.get()).toEqual({ database: { name: "h", port: 1 } });
  expect(warnings).toEqual([
    "values: store has been renamed: write database instead",
    "values: store.host has been renamed: write database.name instead",
  ]);
});

test("each variable of an old section has its own warning and origin", async () => {
  const { config, warnings } = await load([env({ from: { STORE_HOST: "007", DB_PORT: "1" } })]);
  expect(config.get()).toEqual({ database: { name: "007", port: 1 } });
  expect(explain(config.database.name).origin.name).toBe("STORE_HOST");
  expect(warnings.sort()).toEqual([
    "DB_PORT: db.port has been renamed: write DATABASE_PORT instead",
    "STORE_HOST: store.host has been renamed: write DATABASE_NAME instead",
  ]);
});

test("a variable that fits the old path and the new one is no old name", async () => {
  const { config, warnings } = await load([env({ from: { DATABASE_PORT: "1" } })]);
  expect([config.database.port.get(), warnings]).toEqual([1, []]);
});

test("in one layer the new name wins, key by key", async () => {
  const { config, warnings } = await load([
    values({ db: { name: "old", port: 1 }, database: { name: "new" } }),
  ]);
  expect(config.get()).toEqual({ database: { name: "new", port: 1 } });
  expect(warnings).toContain(
    "values: db.name is ignored, as its new name database.name is set too: remove it",
  );
});

test("* reaches into records and lists", async () => {
  const lower = values({
    timeouts: { slowRead: { seconds: 1 } },
    peers: [{ ip: "a", port: 1 }, { ip: "b" }],
  });
  const from = { TIMEOUTS_SLOW_READ_SECONDS: "2", TIMEOUTS_NEW_SECONDS: "3", PEERS_1_IP: "c" };
  expect((await load([lower, env({ from })])).config.get()).toEqual({
    timeouts: { slowRead: { ms: 2000 }, new: { ms: 3000 } },
    hosts: [{ address: "a", port: 1 }, { address: "c" }],
  });
});

test("convert gets text as the old schema's type, and else as text", async () => {
  const sources = [env({ from: { DARK: "false" } })];
  expect((await load(sources)).config.theme.get()).toBe("light");
  const asGiven = { dark: { to: "theme", convert: (old) => typeof old } };
  expect((await load(sources, { renamed: asGiven })).config.theme.get()).toBe("string");
  expect((await failure(load([env({ from: { DARK: "perhaps" } })]))).message).toBe(
    "DARK: it cannot be converted to theme: expected boolean",
  );
});

test("a convert that throws fails the load at the value's place, and quotes no secret", async () => {
  const convert = (old) => {
    throw new Error(`not ${old}`);
  };
  const errorOf = (to) =>
    failure(load([env({ from: { OLD: "hunter2" } })], { renamed: { old: { to, convert } } }));
  expect((await errorOf("theme")).message).toBe(
    "OLD: it cannot be converted to theme: Error: not hunter2",
  );
  expect(await errorOf("token")).toMatchObject({
    message: expect.not.stringContaining("hunter2"),
    origin: { name: "OLD" },
  });
});

test("a secret keeps its mask under its old name", async () => {
  const sources = [values({ auth: { key: "hunter2" } }), env({ from: { AUTH_KEY: "hunter2!" } })];
  const { config, warnings } = await load(sources);
  expect(config.get()).toEqual({ token: "hunter2!" });
  expect(JSON.stringify([redact(config), explain(config.token), warnings])).not.toContain(
    "hunter2",
  );
});

test("an obsolete key is ignored, with the author's message", async () => {
  const sources = [
    values({ legacy: { mode: { a: 1 } } }),
    env({ prefix: "A", from: { A_LEGACY_MODE: "x" } }),
  ];
  const obsolete = { "legacy.mode": "It has had no effect since 2.0" };
  const { config, warnings } = await load(sources, { obsolete, unknownKeys: "error" });
  expect(config.get()).toEqual({});
  expect(warnings).toEqual(
    ["values", "A_LEGACY_MODE"].map(
      (place) => `${place}: legacy.mode is obsolete, and is ignored: ${obsolete["legacy.mode"]}`,
    ),
  );
});

test("a document from a server may use old names", async () => {
  const server = createServer((_, response) => response.end('{ "db": { "port": 1 } }'));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const { config } = await load([http(`http://127.0.0.1:${server.address().port}/`)]);
  expect(explain(config.database.port)).toMatchObject({ value: 1, origin: { column: 19 } });
});

test.each([
  [{ renamed: { a: "database.prot" } }, 'a: the schema has no database.prot, did you mean "port"?'],
  [{ renamed: { theme: "token" } }, "theme: the schema still has this path"],
  [{ obsolete: { "hosts.*.port": "" } }, "hosts.*.port: the schema still has this path"],
  [{ renamed: { a: "b", b: "a" } }, "cycle: a → b → a"],
  [{ renamed: { a: "a.b" } }, "the schema has no a.b"],
  [{ renamed: { "a.*": "theme" } }, "as many *"],
  [{ renamed: { a: "theme" }, obsolete: { a: "" } }, "listed twice"],
  [{ renamed: { a: { to: "theme", covert: String } } }, 'did you mean "convert"?'],
  [{ renamed: { a: ["theme", "token"] } }, "only one new path"],
  [{ renamed: { a: { to: ["theme", "token"] } } }, "only one new path"],
  [{ renamed: { theme: "theme.name" } }, "the schema still has this path"],
  [{ renamed: { timeouts: "timeouts.all" } }, "a section cannot move into itself"],
  [{ renamed: { a: null } }, "give its new path"],
])("%j is an invalid option", async (options, reason) => {
  const error = await failure(load([], { renamed: {}, ...options }));
  expect([error.code, error.message]).toEqual(["invalid_option", expect.stringContaining(reason)]);
});
