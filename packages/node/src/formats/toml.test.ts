import { documentOf, failAt, locator, readDate } from "@valiconf/load";
import { expect, test } from "vitest";
import { parseToml } from "./toml.ts";

const documentFor = (text) => documentOf(text, 100, failAt({ source: "test" }));
const parsed = (text) => parseToml(documentFor(text));

test.each(["2023-02-30", "2023-04-31T10:00:00Z"])("%s does not exist", (date) => {
  expect(() => parsed(`a = ${date}`)).toThrow("invalid date");
});

test.each(["2024-03-04", "2024-03-04 09:30", "2024-03-04t09:30:00z", "2024-03-04T09:30:00+01:00"])(
  "%s means what it does as text",
  (date) => expect(parsed(`a = ${date}`).data.a).toEqual(readDate(date) ?? "a date"),
);

test("values in arrays and inline tables keep their spelling and their place", () => {
  const text = "a = [\n  1,\n  { v = 3.10 },\n]";
  expect(parsed(text).texts).toEqual([{ path: ["a", 1, "v"], text: "3.10", parsed: 3.1 }]);
  expect(locator(documentFor(text), parsed(text))(["a", 1, "v"])).toEqual({ line: 3, column: 9 });
});

test.each([
  ['"', "a\\u00e9\\\\😀#", "aé\\😀#"],
  ['"""', 'a"\\\n  b\n', 'a"b\n'],
  ["'", "a\\u", "a\\u"],
  ["'''", "a'\\\n", "a'\\\n"],
])("a very long string in %s loads", (quote, spelling, value) => {
  const { data } = parsed(`# it's\na = ${quote}${spelling.repeat(45_000)}${quote}\nb = 1`);
  expect(data.a === value.repeat(45_000)).toBe(true);
  expect(data.b).toBe(1);
});

test.each([
  ["[a]\nb = 1\n[a]\nb = 2", "a is set twice, on line 1 and line 3"],
  ["[a]\nb.c = 1\nb.c = 2", "a.b.c is set twice, on line 2 and line 3"],
])("%j names both lines", (text, message) => {
  expect(() => parsed(text)).toThrow(message);
});
