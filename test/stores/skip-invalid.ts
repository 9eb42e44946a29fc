import { reset, undo, values } from "@valiconf/auto";
import { expect } from "vitest";
import { z } from "zod";
import { emptyStore, refusal, schema } from "./instances.ts";
import { doubling } from "./migrations.ts";

const skipping = { skipInvalid: true };
const lenient = { using: schema.extend({ n: z.number().default(0) }) };

export function skipInvalid(subject, test) {
  test("without it, an invalid value stops the load, and the error says what to do", async () => {
    const { place, start } = await emptyStore(subject);
    await place.put({ n: 500 });
    await refusal(start(), "validation", "skipInvalid: true");
  });

  test("an invalid value is left out, reported once, and kept until it is replaced", async () => {
    const { place, start, saved } = await emptyStore(subject);
    await place.put({ n: 500, name: "a" });
    const { config, set, errors } = await start(skipping);
    expect(config.get()).toEqual({ n: 0, name: "a" });
    await set("name", "b");
    expect(await saved({}, lenient)).toEqual({ n: 500, name: "b" });
    expect(errors).toMatchObject([{ code: "validation", path: "n" }]);
    await set("n", 5);
    expect(await saved()).toEqual({ n: 5, name: "b" });
  });

  test("a reset takes a skipped value out of the store", async () => {
    const { place, start, saved } = await emptyStore(subject);
    await place.put({ n: 500, name: "a" });
    await (await start(skipping)).write((config) => reset(config.n));
    expect(await saved()).toEqual({ n: 0, name: "a" });
  });

  test("a value that a migration made invalid is kept as migrated", async () => {
    const { place, start, saved } = await emptyStore(subject, doubling);
    await place.put({ n: 60 });
    expect((await start(skipping)).config.n.get()).toBe(0);
    expect((await saved({}, lenient)).n).toBe(120);
  });

  test("an invalid write, and another source's invalid value, are still refused", async () => {
    const { place, start } = await emptyStore(subject, skipping);
    await place.put({ name: "a" });
    await refusal((await start()).set("n", 500), "validation");
    await refusal(start({}, { below: [values({ n: 500 })] }), "validation");
  });

  if (!subject.can.records) return;

  test("the change that saved a skipped value can be undone, and others leave it", async () => {
    const { start, saved } = await emptyStore(subject, { history: 5 });
    const { set } = await start({}, lenient);
    await set("n", 5);
    await set("n", 500);
    await set("name", "a");
    const { config } = await start(skipping);
    await undo(config);
    expect(await saved({}, lenient)).toEqual({ n: 500, name: "none" });
    await undo(config);
    expect([config.n.get(), (await saved()).n]).toEqual([5, 5]);
  });
}
