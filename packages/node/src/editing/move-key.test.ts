import { expect, test } from "vitest";
import { dataText, moveKey } from "./move-key.ts";

test.each([
  ["yaml", "a: 1\n'b': 2 # two\nc: 3\n", "b", "x", 'a: 1\n"x": 2 # two\nc: 3\n'],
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
  ["yaml", "s: { k: 1 }\na: 010\n", "a", "s.a", 's: { k: 1, "a": 010 }\n'],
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
  expect(moveKey(dataText(text, format), from.split("."), to.split(".")).text).toBe(expected);
});

test("a key that an alias shares is refused", () => {
  const file = dataText("a: &a\n  k: 1\nb: *a\n", "yaml");
  expect(() => moveKey(file, ["a", "k"], ["a", "x"])).toThrow("cannot be edited");
});
