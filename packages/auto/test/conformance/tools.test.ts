import { inspect, isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { Config, defineConfig, toObject } from "@valiconf/auto";
import { expect, test } from "vitest";
import { z } from "zod";
import { appOutput, startApp } from "./app.ts";
import { conforms } from "./suite.ts";

const messageOf = (assertion) => {
  try {
    assertion();
  } catch (error) {
    return error.message;
  }
};

const withToken = (token) =>
  defineConfig({ token: z.string() }, { initial: { token }, secrets: ["token"] });

conforms("a failed assertion on a node shows its value", [], async (library) => {
  const config = await startApp(library);
  expect(messageOf(() => expect(config.server.port).toBe(1))).toContain("80");
  expect(messageOf(() => expect(config.server).toEqual({}))).toContain("localhost");
});

conforms("a chain of a tool's names ends, at every kind of node", [], async (library) => {
  const config = await startApp(library);
  for (const node of [config, config.server.port, config.hosts, config.limits, config.note]) {
    expect(node.__inner?.__inner).toBeUndefined();
  }
});

conforms("toObject gives a copy that may be changed", [], async (library) => {
  const config = await startApp(library);
  const object = toObject(config);
  expect(object).toStrictEqual(appOutput());
  object.hosts.push("c");
  expect(config.get()).toStrictEqual(appOutput());
});

test("a tool's name is a key only where it is declared, has a value, or is in a record", () => {
  const config = defineConfig({
    _id: z.number().optional(),
    map: z.record(z.string(), z.number()).default({}),
  });
  expect([config._other, config.$$typeof, config["@@kind"], config.typo.typo]).toEqual(
    Array(4).fill(undefined),
  );
  expect(config.constructor).toBe(Object);
  expect(Object.prototype.toString.call(config)).toBe("[object ConfigNode]");
  config._id.set(1);
  for (const key of ["_isMock", "$ref", "@@kind", "constructor", "map"]) config.map[key].set(2);
  expect(Object.values(config.map.get())).toEqual([2, 2, 2, 2, 2]);

  const free = Config.create({ _meta: { _meta: 1 } });
  free.a.a.a.set(2);
  expect([free._meta._meta.get(), free.a.get()]).toEqual([1, { a: { a: 2 } }]);
});

test("nodes are deeply equal only if their values are", () => {
  const withPort = (port) => defineConfig({ port: z.number() }, { initial: { port } });
  expect(withPort(1)).toEqual(withPort(1));
  expect(withPort(1)).not.toEqual(withPort(2));
  expect(isDeepStrictEqual(withPort(1), withPort(2))).toBe(false);
  expect(withToken("first")).not.toEqual(withToken("second"));
});

test("a secret stays masked in a snapshot, a template and a raw inspection", () => {
  const config = withToken("hunter2");
  expect(config).toMatchInlineSnapshot(`
    {
      "token": "[secret]",
    }
  `);
  expect(`${config.token}`).toBe("[secret]");
  expect(inspect(config, { customInspect: false, getters: true, depth: 9 })).not.toContain(
    "hunter2",
  );
});

test("a node in a template gives its value's text", () => {
  const config = Config.create({ host: "a", big: 1n, since: new Date(0), list: [1], none: null });
  const { host, big, since, list, none, absent } = config;
  expect(`${host} ${big} ${since} ${list} ${none} ${absent}`).toBe(
    "a 1 1970-01-01T00:00:00.000Z [1] null undefined",
  );
});

test("a Date, Map or Set of another realm is copied like any other", () => {
  const config = defineConfig({ date: z.date().optional(), any: z.any().optional() });
  const [date, map, set] = runInNewContext("[new Date(5), new Map([[1, 2]]), new Set([3])]");
  config.set({ date, any: [map, set] });
  date.setTime(9);
  map.clear();
  set.clear();
  expect(config.get()).toStrictEqual({ date: new Date(5), any: [new Map([[1, 2]]), new Set([3])] });
});
