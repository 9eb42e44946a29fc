import { close, loadConfigSync, OverriddenError, reset, update, values } from "@valiconf/auto";
import { KEPT } from "@valiconf/load";
import { expect, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { emptyStore, eventually, refusal, schema } from "./instances.ts";

const AWKWARD = {
  numbers: [0, -1.5, 0.1 + 0.2, 1e21, 5e-324, Number.MAX_SAFE_INTEGER, Number.MAX_VALUE],
  texts: [
    "",
    " a ",
    "1.10",
    "true",
    "null",
    "'; --",
    "$1 ${HOME}",
    "a\r\nb\\",
    "\0",
    "é😀",
    "\ud800",
  ],
  empty: { list: [], object: {}, nothing: null, no: false, text: "", digits: "007" },
  keys: { "a.b": 1, "a/b": 2, "%2F": 3, " ": 4, é: 5, A: 6, a: 7, $valiconf: 8 },
};

export function sharing(subject, test) {
  test("values come back exactly, and only what was written is kept", async () => {
    const { start, saved } = await emptyStore(subject);
    const fields = { when: z.date().optional(), big: z.bigint().optional() };
    const written = { any: AWKWARD, when: new Date(5), big: 2n ** 70n };
    const { write } = await start({}, { using: schema.extend(fields) });
    await write((config) => config.set(written));
    const using = schema.extend({ ...fields, name: z.string().default("another") });
    expect(await saved({}, { using })).toEqual({ ...written, n: 0, name: "another" });
  });

  test("an object that was set whole, or cleared, goes on hiding a lower layer", async () => {
    const { start, saved } = await emptyStore(subject);
    const over = (limits) => ({ below: [values({ limits })] });
    const { set, write } = await start({}, over({ a: 1 }));
    await set("limits", { b: 2 });
    expect((await saved({}, over({ a: 1, later: 3 }))).limits).toEqual({ b: 2 });
    await set("limits", undefined);
    expect((await saved({}, over({ a: 1 }))).limits).toBeUndefined();
    await write((config) => reset(config.limits));
    expect((await saved({}, over({ a: 1 }))).limits).toEqual({ a: 1 });
  });

  test("instances that write at once, from an empty store, lose nothing", async () => {
    const { start, saved } = await emptyStore(subject);
    const instances = await Promise.all([start(), start(), start()]);
    const increment = ({ write }) => write((config) => update(config.n, (n) => n + 1));
    await Promise.all([...instances, ...instances, ...instances].map(increment));
    expect((await saved()).n).toBe(9);
  });

  test.for(["an instance", "an operator"])(
    "a write starts again if %s comes between its read and its commit",
    async (rival) => {
      const { place, start, saved } = await emptyStore(subject);
      const [slow, other] = [await start(), await start()];
      await slow.set("n", 1);
      const { commit } = slow.store;
      vi.spyOn(slow.store, "commit").mockImplementationOnce(async (...args) => {
        await (rival === "an instance" ? other.set("n", 10) : place.put({ n: 10 }));
        return commit.apply(slow.store, args);
      });
      await slow.write((config) => update(config.n, (n) => n + 1));
      expect([slow.config.n.get(), (await saved()).n]).toEqual([11, 11]);
    },
  );

  test("a write is judged with what others have saved since", async () => {
    const { start, saved } = await emptyStore(subject);
    const check = ({ n, name }) => n > 0 && name !== "none" && "only one may be set";
    const [one, other] = [await start({}, { check }), await start({}, { check })];
    await one.set("n", 1);
    await refusal(other.set("name", "b"), "validation", "only one");
    expect(await saved()).toEqual({ n: 1, name: "none" });
  });

  test("a batch that a higher layer would hide names each locked path", async () => {
    const { open, start, saved } = await emptyStore(subject);
    const above = { name: "above", load: () => ({ data: { n: 1, name: "a" } }) };
    const { write } = await start({}, { sources: [open(), above] });
    const error = await write((config) => {
      config.n.set(2);
      config.any.set(2);
      config.name.set("b");
    }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(OverriddenError);
    expect(error).toMatchObject({ code: "overridden", path: "n", origin: { source: "above" } });
    expect(error.issues.map(({ path }) => path)).toEqual(["n", "name"]);
    expect(await saved()).toEqual({ n: 0, name: "none" });
  });

  test("a plain set is saved when it returns, or is refused before it starts", async () => {
    const { open, start, saved } = await emptyStore(subject);
    if (subject.can.sync) {
      const config = loadConfigSync(schema, { sources: [open()] });
      onTestFinished(() => close(config));
      config.n.set(1);
    } else {
      const { config } = await start();
      expect(() => config.n.set(1)).toThrow(expect.objectContaining({ code: "async_required" }));
    }
    expect((await saved()).n).toBe(subject.can.sync ? 1 : 0);
  });

  if (!subject.can.watch) return;

  test("a watch follows other writers, and keeps the last good values", async () => {
    const { place, start } = await emptyStore(subject);
    const { config, errors } = await start({}, { watch: true });
    await (await start()).set("n", 1);
    await eventually(() => config.n.get()).toBe(1);
    await place.put({ n: 500 });
    await eventually(() => errors.at(-1)?.code).toBe("validation");
    expect(config.n.get()).toBe(1);
    await place.put({ n: 2 });
    await eventually(() => config.n.get()).toBe(2);
  });

  test("a watch misses no write that was made while a slower source was loading", async () => {
    const { open, start } = await emptyStore(subject);
    const [source, other] = [open(), await start()];
    const read = vi.spyOn(source[KEPT].store, "read");
    const load = async () => {
      await eventually(() => read.mock.settledResults[0]?.type).toBe("fulfilled");
      await other.set("n", 1);
      return {};
    };
    const { config } = await start({}, { sources: [source, { name: "slow", load }], watch: true });
    await eventually(() => config.n.get()).toBe(1);
  });
}
