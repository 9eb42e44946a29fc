import { ConfigNotFoundError, directory } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const open = z.looseObject({});
const files = {
  "config/default.yaml": "a: default\nb: default\nc: default\n",
  "config/development.json": { b: "development", c: "development" },
  "config/production.toml": 'b = "production"',
  "config/staging.json": { b: "staging" },
  "config/local.json": { c: "local" },
  "config/README.md": "",
};

test.each([
  [undefined, undefined, undefined, "development"],
  ["production", undefined, undefined, "production"],
  ["production", "staging", undefined, "staging"],
  [undefined, "staging", "production", "production"],
  ["test", undefined, undefined, "default"],
])("NODE_ENV %s, own option %s, loadConfig's %s: %s", async (NODE_ENV, own, environment, b) => {
  const box = sandbox(files, { NODE_ENV });
  const sources = [directory(box.path("config"), { environment: own })];
  const config = await box.load(open, { sources, environment });
  expect(config.get()).toEqual({ a: "default", b, c: "local" });
});

test("lists the environments", () => {
  const box = sandbox(files);
  const names = ["development", "production", "staging"];
  expect(directory(box.path("config")).environments()).toEqual(names);
  expect(directory(box.path("absent")).environments()).toEqual([]);
});

test("a missing folder is an error unless it is optional", async () => {
  const box = sandbox();
  const load = (optional) => box.load(open, { sources: [directory(box.path("no"), { optional })] });
  expect(await failure(load(false))).toBeInstanceOf(ConfigNotFoundError);
  expect((await load(true)).get()).toEqual({});
});

test("two formats of one file are both read, unless they disagree", async () => {
  const box = sandbox({ "default.json": { a: 1 }, "default.yaml": "b: 2" });
  const config = await box.load(open, { sources: [directory(box.path())] });
  expect(config.get()).toEqual({ a: 1, b: 2 });
  box.write("default.yaml", "a: 2");
  const error = await failure(box.load(open, { sources: [directory(box.path())] }));
  expect(error.message).toMatch(/default\.yaml: it disagrees with .*default\.json/);
});

test("one error tells of every broken file", async () => {
  const box = sandbox({ "default.json": "{", "local.yaml": "a: [" });
  const error = await failure(box.load(open, { sources: [directory(box.path())] }));
  expect(error.message).toMatch(/default\.json.*local\.yaml/s);
});

test("an environment cannot lead out of the folder", async () => {
  const box = sandbox(files, { NODE_ENV: "../other" });
  const error = await failure(box.load(open, { sources: [directory(box.path("config"))] }));
  expect(error.code).toBe("invalid_option");
});
