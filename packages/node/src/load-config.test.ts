import {
  AsyncRequiredError,
  argv,
  defaultSources,
  explain,
  loadConfigSync,
  values,
} from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";
import { libraries } from "../test/schema-libraries.ts";

const files = {
  "my-app.config.json": { a: 1, b: 1, c: 1, d: 1 },
  "config/default.yaml": "b: 2\nc: 2\nd: 2\n",
  ".env": "MY_APP_C=3\nMY_APP_D=3\n",
};
const port = z.object({ port: z.number().default(0) });

test.each(libraries)("$name: discovered files, config/, .env, the environment", async (library) => {
  const { s, schemaOf } = library;
  const box = sandbox(files, { MY_APP_D: "4" });
  const schema = schemaOf({ a: s.number(), b: s.number(), c: s.number(), d: s.number() });
  const config = await box.load(schema, { name: "my-app" });
  expect(config.get()).toEqual({ a: 1, b: 2, c: 3, d: 4 });
  const beaten = explain(config.d).overridden.map(({ origin }) => origin.source);
  expect(beaten).toEqual(["dotenv", "directory", "discover"]);
});

test("defaultSources gives those of a name, to go with others", async () => {
  const box = sandbox({}, { MY_APP_PORT: "1" });
  const sources = [...defaultSources("my-app", { cwd: box.path() }), argv({ args: ["--port=2"] })];
  const config = await box.load(port, { sources });
  expect(explain(config.port)).toMatchObject({
    value: 2,
    overridden: [{ value: 1 }, { value: 0 }],
  });
});

test.each([
  ["@acme/my.app", undefined, "MY_APP_PORT"],
  ["my-app", { prefix: "OTHER" }, "OTHER_PORT"],
  ["my-app", { prefix: undefined }, "MY_APP_PORT"],
  ["my-app", { names: { port: "LISTEN" } }, "LISTEN"],
])("%s with %j reads %s", async (name, env, variable) => {
  const config = await sandbox({}, { [variable]: "1" }).load(port, { name, env });
  expect(config.port.get()).toBe(1);
});

test("files may use the variables of .env", async () => {
  const box = sandbox({ "config/default.yaml": "port: ${LISTEN}", ".env": "LISTEN=1" });
  expect((await box.load(port, { name: "my-app" })).port.get()).toBe(1);
});

test("a fault in .env is not taken for a cycle by the next file that meets it", async () => {
  const box = sandbox({
    "config/default.yaml": "port: ${A}",
    "config/local.yaml": "port: ${B}",
    ".env": "A=${UNSET_HERE}\nB=${A}",
  });
  const { message } = await failure(box.load(port, { name: "my-app" }));
  expect(message).toContain("UNSET_HERE is not set");
  expect(message).not.toContain("cycle");
});

test("a Python environment named .env and a script named config are not config", async () => {
  const box = sandbox({ ".env/pyvenv.cfg": "", config: "#!/bin/sh" });
  expect((await box.load(port, { name: "my-app" })).port.get()).toBe(0);
});

test("an empty name is refused", async () => {
  expect((await failure(sandbox().load(port, { name: "" }))).code).toBe("invalid_option");
});

test("loadConfigSync reads the same sources, scripts included", () => {
  const box = sandbox({ ...files, "config/local.ts": "export default { b: 5 as number };" });
  const config = loadConfigSync(z.record(z.string(), z.number()), {
    name: "my-app",
    cwd: box.path(),
    scripts: true,
  });
  expect(config.get()).toEqual({ a: 1, b: 5, c: 3, d: 3 });
});

test.each([
  ["source", port, { name: "slow", load: async () => ({ data: {} }) }],
  ["schema", port.refine(async () => true), values({})],
])("loadConfigSync names loadConfig when a %s must be awaited", async (_, schema, source) => {
  const error = await failure(() => loadConfigSync(schema, { sources: [source] }));
  expect(error).toBeInstanceOf(AsyncRequiredError);
  expect(error.message).toContain("loadConfig(");
});
