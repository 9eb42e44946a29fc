import { chmodSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import {
  AsyncRequiredError,
  ConfigLoadError,
  explain,
  FileSystemError,
  file,
  loadConfigSync,
} from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const schema = z.object({
  name: z.string().default("none"),
  server: z.object({
    port: z.number().max(65535).default(1),
    hosts: z.array(z.string()).optional(),
  }),
});
const expected = { name: "café", server: { port: 80, hosts: ["a", "b"] } };
const literal = '{ name: "café", server: { port: 80, hosts: ["a", "b"] } }';

const CLEAN = {
  "c.json":
    '{\n  "name": "café",\n  "server": {\n    "port": 80,\n    "hosts": ["a", "b"]\n  }\n}\n',
  "c.jsonc":
    '// top\n{\n  "name": "café", /* , */\n  "server": { "port": 80, "hosts": ["a", "b",], },\n}',
  "c.json5": "{\n  name: 'café',\n  server: { port: 0x50, hosts: ['a', 'b'] },\n}",
  "c.yaml": "name: café\nserver:\n  port: 80\n  hosts:\n    - a\n    - b\n",
  "c.toml": 'name = "café"\n[server]\nport = 80 # web\nhosts = [\n  "a", # one\n  "b",\n]\n',
  ".jsonrc": JSON.stringify(expected),
  ".yamlrc": "# rc\nname: café\nserver: { port: 80, hosts: [a, b] }\n",
  ".inirc": "; rc\nname = café\n[server]\nport=80\nhosts[]=a\nhosts[]=b\n",
  "c.ts": `const config: object = ${literal};\nexport default config;\n`,
  "c.mts": `export default ${literal} satisfies object;\n`,
  "c.cts": `const config: object = ${literal};\nmodule.exports = config;\n`,
  "c.js": `export const { name, server } = ${literal};\n`,
  "c.mjs": `export default () => (${literal});\n`,
  "c.cjs": `module.exports = ${literal};\n`,
};

async function read(name, content, using = schema, options = {}) {
  const box = sandbox({ [name]: content });
  return box.load(using, { sources: [file(box.path(name), options)] });
}

describe.each(Object.entries(CLEAN))("%s", (name, text) => {
  test.each([
    ["as it is", text],
    ["with a byte-order mark", `\uFEFF${text}`],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["as UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["as big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("reads the same %s", async (_, content) => {
    expect((await read(name, content)).get()).toEqual(expected);
  });

  test("reads synchronously", () => {
    const box = sandbox({ [name]: text });
    expect(loadConfigSync(schema, { sources: [file(box.path(name))] }).get()).toEqual(expected);
  });

  test("an empty one gives the defaults", async () => {
    expect((await read(name, "")).get()).toEqual({ name: "none", server: { port: 1 } });
  });

  test("bytes that are not UTF-8 name their line and the option that reads them", async () => {
    const bytes = Buffer.from(text, "latin1");
    const error = await failure(read(name, bytes));
    expect(error).toBeInstanceOf(ConfigLoadError);
    expect(error.origin.line).toBe(text.split("é")[0].split("\n").length);
    expect(error.message).toContain("`encoding`");
    expect((await read(name, bytes, schema, { encoding: "windows-1252" })).get()).toEqual(expected);
  });
});

test("an extension in capitals, and comments in .json", async () => {
  expect((await read("CONFIG.JSON", CLEAN["c.jsonc"])).get()).toEqual(expected);
});

test.each(["c.json", "c.yaml"])("UTF-16 with no mark is not guessed in %s", async (name) => {
  const bytes = Buffer.from(CLEAN[name], "utf16le");
  expect((await failure(read(name, bytes))).message).toMatch(/`encoding`.*utf-16le/);
  expect((await read(name, bytes, schema, { encoding: "utf-16le" })).get()).toEqual(expected);
});

test("windows-1252 has a euro sign", async () => {
  const bytes = Buffer.from("name: \x80", "latin1");
  expect((await read("c.yaml", bytes, schema, { encoding: "windows-1252" })).name.get()).toBe("€");
});

test.each([
  ["c.json", { line: 4, column: 13 }],
  ["c.jsonc", { line: 4, column: 23 }],
  ["c.yaml", { line: 3, column: 9 }],
  ["c.toml", { line: 3, column: 8 }],
  [".inirc", { line: 4, column: 6 }],
])("%s tells where a value and a problem stand", async (name, position) => {
  expect(explain((await read(name, CLEAN[name])).server.port).origin).toMatchObject(position);
  const error = await failure(read(name, CLEAN[name].replace("80", "70000")));
  expect(error.origin).toMatchObject(position);
  expect(error.message).toContain(`${name}:${position.line}:${position.column}`);
});

test("TOML positions pass over long strings and count arrays of tables", async () => {
  const text = 'note = """\n[[item]]\nn = 0 \\""""\n[[item]]\nn = 1\n[[item]]\n"n" = 2\n';
  const using = z.object({ note: z.string(), item: z.array(z.object({ n: z.number() })) });
  expect(explain((await read("c.toml", text, using)).item[1].n).origin.line).toBe(7);
});

test.each([
  ["c.json", '{\n  "a": 1,\n  "key": hunter2secret\n}', 3],
  ["c.json", '{\n  "key": "hunter2secret"\n  "a": 1\n}', 3],
  ["c.yaml", "a: 1\nkey: hunter2secret: x\n", 2],
  ["c.yaml", "a: 1\nkey: *hunter2secret\n", 2],
  ["c.yaml", "a: 1\nkey: !hunter2secret\n", 2],
  ["c.yaml", "a: 1\nkey: |hunter2secret\n", 2],
  ["c.yaml", "a: 1\n---\nkey: hunter2secret\n", 2],
  ["c.toml", "a = 1\nkey = hunter2secret\n", 2],
  [".crc", "a = 1\nhunter2secret\n", 2],
  ["c.ts", 'export default {\n  key: "hunter2secret" 1,\n};', 2],
])("a syntax error in %s has its line and quotes nothing: %j", async (name, text, line) => {
  const error = await failure(read(name, text));
  expect(error).toBeInstanceOf(ConfigLoadError);
  expect(error.origin).toMatchObject({ line, column: expect.any(Number) });
  expect(`${error.stack} ${error.cause.stack}`).not.toContain("hunter2secret");
});

test.each([
  ["c.json", '{\n"name": "a",\n"n\\u0061me": "b"}'],
  ["c.yaml", "\nname: a\nname: b\n"],
  ["c.toml", '\nname = "a"\nname = "b"\n'],
  [".crc", "\nname=a\nname=b\n"],
])("a key twice in %s names both lines", async (name, text) => {
  expect((await failure(read(name, text))).message).toContain(
    "name is set twice, on line 2 and line 3",
  );
});

describe.each([
  ["c.yaml", (value) => `v: ${value}`],
  ["c.json", (value) => `{"v": ${value}}`],
  ["c.toml", (value) => `v = ${value}`],
])("numbers in %s", (name, holding) => {
  const value = async (spelling, v) =>
    (await read(name, holding(spelling), z.object({ v }))).v.get();

  test("1.10 keeps its spelling for a string", async () => {
    expect(await value("1.10", z.coerce.string())).toBe("1.10");
    expect(await value("1.10", z.number())).toBe(1.1);
  });

  test("an integer past 2^53 is never rounded", async () => {
    expect(await value("9007199254740993", z.bigint())).toBe(9007199254740993n);
    expect(await value("9007199254740993", z.string())).toBe("9007199254740993");
    for (const v of [z.number(), z.coerce.number()]) {
      expect((await failure(value("9007199254740993", v))).message).toContain("9007199254740993");
    }
  });

  test("ISO text is a date where the schema wants one", async () => {
    expect(await value('"2030-01-02"', z.date())).toEqual(new Date("2030-01-02"));
    expect((await failure(value('"2030-02-30"', z.date()))).actual).toBe("2030-02-30");
  });
});

test("TOML dates follow the schema", async () => {
  const using = z.object({ a: z.date(), b: z.string(), c: z.string() });
  const config = await read(
    "c.toml",
    "a = 2030-01-02T03:04:05Z\nb = 2030-01-02\nc = 07:30:00",
    using,
  );
  expect(config.get()).toEqual({
    a: new Date("2030-01-02T03:04:05Z"),
    b: "2030-01-02",
    c: "07:30:00",
  });
});

test("YAML's no is false for a boolean and text for a string", async () => {
  const using = z.object({ debug: z.coerce.boolean(), country: z.string() });
  expect((await read("c.yaml", "debug: no\ncountry: NO", using)).get()).toEqual({
    debug: false,
    country: "NO",
  });
});

test("YAML anchors and merge keys, however often they are used", async () => {
  const uses = Array.from({ length: 300 }, (_, n) => `s${n}:\n  <<: *base\n  n: ${n}\n`).join("");
  const using = z.record(z.string(), z.object({ n: z.number(), v: z.string() }));
  const config = await read("c.yaml", `base: &base\n  n: 1.50\n  v: 1.10\n${uses}`, using);
  expect(config.s299.get()).toEqual({ n: 299, v: "1.10" });
  expect(explain(config.s0.v).origin.line).toBe(3);
  expect(explain(config.s0.n).origin.line).toBe(6);
});

test("a file that is not keys and values is an error, even under another layer", async () => {
  const box = sandbox({ "a.yaml": "just text", "b.yaml": "name: b" });
  const error = await failure(
    box.load(schema, { sources: [file(box.path("a.yaml")), file(box.path("b.yaml"))] }),
  );
  expect(error.message).toContain("a.yaml: expected keys and values");
});

test("a folder or a dead link is not taken for an absent file", async () => {
  const box = sandbox();
  mkdirSync(box.path("a.json"));
  symlinkSync(box.path("gone"), box.path("b.json"));
  for (const name of ["a.json", "b.json"]) {
    const error = await failure(
      box.load(schema, { sources: [file(box.path(name), { optional: true })] }),
    );
    expect(error).toBeInstanceOf(FileSystemError);
    expect(error).toMatchObject({ operation: "read", path: box.path(name) });
  }
});

test("a script in a read-only folder loads, and nothing is written beside it", async () => {
  const box = sandbox({
    "ro/c.ts": 'import { port } from "./port.ts";\nexport default { server: { port } };',
    "ro/port.ts": "export const port: number = 80;",
    "ro/node_modules/.keep": "",
  });
  chmodSync(box.path("ro"), 0o555);
  const config = await box.load(schema, { sources: [file(box.path("ro/c.ts"))] });
  chmodSync(box.path("ro"), 0o755);
  expect(config.server.port.get()).toBe(80);
  expect(readdirSync(box.path("ro"), { recursive: true })).toHaveLength(4);
});

test("a script that awaits needs loadConfig", async () => {
  const box = sandbox({ "c.mjs": "export default { name: await Promise.resolve('late') };" });
  const sources = [file(box.path("c.mjs"))];
  expect((await box.load(schema, { sources })).name.get()).toBe("late");
  expect(() => loadConfigSync(schema, { sources })).toThrow(AsyncRequiredError);
});

test("a script that throws keeps its error as the cause", async () => {
  const error = await failure(read("c.ts", '\nthrow new RangeError("no region");'));
  expect(error).toMatchObject({ origin: { line: 2 }, cause: { name: "RangeError" } });
});

test("a syntax error points out a no-break space", async () => {
  expect((await failure(read("c.toml", 'name =\u00A0"a"'))).message).toContain("no-break space");
});
