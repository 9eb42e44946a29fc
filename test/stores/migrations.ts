import { reload } from "@valiconf/auto";
import { KEPT } from "@valiconf/load";
import { expect, vi } from "vitest";
import { emptyStore, refusal } from "./instances.ts";

export const doubling = { migrations: { 1: (data) => ({ ...data, n: data.n * 2 }) } };

export function migrations(subject, test) {
  test("a migration takes effect once when many start together, and is saved", async () => {
    const { place, start, saved } = await emptyStore(subject);
    await place.put({ n: 3 });
    let runs = 0;
    // Each run gives another result, so only those who take the saved one agree.
    const options = { migrations: { 1: ({ n }) => ({ n: n * 2, name: `run ${++runs}` }) } };
    const instances = await Promise.all(Array.from({ length: 5 }, () => start(options)));
    const runsAtStart = runs;
    const stored = await saved(options);
    expect([stored.n, runs]).toEqual([6, runsAtStart]);
    for (const { config, warnings } of instances) {
      expect([config.get(), warnings]).toEqual([stored, []]);
    }
  });

  test("only later migrations run, in order, and none on a new store", async () => {
    const { start, saved } = await emptyStore(subject);
    const append = (letter) => (data) => ({ name: data.name + letter });
    await (await start({ migrations: { 1: append("a") } })).set("name", "-");
    const migrations = { 10: append("c"), 2: append("b"), 1: append("a") };
    expect((await saved({ migrations })).name).toBe("-bc");
  });

  test("a migration that throws, or whose result is invalid, changes nothing", async () => {
    const { place, start } = await emptyStore(subject);
    await place.put({ n: 60 });
    await refusal(start({ migrations: { 1: () => JSON.parse("{") } }), "migration_failed");
    await refusal(start(doubling), "validation");
    const { config, warnings } = await start();
    expect([config.n.get(), warnings]).toEqual([60, []]);
  });

  test("a migration that could not be saved is used, and saved with the next write", async () => {
    const { place, open, start, saved } = await emptyStore(subject);
    await place.put({ n: 3 });
    const source = open(doubling);
    vi.spyOn(source[KEPT].store, "commit").mockRejectedValueOnce(new Error("lost"));
    const { config, set, warnings } = await start({}, { sources: [source] });
    expect([config.n.get(), warnings]).toEqual([6, [expect.stringContaining("not saved yet")]]);
    await set("name", "a");
    expect(await saved(doubling)).toEqual({ n: 6, name: "a" });
  });

  test("an older program starts on a newer store, and does not write", async () => {
    const { place, start, saved } = await emptyStore(subject);
    await place.put({ n: 3 });
    await start(doubling);
    const { config, set, warnings } = await start();
    expect([config.n.get(), warnings]).toEqual([6, [expect.stringContaining("at version 1")]]);
    await refusal(set("n", 1), "newer_version");
    expect((await saved(doubling)).n).toBe(6);
  });

  test("a running program keeps its values when another migrates the store", async () => {
    const { place, start } = await emptyStore(subject);
    await place.put({ n: 3 });
    const { config, set, errors } = await start();
    await start(doubling);
    expect(await reload(config)).toBe(false);
    await refusal(set("name", "a"), "newer_version");
    expect([config.n.get(), errors[0].code]).toEqual([3, "newer_version"]);
  });
}
