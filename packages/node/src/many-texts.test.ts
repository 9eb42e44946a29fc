import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../test/sandbox.ts";

/** Loads `count` numbers and as many strings through a schema that does not describe itself. */
async function load(count, report = (issues) => issues) {
  const section = z.object({ port: z.number(), code: z.string() }).partial();
  const inner = z.record(z.string(), section)["~standard"];
  let validations = 0;
  const validate = (input) => {
    validations++;
    const result = inner.validate(input);
    return result.issues ? { issues: report(result.issues) } : result;
  };
  const numbers = Array.from({ length: count }, (_, n) => n);
  const texts = numbers.flatMap((n) =>
    ["port", "code"].map((key) => ({ path: [`s${n}`, key], text: String(n) })),
  );
  const schema = { "~standard": { version: 1, vendor: "test", validate } };
  const sources = [{ name: "texts", load: () => ({ texts }) }];
  const config = await sandbox().load(schema, { sources });
  const expected = numbers.map((n) => [`s${n}`, { port: n, code: String(n) }]);
  expect(config.get()).toEqual(Object.fromEntries(expected));
  return validations;
}

test("more texts take no more validations of the whole config", async () => {
  expect(await load(400)).toBe(await load(100));
});

test("many texts get their types from a validator that stops at its first issue", async () => {
  await load(60, (issues) => issues.slice(0, 1));
});
