import { ConfigLoadError, ConfigNotFoundError, discover, explain } from "@valiconf/node";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const load = (box, options = {}, name = "app") =>
  box.load(z.looseObject({}), { sources: [discover(name, { cwd: box.path(), ...options })] });

test.each([
  "home/.config/app/config.yaml",
  ".config/app.json",
  ".apprc",
  ".apprc.yml",
  "app.config.json5",
  ".app.config.jsonc",
  "app.json",
])("finds %s", async (name) => {
  const box = sandbox({ [name]: { a: 1 } });
  expect(explain((await load(box)).a)).toMatchObject({
    value: 1,
    origin: { file: box.path(name) },
  });
});

test("reads only its own section of package.json, with the line", async () => {
  const box = sandbox({ "package.json": '{\n"name": "${x}",\n"app": {\n"a": 1 } }' });
  const config = await load(box);
  expect(config.get()).toEqual({ a: 1 });
  expect(explain(config.a).origin.line).toBe(4);
});

test("a scoped name keeps its scope only in package.json", async () => {
  const box = sandbox({ "package.json": { "@acme/app": { a: 1 } }, "app.json": { b: 2 } });
  expect((await load(box, {}, "@acme/app")).get()).toEqual({ a: 1, b: 2 });
});

test("respects XDG_CONFIG_HOME", async () => {
  const box = sandbox({
    "xdg/app/config.json": { a: 1 },
    "home/.config/app/config.json": { b: 2 },
  });
  vi.stubEnv("XDG_CONFIG_HOME", box.path("xdg"));
  expect((await load(box)).get()).toEqual({ a: 1 });
});

test("the project wins over home and the name over an alias; stopOnFirst takes the winner", async () => {
  const box = sandbox({
    "home/.config/app/config.json": { a: "home", b: "home", c: "home" },
    "old.config.json": { b: "alias", c: "alias" },
    ".apprc": { c: "name" },
  });
  expect((await load(box, { alias: "old" })).get()).toEqual({ a: "home", b: "alias", c: "name" });
  expect((await load(box, { alias: "old", stopOnFirst: true })).get()).toEqual({ c: "name" });
});

test("own paths replace the usual ones", async () => {
  const box = sandbox({ "etc/app.yaml": "a: 1", "home/app": { a: 0, b: 2 }, "app.json": { c: 3 } });
  const config = await load(box, { paths: ["etc/{{name}}.*", "~/{{name}}"] });
  expect(config.get()).toEqual({ a: 1, b: 2 });
});

test("required lists every path tried", async () => {
  const box = sandbox({ "package.json": { name: "app" } });
  expect((await load(box)).get()).toEqual({});
  const error = await failure(load(box, { required: true }));
  expect(error).toBeInstanceOf(ConfigNotFoundError);
  const names = ["package.json", ".apprc", "app.config.ts", "home/.config/app/config.toml"];
  expect(error.searchPaths).toEqual(expect.arrayContaining(names.map((name) => box.path(name))));
});

test("a broken file is not passed over for the next", async () => {
  const box = sandbox({ "app.config.json": "{", ".apprc": { a: 1 } });
  expect(await failure(load(box, { stopOnFirst: true }))).toBeInstanceOf(ConfigLoadError);
});
