// A user's tests, with the runner's functions as globals. Jest is given them as CommonJS.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  close,
  defineConfig,
  dotenv,
  file,
  fileStore,
  loadConfig,
  loadConfigSync,
  override,
} from "valiconf/node";
import { z } from "zod";

const SECRET = "hunter2-hunter2";
const schema = z.object({
  port: z.number().default(8080),
  db: z
    .object({ host: z.string().default("localhost"), password: z.string().default(SECRET) })
    .prefault({}),
});
const create = (initial = {}) => defineConfig(schema, { initial, secrets: ["db.password"] });

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "valiconf-suite-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** All that a runner prints of a failure. Vitest keeps the two values beside the message. */
function failureOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return `${error.message}\n${JSON.stringify([error.actual, error.expected])}`;
  }
  throw new Error("The assertion passed");
}

test("runs in the environment that was asked for", () => {
  expect(typeof document === "object" ? "jsdom" : "node").toBe(process.env.SUITE_ENVIRONMENT);
});

describe("a node without get()", () => {
  test("fails an assertion, which shows its value", () => {
    expect(failureOf(() => expect(create().port).toBe(1))).toContain("8080");
  });

  test("keeps a secret out of the failure", () => {
    const failure = failureOf(() => expect(create().db).toEqual({ host: "other" }));
    expect(failure).toContain("localhost");
    expect(failure).not.toContain(SECRET);
    expect(failureOf(() => expect(create().db.password).toBe(""))).not.toContain(SECRET);
  });

  test("does not equal one with another value", () => {
    expect(create({ port: 1 })).not.toEqual(create({ port: 2 }));
    expect(create({ port: 1 }).port).not.toEqual(create({ port: 2 }).port);
  });

  test("gives a snapshot of its values, with secrets masked", () => {
    expect(create().db).toMatchInlineSnapshot(`
      {
        "host": "localhost",
        "password": "[secret]",
      }
    `);
  });

  test("gives its text in a template", () => {
    const { db, port } = create();
    expect(`http://${db.host}:${port}/${db.password}`).toBe("http://localhost:8080/[secret]");
  });
});

describe("override", () => {
  const config = create();

  describe("in hooks", () => {
    let restore;
    beforeEach(() => {
      restore = override(config, { db: { host: "test" } });
    });
    afterEach(() => restore());

    test.each([1, 2])("holds for test %d", () => {
      expect(config.db.get()).toEqual({ host: "test", password: SECRET });
    });
  });

  test("is gone afterwards", () => {
    expect(config.db.host.get()).toBe("localhost");
  });
});

describe("files", () => {
  test.each([
    ["a.json", '{ "port": 1 }'],
    ["a.json5", "{ port: 1 }"],
    ["a.yaml", "port: 1"],
    ["a.toml", "port = 1"],
  ])("reads %s", (name, text) => {
    const config = loadConfigSync(schema, { sources: [file(write(name, text))] });
    expect(config.port.get()).toBe(1);
  });

  test("reads a .env file by its URL", () => {
    const sources = [dotenv(pathToFileURL(write(".env", "PORT=1")))];
    expect(loadConfigSync(schema, { sources }).port.get()).toBe(1);
  });

  test.each([
    ["loadConfig", loadConfig],
    ["loadConfigSync", loadConfigSync],
  ])("%s reads a script with a Date", async (_, load) => {
    const path = write(
      "a.config.ts",
      "export default { at: new Date(5), days: new Set([new Date(6)]) };",
    );
    const config = await load({ at: z.date(), days: z.set(z.date()) }, { sources: [file(path)] });
    expect(config.get()).toStrictEqual({ at: new Date(5), days: new Set([new Date(6)]) });
  });

  test("loadConfigSync refuses a script that must be awaited", () => {
    const sources = [file(write("a.config.ts", "export default async () => ({ port: 1 });"))];
    expect(() => loadConfigSync(schema, { sources })).toThrow("loadConfig(");
  });

  test.each(["settings.json", "settings.yaml"])("migrates, saves and watches %s", async (name) => {
    const path = write(name, name.endsWith("json") ? '{ "old": 1 }' : "old: 1\n");
    const migrations = { 1: ({ old }) => ({ port: old }) };
    const open = (watch) =>
      loadConfigSync(schema, { sources: [fileStore(path, { migrations })], watch });
    const watching = open(true);
    expect(watching.port.get()).toBe(1);
    const heard = new Promise((resolve) => watching.port.subscribe(resolve));
    open(false).port.set(4321);
    expect(readFileSync(path, "utf8")).toContain("4321");
    expect(await heard).toBe(4321);
    await close(watching);
  });
});
