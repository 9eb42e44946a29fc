import { fileStore, loadConfigSync, update } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

const texts = z.array(z.string());
const jobs = z.array(z.object({ on: z.date() }));
const reversed = (list) => list.toReversed();
const without =
  (...indexes) =>
  (list) =>
    list.filter((_, at) => !indexes.includes(at));

test.each([
  ["s.yaml", texts, without(0, 2), "a:\n- x\n- 1.10 # b\n- z\n- 010\n", "a:\n- 1.10 # b\n- 010\n"],
  ["s.yaml", texts, without(1), "a: [1.10, 1.100]\n", "a: [1.10]\n"],
  ["s.yaml", texts, without(0), "a: [1.10, 1.100]\n", "a: [1.100]\n"],
  ["s.yaml", texts, reversed, "a: [&x 1.10, 2.0]\n", "a: [&x 2.0, 1.10]\n"],
  ["s.yaml", texts, without(0), "x: &x [w, 1.10]\na: *x\n", "x: &x [w, 1.10]\na:\n  - 1.10\n"],
  [
    "s.yaml",
    z.array(z.boolean()),
    reversed,
    "a:\n# up\n- yes # y\n- off\n",
    "a:\n- off\n# up\n- yes # y\n",
  ],
  [
    "s.toml",
    z.array(z.bigint()),
    reversed,
    "a = [0x10, 9007199254740993]\n",
    "a = [9007199254740993, 0x10]\n",
  ],
  [
    "s.toml",
    jobs,
    reversed,
    "[[a]]\non = 2031-05-06 # x\n\n# y\n[[a]]\non = 2032-01-01\n",
    "# y\n[[a]]\non = 2032-01-01\n\n[[a]]\non = 2031-05-06 # x\n",
  ],
  [
    "s.jsonc",
    texts,
    ([x, y]) => ["v", y, x, "w"],
    '{ "a": [\n  "x", // x\n  // y\n  "y"\n] }',
    '{ "a": [\n  "v",\n  // y\n  "y",\n  "x", // x\n  "w"\n] }',
  ],
  [
    "s.jsonc",
    texts,
    () => ["x"],
    '{\n  "a": [\n    // "w"\n  ]\n}',
    '{\n  "a": [\n    // "w"\n    "x"\n  ]\n}',
  ],
  ["s.toml", z.array(z.number()), () => [2, 3, 4], "a = [1.5, 1e3, 0xe]\n", "a = [2.0, 3.0, 4]\n"],
])("a write to %s keeps the form of what it holds (%#)", (name, a, change, before, after) => {
  const box = sandbox({ [name]: before });
  const options = { sources: [fileStore(box.path(name))], onEvent() {} };
  const config = loadConfigSync(z.object({ a }), options);
  update(config.a, change);
  expect(box.read(name)).toBe(after);
  expect(loadConfigSync(z.object({ a }), options).get()).toEqual(config.get());
});
