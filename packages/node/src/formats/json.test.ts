import { documentOf, failAt, locator } from "@valiconf/load";
import { explain, file } from "@valiconf/node";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";
import { parse } from "./format.ts";

const documentFor = (text) => documentOf(text, 100, failAt({ source: "test" }));
const dataOf = (text) => parse(documentFor(text), "json").data;

function read(name, text, schema, options = {}) {
  const box = sandbox({ [name]: text });
  return box.load(schema, { sources: [file(box.path(name))], ...options });
}

test.each(["c.json", "c.jsonc", ".crc"])("a lost backslash in %s is an error", async (name) => {
  const error = await failure(read(name, '{\n"a": "C:\\Users"}', z.object({ a: z.string() })));
  expect(error.message).toContain("write \\\\ for a backslash");
  expect(error.origin).toMatchObject({ line: 2, column: 9 });
});

test.each(["{a: '\\d'}", "{a: {'C:\\Users': [1]}}"])(
  "a lost backslash in .json5 refuses the value: %s",
  async (text) => {
    const error = await failure(read("c.json5", text, z.looseObject({})));
    expect(error.message).toMatch(/c\.json5:1:\d+: .*write \\\\ for a backslash/);
  },
);

test("a file that is cut short anywhere says so", async () => {
  const text = '{\n  "a": [1, { "b": "c" }],\n  "d": 2\n}';
  for (let end = 1; end < text.length; end++) {
    const error = await failure(read("c.json", text.slice(0, end), z.looseObject({})));
    expect(error.message).toContain("ends too early");
  }
});

test.each([
  ["{ null: 1, true: 2, $false: 3, NaN: 4 }", { null: 1, true: 2, $false: 3, NaN: 4 }],
  ["[-.5, +.5, .5, 5., -0x10, +1, -Infinity, NaN]", [-0.5, 0.5, 0.5, 5, -16, 1, -Infinity, NaN]],
  ["['\\x41\\'\\\nb', 'null: -.5 // \\\\']", ["A'b", "null: -.5 // \\"]],
  ["[-9007199254740993,]", [-9007199254740993n]],
  ["// only\n/* comments */", undefined],
])("JSON5's syntax loads: %s", (text, data) => {
  expect(dataOf(text)).toEqual(data);
});

test("any number of comments may follow each other", () => {
  expect(dataOf(`${"//\n".repeat(20_000)}[1]`)).toEqual([1]);
});

test.each(['{"a": "b\n"}', '["\\1"]', '["C:\\users"]', "[.e]", "[1] /*/", '{"a":'])(
  "%j is refused",
  (text) => expect(() => dataOf(text)).toThrow("invalid JSON"),
);

test("plain JSON reads as it does with a comment: data, spellings and positions", () => {
  const everything = (text) => {
    const document = documentFor(text);
    const parsed = parse(document, "json");
    const offsets = [];
    parsed.offsets((keys, offset) => keys.length && offsets.push([[...keys], offset]));
    return [parsed.data, parsed.texts, offsets, locator(document, parsed)(["n", 1])];
  };
  const agree = (json) => {
    const text = `{"v" : ${json}, "\\\\\\":": "1.0", "n": [1, 1.10, {"m": -0}, 1e3]}`;
    expect(everything(text)).toEqual(everything(`${text}//`));
  };
  fc.assert(fc.property(fc.json(), agree), { seed: 1, numRuns: 200 });
});

test("$schema reaches a schema that declares it", async () => {
  const config = await read("c.json", '{"$schema": "v2"}', z.object({ $schema: z.string() }));
  expect(explain(config.$schema).origin.column).toBe(13);
  expect(config.get()).toEqual({ $schema: "v2" });
});

test("an extends that the schema declares, and that is no file, names the option", async () => {
  const error = await failure(
    read("c.json", '{"extends": "a"}', z.object({ extends: z.string() })),
  );
  expect(error.message).toContain("extends: false");
});

test("a date in another spelling is told the right one", async () => {
  const error = await failure(read("c.json", '{"a": "2024/03/04"}', z.object({ a: z.date() })));
  expect(error.message).toContain("YYYY-MM-DD");
});
