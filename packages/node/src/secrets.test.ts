import { inspect } from "node:util";
import { argv, defaultSources, explain } from "@valiconf/node";
import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";
import { libraries } from "../test/schema-libraries.ts";

const SECRET = "hunter2x";
const secrets = ["db.password", "db.pin"];
const shown = (...things) => inspect(things, { depth: null, showHidden: true });

afterEach(() => vi.restoreAllMocks());

describe.each(libraries)("$name", ({ s, schemaOf }) => {
  const schema = schemaOf({
    db: s.object({ password: s.minLength(8), pin: s.optional(s.number()), host: s.string() }),
  });

  test.each([
    ["a sibling's fault", { "app.json": { db: { password: SECRET, host: 1 } } }, {}],
    ["a wrong type", {}, { APP_DB_PIN: SECRET }],
    ["a list for its object", { "app.json": { db: [{ password: SECRET }] } }, {}],
    ["a connection string for its object", {}, { APP_DB: `pg://u:${SECRET}@h` }],
    ["broken JSON in a variable", {}, { APP_DB: `{"password":"${SECRET}"` }],
    ["a misspelt variable", {}, { APP_DB_PASWORD: SECRET }],
    ["a misspelt key", { "app.json": { db: { pasword: SECRET } } }, {}],
    ["a misspelt parent", { "app.json": { bd: { password: SECRET } } }, {}],
    ["an expanded variable", { "app.yaml": "db:\n  pin: ${PIN}" }, { PIN: SECRET }],
    ["an open quote in .env", { ".env": `APP_DB_PASSWORD="${SECRET}` }, {}],
    ["a syntax error beside it", { "app.yaml": `db:\n  password: ${SECRET}: [` }, {}],
  ])("an error about %s does not show it", async (_, files, variables) => {
    const box = sandbox(files, variables);
    const error = await failure(box.load(schema, { name: "app", secrets, unknownKeys: "error" }));
    expect(error.code).toEqual(expect.any(String));
    expect(shown(error, box.events)).not.toContain(SECRET);
  });

  test("explain, events, inspection and DEBUG mask it in every layer", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    const box = sandbox(
      { "app.json": { db: { password: `${SECRET}1`, host: "h" } }, mounted: `${SECRET}2` },
      { DEBUG: "valiconf" },
    );
    vi.stubEnv("APP_DB_PASSWORD_FILE", box.path("mounted"));
    const config = await box.load(schema, { name: "app", secrets });
    expect(config.db.password.get()).toBe(`${SECRET}2`);
    const log = printed.mock.calls.join("\n");
    expect(log).toContain(`loaded ${box.path("app.json")}`);
    expect(log).toContain(`tried ${box.path(".env")}`);
    expect(log).toContain('"password":"[secret]"');
    const all = [explain(config), explain(config.db.password), config, JSON.stringify(config)];
    expect(shown(all, box.events, log)).not.toContain(SECRET);
  });
});

test("a value attached to a short flag is not spelt out in warnings", async () => {
  const box = sandbox();
  const sources = [argv({ args: [`-p${SECRET}`], aliases: { p: "password" } })];
  const config = await box.load(z.object({ password: z.string() }), { sources });
  expect(config.password.get()).toBe(SECRET);
  expect(box.warnings()).toEqual([]);
});

test.each([
  [undefined, false],
  ["express:*", false],
  ["express:*,valiconf", true],
  ["*", true],
])("DEBUG=%s prints: %s", async (DEBUG, prints) => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const box = sandbox({}, { DEBUG });
  await box.load(z.object({}), { sources: defaultSources("app", { cwd: box.path() }) });
  expect(printed.mock.calls.length > 0).toBe(prints);
});
