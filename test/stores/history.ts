import { history as historyOf, reset, revertTo, undo, values } from "@valiconf/auto";
import { expect, vi } from "vitest";
import { z } from "zod";
import { emptyStore, refusal, schema } from "./instances.ts";
import { doubling } from "./migrations.ts";

const withSecrets = schema.extend({
  token: z.string().optional().meta({ secret: true }),
  vault: z.record(z.string(), z.string()).optional().meta({ secret: true }),
});

const latestId = async (config) => (await historyOf(config))[0].id;

export function history(subject, test) {
  const recording = (size = 20) => emptyStore(subject, { history: size });

  if (!subject.can.records) {
    test("the option is refused", () =>
      refusal(
        recording().then(({ start }) => start()),
        "invalid_option",
      ));
    return;
  }

  test("every instance sees who changed what, and why, but no refused write", async () => {
    const { start } = await recording();
    const [one, other] = [await start(), await start()];
    await one.set("n", 1, { by: "ann", reason: 'It\'s "slow"\n' });
    await refusal(other.set("n", 500), "validation");
    await other.set("n", 2);
    const [second, first, ...rest] = await historyOf(one.config);
    expect(first).toEqual({
      id: expect.any(Number),
      time: expect.any(Date),
      by: "ann",
      reason: 'It\'s "slow"\n',
      changes: [{ path: "n", before: undefined, after: 1 }],
    });
    expect(second).toMatchObject({ by: expect.stringContaining("@"), changes: [{ before: 1 }] });
    expect([second.id > first.id, rest]).toEqual([true, []]);
  });

  test("racing writers leave one record each, in order, and the oldest are deleted", async () => {
    const { start } = await recording(3);
    const instances = [await start(), await start()];
    const increment = ({ write }) => write(({ n }) => n.set(n.get() + 1));
    for (let round = 0; round < 5; round++) await Promise.all(instances.map(increment));
    const kept = await historyOf((await start({ history: 50 })).config);
    expect(kept.slice(0, 3).map(({ changes }) => changes[0].after)).toEqual([10, 9, 8]);
    // A store may trim in steps.
    expect(kept.length).toBeLessThanOrEqual(4);
    expect(await historyOf(instances[0].config)).toEqual(kept.slice(0, 3));
  });

  test("no part of a record holds a secret, or a key inside one", async () => {
    const { start } = await recording();
    const below = [values({ vault: { hunterKeyA: "hunter1", hunterKeyB: "hunter2" } })];
    const { config, store, set, write } = await start({}, { using: withSecrets, below });
    const commit = vi.spyOn(store, "commit");
    await set("token", "hunter3");
    await write(({ vault }) => vault.hunterKeyA.set(undefined));
    await set("vault", { hunterKeyC: "hunter4" });
    await write(({ vault }) => reset(vault.hunterKeyB));
    await write(reset);
    const stored = await store.records(20, commit.mock.calls[0][3]);
    expect(stored).toHaveLength(5);
    expect(JSON.stringify(stored)).not.toContain("hunter");
    await refusal(undo(config), "cannot_undo", "secret");
  });

  test("undo walks back through any instance's changes, and can be undone", async () => {
    const { start, saved } = await recording();
    const [{ config }, { set }] = [await start(), await start()];
    await set("n", 1);
    await set("n", 2);
    const undone = await undo(config, undefined, { by: "ann" });
    expect((await historyOf(config))[0]).toMatchObject({ by: "ann", undoes: undone.id });
    expect(config.n.get()).toBe(1);
    await undo(config);
    await refusal(undo(config), "cannot_undo", "no change left");
    await undo(config, await latestId(config));
    expect((await saved()).n).toBe(1);
  });

  test("undo by id leaves later changes alone, unless one touched its path", async () => {
    const { start, saved } = await recording();
    const { config, write } = await start();
    await write(({ limits }) => limits.a.set(1));
    await write(({ limits }) => limits.a.set(2));
    await write(({ limits }) => limits.b.set(3));
    const [, second, first] = await historyOf(config);
    await refusal(undo(config, first.id), "conflict", "limits.a has changed");
    await undo(config, second.id);
    await undo(config, first.id);
    expect((await saved()).limits).toEqual({ b: 3 });
  });

  test("an undo takes a change that was saved after it read the history", async () => {
    const { start, saved } = await recording();
    const [{ config, store }, { set }] = [await start(), await start()];
    await set("n", 1);
    const { records } = store;
    vi.spyOn(store, "records").mockImplementationOnce(async (...args) => {
      const old = await records.apply(store, args);
      await set("name", "a");
      return old;
    });
    expect((await undo(config)).changes).toMatchObject([{ path: "name" }]);
    expect(await saved()).toEqual({ n: 1, name: "none" });
  });

  test("revertTo goes back several changes as one, which can be undone", async () => {
    const { start, saved } = await recording();
    const { config, set } = await start();
    await set("n", 1);
    const id = await latestId(config);
    expect(await revertTo(config, id)).toEqual([]);
    await set("n", 2);
    await set("limits", { a: 1 });
    await set("n", 3);
    const [later, entries] = [config.get(), await historyOf(config)];
    expect(await revertTo(config, id, { reason: "Incident" })).toEqual(entries.slice(0, 3));
    expect(await saved()).toEqual({ n: 1, name: "none" });
    const record = { revertsTo: id, reason: "Incident" };
    expect(await historyOf(config)).toMatchObject([record, ...entries]);
    await undo(config);
    expect(await saved()).toEqual(later);
    await refusal(revertTo(config, 1e9), "cannot_undo", "no change 1000000000");
  });

  test("revertTo changes nothing if one of the changes cannot be taken back", async () => {
    const { start, saved } = await recording();
    const { config, set } = await start({}, { using: withSecrets });
    await set("n", 1);
    const id = await latestId(config);
    await set("token", "hunter2");
    await set("n", 2);
    await refusal(revertTo(config, id), "cannot_undo", "token");
    expect((await saved({}, { using: withSecrets })).n).toBe(2);
  });

  test.for(["an operator", "a program with no history"])(
    "after a change by %s, only an undo by id goes further back",
    async (writer) => {
      const { place, start, saved } = await recording();
      const { config, set } = await start();
      await set("n", 1);
      const id = await latestId(config);
      if (writer === "an operator") await place.put({ n: 1, name: "a" });
      else await (await start({ history: 0 })).set("name", "a");
      await refusal(undo(config), "conflict", "not recorded");
      await set("any", 1);
      await refusal(revertTo(config, id), "conflict", "not recorded");
      await undo(config);
      await refusal(undo(config), "conflict", "not recorded");
      await undo(config, id);
      expect(await saved()).toEqual({ n: 0, name: "a" });
    },
  );

  test("nothing is taken back across a migration", async () => {
    const { start, saved } = await recording();
    const old = await start();
    await old.set("n", 3);
    // The migration leaves this as it is, so only the version tells that 3 would mean 6.
    await old.set("n", 0);
    await old.set("name", "a");
    const [last, zero, three] = await historyOf(old.config);
    const { config, set } = await start(doubling);
    await refusal(undo(config), "cannot_undo", "migration");
    await refusal(undo(config, zero.id), "cannot_undo", "migration");
    await refusal(revertTo(config, three.id), "cannot_undo", "migration");
    await set("n", 5);
    await refusal(revertTo(config, last.id), "cannot_undo", "migration");
    await undo(config);
    expect(await saved(doubling)).toEqual({ n: 0, name: "a" });
  });
}
