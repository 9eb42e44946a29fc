import { env, ValidationError } from "@valiconf/node";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as y from "yup";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";
import { libraries } from "../../test/schema-libraries.ts";

async function read(schema, text, options = {}) {
  const sources = [env({ prefix: "APP", from: { APP_VALUE: text }, ...options })];
  return (await sandbox().load(schema, { sources })).get().value;
}

describe.each(libraries)("$name", ({ s, schemaOf }) => {
  const types = {
    boolean: s.boolean(),
    string: s.string(),
    number: s.number(),
    port: s.between(1, 65535),
    date: s.date(),
    level: s.oneOf(["1", "debug"]),
    "nullable number": s.nullable(s.number()),
    strings: s.array(s.string()),
    numbers: s.array(s.number()),
    booleans: s.array(s.boolean()),
    object: s.object({ a: s.number() }),
    "transformed string": s.transform(s.string(), (text) => `<${text}>`),
  };

  test.each([
    ...["false", "0", "no", "OFF"].map((text) => ["boolean", text, false]),
    ...["true", "1", "Yes", "on"].map((text) => ["boolean", text, true]),
    ...["007", "true", "null", "1.10", "[1]", " a,b "].map((text) => ["string", text, text]),
    ["number", "-1.5e3", -1500],
    ["date", "2024-02-29T10:00:00Z", new Date("2024-02-29T10:00:00Z")],
    ["level", "1", "1"],
    ["nullable number", "null", null],
    ["strings", "a, 007", ["a", "007"]],
    ["strings", "1", ["1"]],
    ["strings", '["a,b"]', ["a,b"]],
    ["strings", "[::1],[::2]", ["[::1]", "[::2]"]],
    ["numbers", "1,2", [1, 2]],
    ["numbers", "[1, 2]", [1, 2]],
    ["booleans", "yes,off", [true, false]],
    ["object", '{"a":1}', { a: 1 }],
    ["transformed string", "1", "<1>"],
  ])("%s from %j", async (type, text, expected) => {
    expect(await read(schemaOf({ value: types[type] }), text)).toEqual(expected);
  });

  test.each([
    ["number", "10x", "10x"],
    ["number", " ", " "],
    ["port", "70000", 70000],
    ["boolean", "maybe", "maybe"],
    ["date", "2023-02-29", "2023-02-29"],
    ["strings", '["a",', '["a",'],
    ["object", "{a", "{a"],
  ])("%s refuses %j, showing it and the variable", async (type, text, actual) => {
    const error = await failure(read(schemaOf({ value: types[type] }), text));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error).toMatchObject({ path: "value", actual, origin: { name: "APP_VALUE" } });
    expect(error.message).toContain("APP_VALUE");
  });

  test("an integer past 2^53 is refused as a number and kept as a string", async () => {
    const error = await failure(read(schemaOf({ value: s.number() }), "9007199254740993"));
    expect([error.path, String(error.actual)]).toEqual(["value", "9007199254740993"]);
    expect(await read(schemaOf({ value: s.string() }), "9007199254740993")).toBe(
      "9007199254740993",
    );
  });

  test("the message shows a mistyped number", async () => {
    expect((await failure(read(schemaOf({ value: s.number() }), "10x"))).message).toContain("10x");
  });

  test("empty text is unset, unless it is kept", async () => {
    const schema = schemaOf({ value: s.withDefault(s.string(), "default") });
    expect(await read(schema, "")).toBe("default");
    expect(await read(schema, "", { keepEmpty: true })).toBe("");
  });
});

describe.each([
  ["z.coerce.boolean()", z.object({ value: z.coerce.boolean() })],
  ["z.coerce.boolean() with a default", z.object({ value: z.coerce.boolean().default(true) })],
  ["z.stringbool()", z.object({ value: z.stringbool() })],
  ["Yup's casting", y.object({ value: y.boolean() })],
])("under %s", (_, schema) => {
  test.each(["false", "0", "no", "OFF"])("%s is false", async (text) => {
    expect(await read(schema, text)).toBe(false);
  });

  test("other text is refused", async () => {
    expect(await failure(read(schema, "flase"))).toMatchObject({ path: "value", actual: "flase" });
  });
});

test.each([
  ["Zod", z.object({ value: z.coerce.number() })],
  ["Yup", y.object({ value: y.number() })],
])("%s is not left to round a long integer by coercion", async (_, schema) => {
  const error = await failure(read(schema, "9007199254740993"));
  expect(error.message).toContain("9007199254740993");
});

test("a BigInt keeps every digit", async () => {
  expect(await read(v.object({ value: v.bigint() }), "9007199254740993")).toBe(9007199254740993n);
});

test("beside a string, text is a number only if it is written as one", async () => {
  const schema = z.object({ value: z.union([z.string(), z.number()]) });
  expect([await read(schema, "007"), await read(schema, "7")]).toEqual(["007", 7]);
});
