import { env, file, values } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../test/sandbox.ts";
import { described, libraries } from "../test/schema-libraries.ts";

const stack = async (schema, layers, options = {}) =>
  (await sandbox().load(schema, { sources: layers.map(values), ...options })).get();

describe.each(libraries)("$name", ({ s, schemaOf }) => {
  test("a file's list and null replace defaults, and a new default joins its object", async () => {
    const box = sandbox({ "a.json": { hosts: ["b"], proxy: null, ui: { a: 1 } } });
    const schema = schemaOf({
      hosts: s.withDefault(s.array(s.string()), ["a"]),
      proxy: s.withDefault(s.nullable(s.string()), "p"),
      ui: s.object({ a: s.number(), b: s.withDefault(s.number(), 2) }),
    });
    const config = await box.load(schema, { sources: [file(box.path("a.json"))] });
    expect(config.get()).toEqual({ hosts: ["b"], proxy: null, ui: { a: 1, b: 2 } });
  });

  const number = () => s.optional(s.number());
  const schema = schemaOf({
    db: s.object({ a: number(), b: number(), list: s.array(s.number()) }),
  });
  const layers = [{ db: { a: 1, list: [1] } }, { db: { a: undefined, b: 2, list: [2] } }];

  test.each([
    [undefined, { a: 1, b: 2, list: [2] }],
    ["deep", { a: 1, b: 2, list: [2] }],
    ["shallow", { b: 2, list: [2] }],
    [{ db: "replace" }, { b: 2, list: [2] }],
    [{ "db.list": "append" }, { a: 1, b: 2, list: [1, 2] }],
    [{ "*.list": "append" }, { a: 1, b: 2, list: [1, 2] }],
  ])("merge: %j", async (merge, db) => {
    expect(await stack(schema, layers, { merge })).toEqual({ db });
  });

  test("one variable does not replace its whole object under a shallow merge", async () => {
    const sources = [values(layers[0]), env({ prefix: "APP", from: { APP_DB_B: "2" } })];
    const config = await sandbox().load(schema, { sources, merge: "shallow" });
    expect(config.get()).toEqual({ db: { a: 1, b: 2, list: [1] } });
  });
});

describe.each(described)("$name", ({ s, schemaOf }) => {
  test("a layer keeps the rest of an object's default, and appends to a list's", async () => {
    const schema = schemaOf({
      ui: s.withDefault(s.object({ a: s.number(), b: s.number() }), { a: 0, b: 2 }),
      hosts: s.withDefault(s.array(s.string()), ["a"]),
    });
    const merge = { hosts: "append" };
    const config = await stack(schema, [{ ui: { a: 1 }, hosts: ["b"] }], { merge });
    expect(config).toEqual({ ui: { a: 1, b: 2 }, hosts: ["a", "b"] });
  });
});

test("initial lies under the sources, and the caller's objects are left alone", async () => {
  const layer = { db: { b: 2 } };
  const config = await stack(z.looseObject({}), [layer], { initial: { db: { a: 1, b: 1 } } });
  expect(config).toEqual({ db: { a: 1, b: 2 } });
  expect(layer).toEqual({ db: { b: 2 } });
  expect(Object.isFrozen(layer.db)).toBe(false);
});

test("a transform runs once, on the merged input", async () => {
  const schema = z.object({ n: z.number().transform((n) => n + 1) });
  expect(await stack(schema, [{ n: 1 }, { n: 10 }, {}])).toEqual({ n: 11 });
});

test("a layer that picks another branch does not inherit the default branch's keys", async () => {
  const store = z.discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("disk"), path: z.string() }),
    z.strictObject({ kind: z.literal("memory") }),
  ]);
  const schema = z.object({ store: store.default({ kind: "disk", path: "data" }) });
  const layer = { store: { kind: "memory" } };
  expect(await stack(schema, [layer])).toEqual(layer);
});
