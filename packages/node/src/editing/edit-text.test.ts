import { documentOf, failAt } from "@valiconf/load";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse as parseYaml, stringify } from "yaml";
import { parse } from "../formats/format.ts";
import { editText } from "./edit-text.ts";

const documentFor = (text) => documentOf(text, 100, failAt({ source: "test" }));
const dataOf = (text, format) => parse(documentFor(text), format).data;

function edited(text, format, change) {
  const after = dataOf(text, format) ?? {};
  change(after);
  return editText(documentFor(text), format, dataOf(text, format), after);
}

describe("JSON", () => {
  const text =
    '// top\n{\n\t"a": 1.0, // one\n\t"b": { "c": [1, 2] },\n\t"d": 0x10 /* last */\n}\n';
  test.each([
    ["a value", (data) => (data.a = "x"), text.replace("1.0", '"x"')],
    ["a key on a shared line", (data) => (data.b.e = true), text.replace("] }", '], "e": true }')],
    ["the last item", (data) => data.b.c.pop(), text.replace(", 2]", "]")],
    ["an item at the front", (data) => data.b.c.unshift(0), text.replace("[1", "[0, 1")],
    [
      "a new object",
      (data) => (data.e = { f: 1 }),
      text.replace("0x10 /* last */", '0x10, /* last */\n\t"e": {\n\t\t"f": 1\n\t}'),
    ],
    ["a removed line", (data) => delete data.b, text.replace('\t"b": { "c": [1, 2] },\n', "")],
    ["the last key", (data) => delete data.d, text.replace('},\n\t"d": 0x10 ', "}\n\t")],
  ])("%s", (_, change, expected) => {
    expect(edited(text, "json", change)).toBe(expected);
    expect(edited(text.replaceAll("\n", "\r\n"), "json", change)).toBe(
      expected.replaceAll("\n", "\r\n"),
    );
  });
});

describe("YAML", () => {
  const text =
    "# top\na:   'one'   # note\nb:\n    # about c\n    c: 1.10\nlist:\n- x # first\n- y\nempty:\n";
  test.each([
    ["a value", (data) => (data.a = "two"), text.replace("one", "two")],
    [
      "text that looks like another type",
      (data) => (data.b.c = "no"),
      text.replace("1.10", '"no"'),
    ],
    [
      "a new object",
      (data) => (data.b.d = { e: [1] }),
      text.replace("1.10\n", "1.10\n    d:\n        e:\n            - 1\n"),
    ],
    ["an item at the front", (data) => data.list.unshift("w"), text.replace("- x", "- w\n- x")],
    [
      "a removed object",
      (data) => delete data.b,
      text.replace("b:\n    # about c\n    c: 1.10", "# about c"),
    ],
    ["an empty value", (data) => (data.empty = 1), text.replace("empty:", "empty: 1")],
  ])("%s", (_, change, expected) => {
    expect(edited(text, "yaml", change)).toBe(expected);
    expect(edited(text.replaceAll("\n", "\r\n"), "yaml", change)).toBe(
      expected.replaceAll("\n", "\r\n"),
    );
  });
});

const key = fc.constantFrom("a", "b", "c", "d e", "1", "no", "x: y", "a.b", "", "//", "é");
const awkward = fc.constantFrom(
  "a",
  "a b",
  "",
  "1.10",
  "null",
  "- x",
  "a: b",
  "'",
  '"',
  "l1\nl2\n",
  "${X}",
  "*a",
  "\u2028",
);
const scalar = fc.oneof(
  awkward,
  fc.string({ unit: "binary", maxLength: 3 }),
  fc.integer(),
  fc.constantFrom(true, null, 1.5, 1e21),
);
const objectOf = (value) => fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    objectOf(tie("value")),
  ),
}));

/** A comment on a line of its own before every line. */
const commented = (text, mark) =>
  text.replace(/^ *(?=\S)/gm, (indent, at) => `${indent}${mark} note${at};\n${indent}`);
const plainYaml = {
  doubleQuotedAsJSON: true,
  lineWidth: 0,
  blockQuote: false,
  defaultStringType: "QUOTE_DOUBLE",
  aliasDuplicateObjects: false,
};
const notes = (text) => (text.match(/note\d+;/g) ?? []).sort();

test.each([
  ["JSON on one line", "json", (data) => JSON.stringify(data)],
  [
    "JSON with comments",
    "json",
    (data) => commented(JSON.stringify(data, null, 2).replace(/[\u2028\u2029]/g, "?"), "//"),
  ],
  [
    "JSON with trailing commas and CRLF",
    "json",
    (data) =>
      JSON.stringify(data, null, 4)
        .replace(/\n(?= *[}\]])/g, ",\n")
        .replaceAll("\n", "\r\n"),
  ],
  ["YAML", "yaml", (data) => stringify(data, { aliasDuplicateObjects: false })],
  [
    "YAML with comments",
    "yaml",
    (data) =>
      commented(
        stringify(data, { ...plainYaml, indentSeq: false }).replace(/[\u2028\u2029]/g, "?"),
        "#",
      ),
  ],
  [
    "YAML in brackets",
    "yaml",
    (data) => stringify(data, { ...plainYaml, lineWidth: 30, collectionStyle: "flow" }),
  ],
])("%s: any edit reads back as meant, with every comment", (_, format, write) => {
  const property = fc.property(objectOf(value), objectOf(value), (first, after) => {
    const text = write(first);
    const result = editText(documentFor(text), format, dataOf(text, format), after);
    expect(dataOf(result, format) ?? {}).toEqual(after);
    expect(notes(result)).toEqual(notes(text));
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.EDIT_RUNS ?? 400) });
});

describe("what is written means the same in YAML 1.1 and 1.2", () => {
  test("text, as a key and as a value", () => {
    const word = fc.string({ unit: fc.constantFrom(..."eEnNyox_.-+:019 "), maxLength: 4 });
    const property = fc.property(word, (value) => {
      const text = edited("a: b\n", "yaml", (data) =>
        Object.assign(data, { a: value, [value]: 1 }),
      );
      for (const version of ["1.1", "1.2"]) {
        expect(parseYaml(text, { version })).toEqual({ a: value, [value]: 1 });
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500, examples: [["e2"], ["E-2"]] });
  });

  test.each([
    [1e-7, "1.0e-7"],
    [-2e21, "-2.0e+21"],
    [1.5e-7, "1.5e-7"],
  ])("the float %d has a dot", (value, spelling) => {
    const change = (data) => Object.assign(data, { a: value, b: [value], c: value });
    expect(edited("a: 1\nb: [1]\n", "yaml", change)).toBe(
      `a: ${spelling}\nb: [${spelling}]\nc: ${spelling}\n`,
    );
  });
});
