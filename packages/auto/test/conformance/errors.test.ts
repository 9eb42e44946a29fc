import { ConfigError } from "@valiconf/core";
import { expect, test } from "vitest";
import { appInput, appSchema, startApp } from "./app.ts";
import { conforms, refusal, subjects } from "./suite.ts";

conforms("an error carries its first issue's fields", [], async (library) => {
  const config = await startApp(library);
  const error = await refusal(() => library.write(config, () => config.server.port.set(70000)));
  const fields = { path: "server.port", keys: ["server", "port"], actual: 70000 };
  expect(error).toBeInstanceOf(ConfigError);
  expect(error).toMatchObject({ ...fields, name: "ValidationError", origin: { source: "set" } });
  expect(error.issues).toMatchObject([{ ...fields, rule: error.rule, expected: error.expected }]);
  expect(error.code).toMatch(/^[a-z_]+$/);
  expect(error.message).toMatch(/server\.port.*65535/);
});

conforms("the message says what was expected and what came", ["adapter"], async (library) => {
  const config = await startApp(library);
  const error = await refusal(() => config.server.port.set(70000));
  expect(error.message).toContain("server.port  expected <= 65535, got 70000");
});

conforms("an array index is printed in brackets", [], async (library) => {
  const config = await startApp(library);
  const error = await refusal(() => library.write(config, () => config.hosts.set(["a", 2])));
  expect(error).toMatchObject({ path: "hosts[1]", keys: ["hosts", 1], actual: 2 });
});

conforms("problems in initial are counted and traced to it", ["sync"], async ({ s, define }) => {
  const initial = { ...appInput(), server: { host: 1, port: 0 } };
  const error = await refusal(() => define(appSchema(s), { initial }));
  expect(error.message).toContain("2 problems");
  expect(error.issues.map(({ origin }) => origin.source)).toEqual(["initial", "initial"]);
});

conforms("actual is the input, not what a transform made of it", [], async (library) => {
  const { s, start, write } = library;
  const port = s.refine(s.transform(s.string(), Number), (value) => value > 0, "must be positive");
  const config = await start(s.object({ port }), { port: "1" });
  const error = await refusal(() => write(config, () => config.port.set("-1")));
  expect(error.actual).toBe("-1");
  expect(error.message).toContain("must be positive");
});

conforms("a wrong tag is told every tag", ["adapter"], async ({ s, start }) => {
  const branches = ["mysql", "pg"].map((kind) => s.object({ kind: s.literal(kind) }));
  const config = await start(s.object({ db: s.tagged("kind", branches) }), { db: { kind: "pg" } });
  for (const db of [{ kind: "mysq" }, {}]) {
    const error = await refusal(() => config.db.set(db));
    expect(error).toMatchObject({ path: "db.kind", expected: 'one of "mysql", "pg"' });
  }
  expect(await refusal(() => config.db.set(1))).toMatchObject({ path: "db", expected: "object" });
});

const point = (s) => s.object({ x: s.number() });
const even = (s) => s.refine(s.number(), (value) => value % 2 === 0, "must be even");

// Each row: the mistake, a schema, a good value, a bad one, the rule, and `expected` where fixed.
const mistakes = [
  ["text for a number", (s) => s.number(), 1, "1", "type", "number"],
  ["text for a bounded number", (s) => s.between(1, 9), 1, "x", "type", "number"],
  ["null for a number", (s) => s.number(), 1, null, "type", "number"],
  ["a number for text", (s) => s.string(), "a", 1, "type", "string"],
  ["text for a boolean", (s) => s.boolean(), true, "yes", "type", "boolean"],
  ["a number for an object", point, { x: 1 }, 1, "type", "object"],
  ["a number for an array", (s) => s.array(s.number()), [], 1, "type", "array"],
  ["a number for optional text", (s) => s.optional(s.string()), "a", 1, "type", "string"],
  ["no value", (s) => s.number(), 1, undefined, "required"],
  ["too small", (s) => s.between(1, 65535), 1, 0, "min", ">= 1"],
  ["too large", (s) => s.between(1, 65535), 1, 70000, "max", "<= 65535"],
  ["too short", (s) => s.minLength(3), "abc", "a", "min"],
  ["no match", (s) => s.pattern(/^a+$/), "a", "b", "pattern"],
  ["not an email", (s) => s.email(), "a@b.example", "a", "format"],
  ["not in the list", (s) => s.oneOf(["debug", "info"]), "info", "loud", "enum"],
  ["a failed refinement", even, 2, 3, "custom"],
];

async function errorFor({ s, start, write }, build, good, bad) {
  const config = await start(s.object({ a: s.object({ b: build(s) }) }), { a: { b: good } });
  return refusal(() => write(config, () => config.a.b.set(bad)));
}

for (const [mistake, build, good, bad, rule, expected] of mistakes) {
  conforms(`${mistake}: path, actual and rule`, [], async (library) => {
    const error = await errorFor(library, build, good, bad);
    expect([error.path, error.actual]).toEqual(["a.b", bad]);
    expect(error.expected).toMatch(/\S/);
    const coarse = rule === "required" ? [rule] : ["type", "custom"];
    expect(library.can("adapter") ? [rule] : coarse).toContain(error.rule);
  });

  test(`${mistake}: every adapter gives the same expected`, async () => {
    const found = {};
    for (const library of subjects.filter(({ can }) => can("adapter"))) {
      found[library.name] = (await errorFor(library, build, good, bad)).expected;
    }
    const agreed = expected ?? found["Zod 4"];
    expect(found).toEqual(Object.fromEntries(Object.keys(found).map((name) => [name, agreed])));
  });
}

conforms("the stack trace reaches the call that was refused", ["sync"], async (library) => {
  const config = await startApp(library);
  const changeThePort = () => config.server.port.set(70000);
  expect((await refusal(changeThePort)).stack).toContain("changeThePort");
});
