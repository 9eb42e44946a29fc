import { ConfigLoadError, ConfigNotFoundError, dotenv, explain } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";
import { libraries } from "../../test/schema-libraries.ts";

const schema = z.object({ a: z.string().optional(), token: z.string().optional() });
const load = (box, options = {}) =>
  box.load(schema, { sources: [dotenv(box.path(".env"), options)] });

test.each(libraries)("$name: converts by type, and leaves process.env alone", async (library) => {
  const { s, schemaOf } = library;
  const box = sandbox({ ".env": "# ports\nAPP_PORT=80\nexport APP_CODE='007'\n" });
  const config = await box.load(schemaOf({ port: s.number(), code: s.string() }), {
    sources: [dotenv(box.path(".env"), { prefix: "APP" })],
  });
  expect(config.get()).toEqual({ port: 80, code: "007" });
  expect(process.env.APP_PORT).toBeUndefined();
  const place = { file: box.path(".env"), line: 2, column: 10, name: "APP_PORT" };
  expect(explain(config.port).origin).toEqual({ source: "dotenv", ...place });
});

test.each([
  ["hunter#2", "a # cuts"],
  ["#hunter", "a # cuts"],
  ['"hunter\nB="x"', "never closed"],
  ['"hunter", "b"', "only its outer quotes"],
  ['"hunter", "b" # two', "only its outer quotes"],
  ["hunter\\$2", "escapes nothing"],
  ['"C:\\hunter\\new"', "single quotes"],
])("%s is refused, unquoted, and only if it would be used", async (value, words) => {
  const schema = { a: z.string().optional() };
  const start = (files, variables) => sandbox(files, variables).load(schema, { name: "app" });
  const { message } = await failure(start({ ".env": `APP_A=${value}` }));
  expect(message).toMatch(new RegExp(`\\.env:1:7.*${words}`));
  expect(message).not.toContain("hunter");
  const expanded = await failure(start({ ".env": `X=${value}`, "app.yaml": "a: ${X:-b}" }));
  expect(expanded.message).toContain(words);
  expect((await start({ ".env": `OTHER=${value}` })).get()).toEqual({});
  expect((await start({ ".env": `APP_A=${value}` }, { APP_A: "real" })).a.get()).toBe("real");
});

test.each([
  ["A=${B}/x\nB=b", {}, "b/x"],
  ["A=${B}\nB=b", { B: "outer" }, "outer"],
  ["A=${A}", { A: "outer" }, "outer"],
  ["A=${A:-fallback}", {}, "fallback"],
  ["A=${B}", { B: "${C}" }, "${C}"],
  ["A='${B}'", {}, "${B}"],
  ["A=$${B}", {}, "${B}"],
  ["A=pa$$word$B", {}, "pa$$word$B"],
  ["A=a\nOTHER_PROGRAM=${UNSET_HERE}", {}, "a"],
])("%j with %j gives %j", async (text, variables, expected) => {
  expect((await load(sandbox({ ".env": text }, variables))).a.get()).toBe(expected);
});

test.each([
  ["A=${A}", "cycle: A → A"],
  ["A=${B}\nB=${A}", "cycle: A → B → A"],
  ["A=${UNSET_HERE}", "UNSET_HERE is not set"],
])("%j is an error", async (text, reason) => {
  const error = await failure(load(sandbox({ ".env": text })));
  expect(error).toBeInstanceOf(ConfigLoadError);
  expect(error.message).toContain(reason);
});

test("expansion can be turned off", async () => {
  expect((await load(sandbox({ ".env": "A=${B}" }), { expand: false })).a.get()).toBe("${B}");
});

test("a missing file is an error only when asked", async () => {
  expect((await load(sandbox())).get()).toEqual({});
  expect(await failure(load(sandbox(), { optional: false }))).toBeInstanceOf(ConfigNotFoundError);
});

test("a fault in a _FILE variable names this source", async () => {
  const error = await failure(load(sandbox({ ".env": "TOKEN=a\nTOKEN_FILE=b" })));
  expect(error.origin).toMatchObject({ source: "dotenv", line: 2, name: "TOKEN_FILE" });
});

test.each([
  ["prod", 'did you mean "production"?'],
  ["Production", 'did you mean "production"?'],
  ["production,eu", "not a list"],
  ["production", "x"],
  ["staging", "local"],
])("the cascade under NODE_ENV=%s gives %s", async (NODE_ENV, result) => {
  const box = sandbox({ ".env.production": "A=x\n", ".env": "A=local" }, { NODE_ENV });
  const loading = load(box, { cascade: true }).then((config) => config.a.get(), String);
  expect(await loading).toContain(result);
});
