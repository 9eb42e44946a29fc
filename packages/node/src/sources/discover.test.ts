import { symlinkSync } from "node:fs";
import {
  ConfigLoadError,
  ConfigNotFoundError,
  defaultSources,
  discover,
  explain,
  file,
} from "@valiconf/node";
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

const anything = z.looseObject({});
const RAN = 'throw new Error("it ran");';

test("searchUp reads as far as the repository's root, the nearest winning", async () => {
  const box = sandbox({
    "app.json": { outside: true },
    "home/.config/app/config.json": { a: "home", b: "home", c: "home" },
    "repo/.git": "gitdir: elsewhere",
    "repo/app.config.json": { a: "root", b: "root" },
    "repo/packages/web/package.json": { app: { a: "web" } },
  });
  const cwd = box.path("repo/packages/web");
  const found = async (options) => (await load(box, { cwd, ...options })).get();
  expect(await found({})).toEqual({ a: "web", b: "home", c: "home" });
  expect(await found({ searchUp: true })).toEqual({ a: "web", b: "root", c: "home" });
  expect(await found({ searchUp: true, stopOnFirst: true })).toEqual({ a: "web" });
  const paths = ["{{name}}.config.*", "~/.config/{{name}}/config.*"];
  expect(await found({ searchUp: true, paths })).toEqual({ a: "root", b: "root", c: "home" });
});

test.each([
  [{ "top/pnpm-workspace.yaml": "", "top/web/package.json": {} }, { top: 1 }],
  [{ "top/package.json": { workspaces: ["web"] }, "top/web/package.json": {} }, { top: 1 }],
  [{ "top/package.json": {} }, { top: 1 }],
  [{}, {}],
])("searchUp with no repository stays in the project: %j", async (files, expected) => {
  const box = sandbox({
    ...files,
    "app.json": { outside: 1 },
    "top/app.json": { top: 1 },
    "top/web/.keep": "",
  });
  expect((await load(box, { cwd: box.path("top/web"), searchUp: true })).get()).toEqual(expected);
});

test("searchUp of loadConfig also reads each folder's config/ and .env", async () => {
  const box = sandbox({
    ".git/HEAD": "",
    ".env": "APP_A=root\nAPP_B=root\nX=root\nY=root",
    "config/default.json": { c: "root", d: "root" },
    "web/.env": "APP_A=web\nX=web",
    "web/config/default.json": { c: "web", e: "${X} ${Y}" },
  });
  const schema = Object.fromEntries([..."abcde"].map((key) => [key, z.string()]));
  const config = await box.load(schema, { name: "app", cwd: box.path("web"), searchUp: true });
  expect(config.get()).toEqual({ a: "web", b: "root", c: "web", d: "root", e: "web root" });
  expect(box.warnings()).toEqual([]);
});

test.each([
  ["it has a shebang", { "app.js": `#!/usr/bin/env node\n${RAN}` }],
  ["it is the main file", { "app.ts": RAN, "package.json": { main: "./app.js" } }],
  ["it is a command", { "app.js": RAN, "package.json": { bin: { app: "app.js" } } }],
])("a bare script is the program if %s", async (_, files) => {
  const box = sandbox({ ...files, ".apprc": { a: 1 } });
  for (const scripts of [undefined, true, false]) {
    expect((await load(box, { scripts })).get()).toEqual({ a: 1 });
  }
});

test("paths can ask for a bare script", async () => {
  const box = sandbox({ "app.js": "exports.a = 1;" });
  expect((await load(box, { paths: ["{{name}}.*"], scripts: true })).get()).toEqual({ a: 1 });
});

test.each([
  ["app.config.js", {}],
  ["app.js", {}],
  ["config/default.js", {}],
  ["home/.config/app/config.js", {}],
  ["base.js", { "app.yaml": "extends: base.js" }],
])("%s runs only under scripts: true", async (name, others) => {
  const box = sandbox({ ...others, [name]: RAN });
  expect((await failure(box.load(anything, { name: "app" }))).message).toContain("`scripts: true`");
  box.write(name, "exports.a = 1;");
  expect((await box.load(anything, { name: "app", scripts: true })).get()).toEqual({ a: 1 });
});

test.each([
  ["app.yaml", "a: ${TOKEN}"],
  ["app.yaml", "a: ${vault:key}"],
  ["app.yaml", "extends: ${TOKEN}.yaml"],
  ["config/default.yaml", "a: ${TOKEN:-x}"],
  [".env", "APP_A=${TOKEN}"],
  [".env", "APP_A=${vault:key}"],
  [".env", "APP_A_FILE=private"],
])("under scripts: false, %s cannot read %s", async (name, text) => {
  const box = sandbox({ [name]: text, private: "hunter2" }, { TOKEN: "hunter2" });
  const resolvers = { vault: vi.fn(() => "hunter2") };
  const sources = defaultSources("app", { cwd: box.path(), scripts: false });
  for (const options of [{ name: "app", scripts: false }, { sources }]) {
    const { message } = await failure(box.load({ a: z.string() }, { ...options, resolvers }));
    expect(message).toContain('"scripts" is false');
    expect(message).not.toContain("hunter2");
  }
  expect(resolvers.vault).not.toHaveBeenCalled();
});

test("under scripts: false, the user's own config still reads variables", async () => {
  const files = { "home/.config/app/config.yaml": "a: ${WORD}", "app.yaml": "b: $${WORD}" };
  const box = sandbox(files, { WORD: "x" });
  expect((await load(box, { scripts: false })).get()).toEqual({ a: "x", b: "${WORD}" });
});

test("scripts: false passes over the scripts that it finds, with a warning", async () => {
  const box = sandbox({ "app.config.ts": RAN, "config/default.js": RAN, ".apprc": { a: 1 } });
  expect((await box.load(anything, { name: "app", scripts: false })).get()).toEqual({ a: 1 });
  expect(box.warnings()).toEqual([
    expect.stringMatching(/app\.config\.ts.*"scripts" is false/),
    expect.stringMatching(/default\.js.*"scripts" is false/),
  ]);
  expect((await load(box, { scripts: false })).get()).toEqual({ a: 1 });
});

test("scripts: false refuses a script that is named, whatever the source allows", async () => {
  const box = sandbox({ "base.JS": RAN, ".apprc": { extends: "base.JS" } });
  const sources = [file(box.path("base.JS"), { scripts: true })];
  for (const loading of [
    () => load(box, { scripts: false }),
    () => box.load(anything, { name: "app", scripts: false }),
    () => box.load(anything, { sources, scripts: false }),
  ]) {
    expect((await failure(loading)).message).toMatch(/base\.JS.*"scripts" is false/);
  }
  expect(box.warnings()).toEqual([]);
});

test("a home that cannot be entered does not stop the load", async () => {
  const box = sandbox({ "app.json": { a: 1 } });
  // Unlike a mode, a link to itself also keeps root out.
  symlinkSync("home", box.path("home"));
  expect((await load(box)).get()).toEqual({ a: 1 });
});
