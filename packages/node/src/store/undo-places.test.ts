import { batch, fileStore, reset, revertTo, undo } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

const numbers = z.record(z.string(), z.number());
const schema = { n: z.number().default(0), limits: numbers.optional(), other: numbers.optional() };

async function setUp(name, text) {
  const { load, path, read } = sandbox({ [name]: text });
  const config = await load(schema, { sources: [fileStore(path(name), { history: 9 })] });
  const remove = (key) => reset(config.limits[key]);
  return { config, remove, text: () => read(name) };
}

const FILES = {
  "s.yaml":
    "# Top\nlimits:\n  # A\n  a: 1\n  b: 2\n\n  # C\n  # C too\n  c: 3\n  # D\n  d: 4\n# O\nother:\n  a: 5\nn: 1\n",
  "s.jsonc":
    '{\n  "$schema": "x",\n  "limits": {\n    // A\n    "a": 1,\n    "b": 2,\n\n    // C\n    "c": 3,\n    // D\n    "d": 4\n  },\n  "n": 1\n}\n',
  "s.json": '{ "limits": { "a": 1, "b": 2, "c": 3, "d": 4 }, "n": 1 }',
  "s.toml":
    "n = 1\n\n# L\n[limits]\n# A\na = 1\nb = 2\n\n# C\nc = 3\n# D\nd = 4\n\n# O\n[other]\na = 5\n",
};

describe.each(Object.entries(FILES))("%s is as it was", (name, before) => {
  test.each(["\n", "\r\n"])("after any removal is undone (%j)", async (eol) => {
    const original = before.replaceAll("\n", eol);
    const { config, remove, text } = await setUp(name, original);
    for (const keys of ["a", "b", "c", "d", "ab", "bc", "cd", "ac", "bd", "acd"]) {
      batch(config, () => [...keys].forEach(remove));
      await undo(config);
      expect(text(), keys).toBe(original);
    }
  });

  test("after several are reverted", async () => {
    const { config, remove, text } = await setUp(name, before);
    config.n.set(1_000);
    const original = text();
    for (const key of "acd") remove(key);
    await revertTo(config, 1);
    expect(text()).toBe(original);
  });
});

test.each([
  ["s.yaml", "# L\nlimits:\n  a: 1\n# O\nother:\n  a: 5\n"],
  ["s.yaml", "limits:\n  a: 1\n# O\nother:\n  a: 5\n"],
  ["s.toml", "n = 1\n\n# L\n[limits]\na = 1\n\n# O\n[other]\na = 5\n"],
])("a whole section returns to its place in %s", async (name, before) => {
  const { config, text } = await setUp(name, before);
  reset(config.limits);
  await undo(config);
  expect(text()).toBe(before);
});

test("a key that is new goes last", async () => {
  const { config, text } = await setUp("s.yaml", "limits:\n  a: 1\n  # Later\nn: 1\n");
  config.limits.set({ b: 2, a: 1 });
  expect(text()).toBe("limits:\n  a: 1\n  b: 2\n  # Later\nn: 1\n");
});
