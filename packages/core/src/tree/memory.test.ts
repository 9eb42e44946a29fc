import { throws } from "node:assert";
import { setTimeout } from "node:timers/promises";
import { at, Config, has, reset, ValidationError } from "@valiconf/core";
import { defineConfig } from "@valiconf/zod";
import { expect, test } from "vitest";
import { z } from "zod";

async function heapUsed() {
  await setTimeout(0);
  gc();
  return process.memoryUsage().heapUsed;
}

test("reading a million absent keys does not grow memory", async () => {
  const config = Config.create({ users: {} });
  const early = config.users.early;
  const before = await heapUsed();
  let found = 0;
  for (let index = 0; index < 1_000_000; index++) if (has(config.users[`u${index}`])) found++;
  expect(found).toBe(0);
  expect((await heapUsed()) - before).toBeLessThan(5_000_000);
  expect(config.users.early).toBe(early);
});

test("a node that the tree did not keep still reads, writes and subscribes", () => {
  const config = Config.create({ users: {} });
  const flood = (name) => {
    for (let index = 0; index < 3000; index++) config.users[`${name}${index}`].get();
  };
  flood("a");
  const late = config.users.late.name;
  expect(config.users.late.name).toBe(late);
  flood("b");
  config.users.set({ late: { name: "first" } });
  expect(late.get()).toBe("first");

  const seen = [];
  config.users.late.name.subscribe((name) => seen.push(name));
  late.subscribe((name) => seen.push(name));
  late.set("second");
  expect(seen).toEqual(["second", "second"]);
  expect(at(config, "users.late").get()).toEqual({ name: "second" });
});

test("writes that nobody reads do not pile up", async () => {
  const config = Config.create({ a: { b: 0 } });
  const before = await heapUsed();
  for (let index = 0; index < 500_000; index++) config.a.b.set(index);
  expect((await heapUsed()) - before).toBeLessThan(1_000_000);
  expect(config.get()).toEqual({ a: { b: 499_999 } });
});

/** Each leaves the record as empty as it found it. */
const usesOfAKey = {
  refused(quotas, key) {
    throws(() => quotas[key].set("plenty"), ValidationError);
  },
  reset(quotas, key) {
    quotas[key].set(1);
    reset(quotas[key]);
  },
  cleared(quotas, key) {
    quotas[key].set(1);
    quotas[key].set(undefined);
  },
  unsubscribed(quotas, key) {
    const unsubscribe = quotas[key].subscribe(() => {});
    unsubscribe();
  },
  "dropped by replacing the record"(quotas, key) {
    quotas[key].set(1);
    quotas.set({});
  },
};

test.each(Object.keys(usesOfAKey))("record keys that were %s are freed", async (name) => {
  const config = defineConfig(z.object({ quotas: z.record(z.string(), z.number()).default({}) }));
  const useKeys = (prefix, count) => {
    for (let index = 0; index < count; index++) usesOfAKey[name](config.quotas, prefix + index);
  };
  // This fills the room that is kept for nodes with no value.
  useKeys("early", 2000);
  const before = await heapUsed();
  useKeys("late", 6000);
  expect((await heapUsed()) - before).toBeLessThan(600_000);
  expect(config.get()).toEqual({ quotas: {} });
});

test("a dropped config is collected", async () => {
  const make = () => {
    const config = Config.create({ a: { b: 1 } });
    config.a.b.subscribe(() => {});
    config.a.b.set(2);
    return new WeakRef(config);
  };
  const dropped = Array.from({ length: 20 }, make);
  await heapUsed();
  await heapUsed();
  // The engine's caches may hold on to the last one used.
  expect(dropped.filter((ref) => ref.deref()).length).toBeLessThan(3);
});
