import { Config, has } from "@valiconf/auto";
import { expect, test } from "vitest";
import { conforms, heard, refusal } from "./conformance/suite.ts";

const schema = (s) =>
  s.object({
    user: s.object({ name: s.string(), age: s.number(), email: s.string() }),
    plan: s.object({ name: s.string(), price: s.number(), features: s.array(s.string()) }),
  });

/** Fills an empty config, reading, writing and listening at every level. */
async function walk(config, write) {
  const { user, plan } = config;
  expect(has(user.name)).toBe(false);
  const [names, ages, users, features, roots] = [
    user.name,
    user.age,
    user,
    plan.features,
    config,
  ].map((node) => heard(node));
  const counts = () => [names, ages, users, features, roots].map((calls) => calls.length);

  await write(config, () => user.name.set("Ada"));
  expect(user.name.get()).toBe("Ada");
  expect(names).toEqual([["Ada", undefined]]);
  expect(counts()).toEqual([1, 0, 1, 0, 1]);

  const ada = { name: "Ada", age: 36, email: "ada@a.example" };
  await write(config, () => user.set(ada));
  expect(user.get()).toStrictEqual(ada);
  expect(counts()).toEqual([1, 1, 2, 0, 2]);

  await write(config, () => plan.name.set("pro"));
  await write(config, () => plan.features.set(["sso"]));
  await write(config, () => plan.price.set(9));
  expect(plan.get()).toStrictEqual({ name: "pro", price: 9, features: ["sso"] });
  expect(counts()).toEqual([1, 1, 2, 1, 5]);

  const whole = { user: { ...ada, age: 37 }, plan: { name: "pro", price: 9, features: ["sso"] } };
  await write(config, () => config.set(whole));
  expect(config.get()).toStrictEqual(whole);
  expect(ages.at(-1)).toEqual([37, 36]);
  expect(counts()).toEqual([1, 2, 3, 1, 6]);
}

test("Config.create({}) is filled with no schema", async () => {
  await walk(Config.create({}), (_config, change) => change());
});

test("Config.create copies its initial values", () => {
  const initial = { user: { name: "Ada" } };
  const config = Config.create(initial);
  initial.user.name = "changed";
  expect(config.get()).toStrictEqual({ user: { name: "Ada" } });
});

conforms("defineConfig(schema) is filled the same way", [], async ({ s, define, write }) => {
  await walk(define(schema(s)), write);
});

conforms("there a wrong value also throws", [], async ({ s, define, write }) => {
  const config = define(schema(s));
  const error = await refusal(() => write(config, () => config.user.name.set(123)));
  expect(error).toMatchObject({ path: "user.name", actual: 123 });
  expect(has(config.user.name)).toBe(false);
});
