import fc from "fast-check";
import { expect, test } from "vitest";
import { formatPath, parsePath } from "./keys.ts";
import { nearest } from "./nearest.ts";

test("paths read as they would in code", () => {
  expect(formatPath(["hosts", 0, "name"])).toBe("hosts[0].name");
  expect(formatPath(["domains", "a.example"])).toBe('domains["a.example"]');
  expect(parsePath("hosts.0.name")).toEqual(["hosts", "0", "name"]);
});

test("any keys survive being written as a path and read again", () => {
  const keys = fc.array(fc.oneof(fc.string({ unit: "binary" }), fc.string(), fc.nat()));
  fc.assert(
    fc.property(keys, (given) => {
      expect(parsePath(formatPath(given))).toEqual(given.map(String));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("the nearest name is offered only when it is near", () => {
  expect(nearest("prot", ["host", "port"])).toBe("port");
  expect(nearest("poolsize", ["pool", "poolSize"])).toBe("poolSize");
  expect(nearest("timeout", ["host", "port"])).toBeUndefined();
  expect(nearest("db", ["n"])).toBeUndefined();
});
