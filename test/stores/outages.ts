import { ConfigError, reload } from "@valiconf/auto";
import { KEPT } from "@valiconf/load";
import { expect, vi } from "vitest";
import { emptyStore, eventually, refusal } from "./instances.ts";

export function outages(subject, test) {
  test("while the store is away a write fails and the values stay, and then all works", async () => {
    const { place, start, saved } = await emptyStore(subject);
    const { config, set } = await start();
    await set("n", 1);
    await place.takeAway();
    const error = await set("n", 2).catch((thrown) => thrown);
    await reload(config);
    const meanwhile = config.n.get();
    await place.bringBack();
    expect(error).toBeInstanceOf(ConfigError);
    expect(meanwhile).toBe(1);
    await eventually(() => reload(config)).toBe(true);
    await set("name", "a");
    expect(await saved()).toEqual({ n: 1, name: "a" });
  });

  test("a commit that the store refuses was not saved, and is not tried again", async () => {
    const { start, saved } = await emptyStore(subject);
    const { config, store, set } = await start();
    vi.spyOn(store, "commit").mockRejectedValueOnce(new ConfigError("refused", "read-only"));
    await refusal(set("n", 1), "refused", "read-only");
    expect([config.n.get(), (await saved()).n]).toEqual([0, 0]);
  });

  test.for([
    ["is lost", () => Promise.reject(new Error("connection reset"))],
    ["makes no sense", () => true],
    ["cannot be read", (snapshot) => ({ ...snapshot, error: new ConfigError("load", "bad") })],
  ])("a commit whose answer %s is commit_unknown, and the config finds out", async ([, spoil]) => {
    const { start } = await emptyStore(subject);
    const { config, store, set } = await start();
    const { commit } = store;
    const spy = vi.spyOn(store, "commit");
    spy.mockImplementation(async (...args) => spoil(await commit.apply(store, args)));
    await refusal(set("n", 1), "commit_unknown");
    await eventually(() => config.n.get()).toBe(1);
    expect(spy).toHaveBeenCalledOnce();
  });

  test("a read that gives nothing is an error, and not an empty store", async () => {
    const { open, start } = await emptyStore(subject);
    const source = open();
    vi.spyOn(source[KEPT].store, "read").mockReturnValue(undefined);
    await refusal(start({}, { sources: [source] }), "load", "{ document, revision }");
  });

  test("any thenable is awaited", async () => {
    const { open, start, saved } = await emptyStore(subject);
    const source = open();
    for (const name of ["read", "commit"]) {
      const call = source[KEPT].store[name].bind(source[KEPT].store);
      vi.spyOn(source[KEPT].store, name).mockImplementation((...args) => ({
        then: (resolve) => void setImmediate(() => resolve(call(...args))),
      }));
    }
    await (await start({}, { sources: [source] })).set("n", 1);
    expect((await saved()).n).toBe(1);
  });

  test("under watch, a failed read is tried until it works, with no further notice", async () => {
    const { place, open, start } = await emptyStore(subject);
    const source = open();
    if (source[KEPT].store.watch) vi.spyOn(source[KEPT].store, "watch").mockReturnValue(() => {});
    const { config, errors } = await start({}, { sources: [source], watch: true });
    await place.put({ n: 1 });
    const failure = new Error("away");
    vi.spyOn(source[KEPT].store, "read")
      .mockRejectedValueOnce(failure)
      .mockRejectedValueOnce(failure);
    expect(await reload(config)).toBe(false);
    await eventually(() => config.n.get()).toBe(1);
    expect(errors).toMatchObject([{ code: "load", cause: failure }]);
  });
}
