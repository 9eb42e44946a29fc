import { ConfigLoadError, file } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

async function read(text, schema = z.looseObject({})) {
  const box = sandbox({ "c.yaml": text });
  const config = await box.load(schema, { sources: [file(box.path("c.yaml"))] });
  return { value: config.get(), warnings: box.warnings() };
}

test.each([
  ["&k name: 1\nb: *k", { name: 1, b: "name" }],
  ["a: &k name\n*k : 1", { a: "name", name: 1 }],
  ["<<: &d { a: 1 }\nb: *d", { a: 1, b: { a: 1 } }],
  ["a: &x 1\nb: *x\nc: &x 2\nd: *x", { a: 1, b: 1, c: 2, d: 2 }],
  ["l: &l [{ a: 1 }, { a: 2, b: 2 }]\n<<: *l", { l: [{ a: 1 }, { a: 2, b: 2 }], a: 1, b: 2 }],
  ["d: &d { a: 1 }\nl: &l [*d]\n<<: *l\na: 2", { d: { a: 1 }, l: [{ a: 1 }], a: 2 }],
  ["a: !!float 1", { a: 1 }],
  ["a: !!omap\n  - x: 1\n  - y: 2", { a: [{ x: 1 }, { y: 2 }] }],
  ["a: !!pairs [x: 1, x: 2]", { a: [{ x: 1 }, { x: 2 }] }],
])("%j gives %j", async (text, value) => {
  expect(await read(text)).toEqual({ value, warnings: [] });
});

test("a list of anything but mappings cannot be merged", async () => {
  expect((await failure(read("l: &l [1]\n<<: *l"))).message).toContain("only a mapping");
});

test("an alias inside its own anchor is refused", async () => {
  expect((await failure(read("a: &a\n  b: [*a]"))).message).toMatch(/c\.yaml:2:7: .*cycle/);
});

test.each([
  'a: "\\Uhunter2"',
  'a: "\\xhu"',
  "a: !hunter2!x y",
  "a: !!hunter2 y",
  "a: !<hunter2 y",
  "a: >hunter2",
  "%YAML hunter2\n---\na: 1",
])("the error for %j quotes nothing", async (text) => {
  const error = await failure(read(text));
  expect(error).toBeInstanceOf(ConfigLoadError);
  expect(error.message.split("c.yaml")[1]).toMatch(/^:1:\d+: invalid YAML: (?!.*hu)/);
});

test.each(["&t TEXT", "&t { ? TEXT : 1 }"])(
  "aliases may not multiply long text: %s",
  async (value) => {
    const text = `a: ${value.replace("TEXT", "x".repeat(100_000))}\nb: &row [${Array(100).fill("*t")}]\n`;
    expect((await read(text)).value.b).toHaveLength(100);
    const error = await failure(read(`${text}c: [${Array(100).fill("*row")}]`));
    expect(error.message).toContain("its aliases expand");
  },
);
