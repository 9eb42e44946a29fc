import { expect, test } from "vitest";
import { snapshot } from "./snapshot.ts";

test("a snapshot reuses what is equal and freezes the rest", () => {
  const first = snapshot({ a: { x: 1 }, b: [new Date(5)], c: 1 });
  const second = snapshot({ a: { x: 1 }, b: [new Date(5)], c: 2 }, first);
  expect(second.a).toBe(first.a);
  expect(second.b).toBe(first.b);
  expect(Object.isFrozen(second)).toBe(true);
  expect(snapshot({}, snapshot([]))).toEqual({});
});

test("dates, URLs, maps and sets in a snapshot cannot be changed", () => {
  const given = {
    date: new Date(5),
    url: new URL("https://a.example/?q=1"),
    map: new Map([["k", { n: 1 }]]),
    set: new Set([1]),
  };
  const frozen = snapshot(given);
  expect(() => frozen.date.setTime(0)).toThrow(/frozen/);
  expect(() => Object.assign(frozen.url, { host: "b.example" })).toThrow(/frozen/);
  expect(() => frozen.url.searchParams.append("r", "2")).toThrow(/frozen/);
  expect(() => frozen.map.clear()).toThrow(/frozen/);
  expect(() => Object.assign(frozen.map.get("k"), { n: 2 })).toThrow(TypeError);
  expect(() => frozen.set.add(2)).toThrow(/frozen/);
  expect(frozen).toEqual(given);
  given.date.setTime(9);
  expect(frozen.date.getTime()).toBe(5);
});
