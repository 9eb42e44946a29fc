import { argv, ConfigError, dotenv, env, file, values } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../test/sandbox.ts";
import { libraries } from "../test/schema-libraries.ts";

const json = '{"map":{"__proto__":{"polluted":"1"}}}';
const viaConstructor = { map: { constructor: { prototype: { polluted: "1" } } } };
const variables = (from, options) => () => env({ prefix: "APP", from, ...options });
const flags = (args, aliases) => () => argv({ args, aliases });
const written = (name, text) => (box) => file(box.write(name, text));

const routes = Object.entries({
  values: () => values(JSON.parse(json)),
  "values, by constructor": () => values(viaConstructor),
  JSON: written("a.json", json),
  JSON5: written("a.json5", json),
  YAML: written("a.yaml", "map:\n  __proto__:\n    polluted: ${UNSET_HERE:-1}"),
  TOML: written("a.toml", '[map.__proto__]\npolluted = "1"'),
  "an rc file": written(".apprc", "[map.constructor.prototype]\npolluted = 1"),
  "a variable": variables({ APP_MAP____proto____polluted: "1" }),
  "a variable, by constructor": variables({ APP_MAP__constructor__prototype__polluted: "1" }),
  "JSON in a variable": variables({ APP_MAP: '{"__proto__":{"polluted":"1"}}' }),
  "an explicit name": variables({ X: "1" }, { names: { "map.__proto__.polluted": "X" } }),
  ".env": (box) => dotenv(box.write(".env", "__proto__=1\nMAP_CONSTRUCTOR_PROTOTYPE_POLLUTED=1")),
  "a flag": flags(["--map.__proto__.polluted=1", "--__proto__.polluted=1"]),
  "a flag, by constructor": flags(["--map.constructor.prototype.polluted=1"]),
  "a flag named as a method": flags(["--constructor=1", "--toString"]),
  "a list's length": flags(["--map.a=[1]", "--map.a.length=-1"]),
  "an alias": flags(["-x", "1"], { x: "map.__proto__.polluted" }),
  "parsed flags": flags(JSON.parse(json)),
});

function expectClean(value) {
  if (typeof value !== "object" || value === null) return;
  expect([Object.prototype, Array.prototype]).toContain(Object.getPrototypeOf(value));
  Object.values(value).forEach(expectClean);
}

describe.each([
  ...libraries.map(({ name, s, schemaOf }) => [
    name,
    schemaOf({ map: s.record(s.record(s.string())) }),
  ]),
  ["an open schema", z.looseObject({})],
])("%s", (_, schema) => {
  test.each(routes)("no prototype is reached through %s", async (_, source) => {
    const box = sandbox();
    await box.load(schema, { sources: [values({ map: {} }), source(box)] }).then(
      (config) => expectClean(config.get()),
      (error) => expect(error).toBeInstanceOf(ConfigError),
    );
    expect([{}.polluted, [].polluted, Object.polluted]).toEqual([undefined, undefined, undefined]);
  });
});

test("constructor and prototype are ordinary keys of a record", async () => {
  const sources = [values({ map: {} }), values(viaConstructor)];
  const config = await sandbox().load(z.looseObject({}), { sources });
  expect(JSON.stringify(config.get())).toBe(JSON.stringify(viaConstructor));
});
