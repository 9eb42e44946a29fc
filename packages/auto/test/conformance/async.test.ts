import { setTimeout as sleep } from "node:timers/promises";
import { AsyncRequiredError, batch, batchAsync, ConfigError } from "@valiconf/core";
import { expect, onTestFinished } from "vitest";
import { conforms, heard, refusal } from "./suite.ts";

async function isFree(name) {
  await sleep(name === "slow" ? 20 : 0);
  if (name === "broken") throw new Error("the lookup failed");
  return name !== "taken";
}

const account = (s) => s.object({ name: s.refineAsync(s.string(), isFree, "is in use") });

async function startAccount({ s, define }) {
  const config = define(account(s));
  await batchAsync(config, () => config.name.set("first"));
  return config;
}

conforms("an async schema starts as a draft", ["asyncRules"], ({ s, define }) => {
  expect(define(account(s)).name.get).toThrow(/required|asynchronous/);
});

conforms("an async schema cannot take initial", ["asyncRules"], ({ s, define }) => {
  expect(() => define(account(s), { initial: { name: "first" } })).toThrow(AsyncRequiredError);
});

conforms("batchAsync waits for the verdict", ["asyncRules"], async (library) => {
  const config = await startAccount(library);
  const pending = batchAsync(config, () => config.name.set("slow"));
  expect(config.name.get()).toBe("first");
  await pending;

  const error = await refusal(() => batchAsync(config, () => config.name.set("taken")));
  expect(error).toMatchObject({ path: "name", actual: "taken", rule: "custom" });
  expect(error.message).toContain("is in use");
  expect(config.name.get()).toBe("slow");
});

conforms("a slow batchAsync is not overtaken", ["asyncRules"], async (library) => {
  const config = await startAccount(library);
  const calls = heard(config.name);
  await Promise.all(
    ["slow", "fast"].map((name) => batchAsync(config, () => config.name.set(name))),
  );
  expect(calls.map(([name]) => name)).toEqual(["slow", "fast"]);
});

conforms("a plain write throws, and leaves nothing behind", ["asyncRules"], async (library) => {
  const unhandled = [];
  const collect = (reason) => unhandled.push(reason);
  process.on("unhandledRejection", collect);
  onTestFinished(() => process.off("unhandledRejection", collect));

  const config = await startAccount(library);
  const calls = heard(config);
  for (const name of ["free", "taken", ...(library.can("handledRejections") ? ["broken"] : [])]) {
    const error = await refusal(() => config.name.set(name), AsyncRequiredError);
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toContain("batchAsync");
  }
  expect(() => batch(config, () => config.name.set("free"))).toThrow(AsyncRequiredError);

  await sleep(20);
  expect(config.name.get()).toBe("first");
  expect([calls, unhandled]).toEqual([[], []]);
});

conforms(
  "a set made while a batchAsync waits is kept",
  ["asyncRules", "adapter"],
  async (library) => {
    const { s, define } = library;
    const config = define(s.object({ account: account(s), port: s.number() }));
    await batchAsync(config, () => config.set({ account: { name: "first" }, port: 1 }));
    const pending = batchAsync(config, () => config.account.name.set("slow"));
    await sleep(0);
    config.port.set(2);
    await pending;
    expect(config.get()).toStrictEqual({ account: { name: "slow" }, port: 2 });
  },
);
