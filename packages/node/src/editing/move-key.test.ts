import { expect, test } from "vitest";
import { dataText, moveKeys, removeKeys } from "./move-key.ts";

test.each([
  ["toml", "a = 1\nb = 0", "b", "s.b", "a = 1\n\n[s]\nb = 0\n"],
  ["toml", "a = 1\n[s]\nk = 2", "a", "s.a", "[s]\nk = 2\na = 1"],
  ["yaml", "a: 1\n'b': 2 # two\nc: 3\n", "b", "x", "a: 1\n'x': 2 # two\nc: 3\n"],
  [
    "yaml",
    "# A\na: # top\n  # K\n  k: |\n    t\n\n    u\nz: 1\n",
    "a",
    "x.w",
    "z: 1\nx:\n  # A\n  w: # top\n    # K\n    k: |\n      t\n\n      u\n",
  ],
  [
    "yaml",
    "s:\n  k: 1\n  # L\n  l:\n    - no # n\n",
    "s.l",
    "l",
    "s:\n  k: 1\n# L\nl:\n  - no # n\n",
  ],
  ["yaml", "s: { k: 1 }\na: 010\n", "a", "s.a", "s: { k: 1, a: 010 }\n"],
  ["yaml", "# A\na: no # n\nz: 1\n", "a", "a.up", "# A\na: # n\n  up: no\nz: 1\n"],
  [
    "yaml",
    "a:\n  k: 1\n  # j: 2\n'b': 2\ns:\n  k: 1\n",
    "b",
    "s.b",
    "a:\n  k: 1\n  # j: 2\ns:\n  k: 1\n  'b': 2\n",
  ],
  [
    "yaml",
    "a:\n  k: 1\n  # j: 2\ns:\n  k: 1\n",
    "a",
    "s.a",
    "s:\n  k: 1\n  a:\n    k: 1\n    # j: 2\n",
  ],
  [
    "json",
    '{\n  /*\n   * src/*\n   */\n  /* A */ "a": /* B */ 1 /* C */, /* D\n   E */\n  "s": {\n    "k": 1\n  }\n}',
    "a",
    "s.a",
    '{\n  "s": {\n    "k": 1,\n    /*\n     * src/*\n     */\n    /* A */ "a": /* B */ 1 /* C */ /* D\n     E */\n  }\n}',
  ],
  ["json5", "{ a: 'x', s: { k: 1 } }", "a", "s.b", "{ s: { k: 1, b: 'x' } }"],
  ["json5", "{ a: 1 }", "a", "b", "{ b: 1 }"],
  ["json", '{ "a": true }', "a", "a.up", '{ "a": { "up": true } }'],
  ["toml", "a = 0x1 # A\n", "a", "a.up", "a = { up = 0x1 } # A\n"],
  ["toml", "['a'.\"b\"]\nk = 1\n", "a", "x", "['x'.\"b\"]\nk = 1\n"],
  [
    "json",
    '{\n  // A\n  "a": 1.10, // one\n  "s": {\n    "k": 1\n  }\n}\n',
    "a",
    "s.a",
    '{\n  "s": {\n    "k": 1,\n    // A\n    "a": 1.10 // one\n  }\n}\n',
  ],
  ["json", '{ "a": [1], "s": { "k": 1 } }', "a", "s.a", '{ "s": { "k": 1, "a": [1] } }'],
  [
    "toml",
    "# A\na = 0x10 # hex\n\n[s]\nk = 1\n",
    "a",
    "s.a",
    "\n[s]\nk = 1\n# A\na = 0x10 # hex\n",
  ],
  ["toml", "[a] # A\nk = 1\n[a.b]\nk = 2\n", "a", "s.t", "[s.t] # A\nk = 1\n[s.t.b]\nk = 2\n"],
  ["toml", "a.b = 1\na.c = { d = 1 }\n", "a", "x", "x.b = 1\nx.c = { d = 1 }\n"],
])("%s: %j, from %s to %s", (format, text, from, to, expected) => {
  expect(moveKeys(dataText(text, format), [[from.split("."), to.split(".")]]).text).toBe(expected);
});

test("a key that an alias shares is refused", () => {
  const file = dataText("a: &a\n  k: 1\nb: *a\n", "yaml");
  expect(() =>
    moveKeys(file, [
      [
        ["a", "k"],
        ["a", "x"],
      ],
    ]),
  ).toThrow("cannot be edited");
});

test.each([
  ["yaml", "# A\na: 1 # one\n# Z\nz: 1\n", "# Z\nz: 1\n"],
  ["yaml", "a:\n  # k: 1\nz: 1\n", "z: 1\n"],
  [
    "yaml",
    "# yaml-language-server: $schema=s\n# A\na: 1\nz: 1\n",
    "# yaml-language-server: $schema=s\nz: 1\n",
  ],
  [
    "json",
    '{\n  "z": 1, // Z\n  /* A\n  */\n  "a": [\n    1 // one\n  ] // end\n}',
    '{\n  "z": 1 // Z\n}',
  ],
  ["toml", "z = 1\n# A\n[a] # a\n# K\nk = 1 # k\n", "z = 1\n"],
])("%s: removed from %j, a key takes its comments away", (format, text, expected) => {
  expect(removeKeys(dataText(text, format), [["a"]]).text).toBe(expected);
});
