import { directory } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const schema = { a: z.number().default(1) };

function load(environment) {
  const box = sandbox({ "config/production.json": { a: 2 }, "config/dev.json": {} });
  return box.load(schema, { environment, sources: [directory(box.path("config"))] });
}

test.each([
  ["prod", 'did you mean "production"?'],
  ["prodcution", 'did you mean "production"?'],
  ["development", 'did you mean "dev"?'],
  ["production,eu", "give one name, not a list"],
])("the environment %s is refused: %s", async (environment, hint) => {
  expect((await failure(load(environment))).message).toContain(hint);
});

test.each([
  ["Production", 2],
  ["test", 1],
])("the environment %s gives %i", async (environment, a) => {
  expect((await load(environment)).a.get()).toBe(a);
});

const withLine = (name, files, NODE_ENV = "", options = {}) =>
  sandbox({ ".env": `NODE_ENV=${name}`, ...files }, { NODE_ENV }).load(schema, {
    name: "app",
    dotenv: { cascade: true },
    ...options,
  });

test.each([
  { "config/production.json": {} },
  { "config/development.json": {} },
  { "config/default.yaml": "a: ${UNSET_HERE:-3}", "config/production.json": {} },
  { ".env.production": "" },
])("a NODE_ENV in .env is refused where it would have chosen other files: %j", async (files) => {
  const { message } = await failure(withLine("production", files));
  expect(message).toMatch(/\.env:1:10.*set NODE_ENV as a real variable/);
});

test("a NODE_ENV in .env is no fault where it would change nothing", async () => {
  const files = { "config/production.json": { a: 2 } };
  expect((await withLine("development", files)).a.get()).toBe(1);
  expect((await withLine("production", {})).a.get()).toBe(1);
  expect((await withLine("test", files, "production")).a.get()).toBe(2);
  expect((await withLine("production", files, "", { environment: "test" })).a.get()).toBe(1);
});
