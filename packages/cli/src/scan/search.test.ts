import fc from "fast-check";
import { expect, test } from "vitest";
import { findValue } from "./search.ts";

const hex = (text, width) => text.charCodeAt(0).toString(16).padStart(width, "0");
const ESCAPERS = [
  (text) => JSON.stringify(text).slice(1, -1),
  (text) => text.replace(/[^a-z\d]/gi, (unit) => `\\u${hex(unit, 4)}`),
  (text) => text.replace(/[\\'"<\n]/g, (unit) => `\\x${hex(unit, 2)}`),
  encodeURI,
  encodeURIComponent,
  (text) => String(new URLSearchParams({ "": text })).slice(1),
  (text) => text.replace(/[^a-z\d]/giu, (character) => `&#${character.codePointAt(0)};`),
  (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("'", "&#x27;"),
];
const piece = fc.constantFrom(..."aZ7 +/\\\"'<&%=\né😀", "%41", "&amp;", "\\n");

test("finds a value, and where it starts, under any three escapings", () => {
  const escapers = fc.array(fc.constantFrom(...ESCAPERS), { maxLength: 3 });
  const property = fc.property(fc.array(piece), fc.array(piece), escapers, (before, inner, all) => {
    const escaped = (text) => all.reduce((result, escaper) => escaper(result), text);
    const value = `key${inner.join("")}end`;
    const start = escaped(`${before.join("")}.`);
    expect(findValue(start + escaped(value), value)?.offset).toBe(start.length);
    expect(findValue(start + escaped(value), `key!${value}`)).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("broken escapes are passed over", () => {
  const text = "%E0%A4 %zz &#99999999999; \\u{fffffff} \\u12 a%20b \\";
  expect(findValue(text, "a b")).toEqual({ offset: text.indexOf("a%20b"), escapes: ["URL"] });
});
