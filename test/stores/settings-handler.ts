import { expect } from "vitest";
import { clientOf } from "../../packages/admin/test/client.ts";
import { emptyStore } from "./instances.ts";

export function settingsPage(subject, test) {
  async function twoAdmins(options) {
    const store = await emptyStore(subject, options);
    const admin = async () => clientOf((await store.start()).config, ["n", "name"]);
    return { ...store, first: await admin(), second: await admin() };
  }

  test("two admins both save, and on one setting the second is refused", async () => {
    const { first, second, saved } = await twoAdmins();
    const [n, name] = (await second.send()).settings.map(({ version }) => version);
    expect((await first.change({ path: "n", value: 1, seen: n })).status).toBe(200);
    expect((await second.change({ path: "name", value: "a", seen: name })).status).toBe(200);
    expect(await second.change({ path: "n", value: 2, seen: n })).toMatchObject({
      status: 409,
      issues: [{ path: "n" }],
    });
    expect(await first.setting("name")).toMatchObject({ value: "a", saved: true });
    expect(await saved()).toEqual({ n: 1, name: "a" });
  });

  test("a dry run checks, and saves nothing", async () => {
    const { first, saved } = await twoAdmins();
    const tryOut = (value) => first.post({ changes: [{ path: "n", value }], dryRun: true });
    expect((await tryOut(5)).status).toBe(200);
    expect(await tryOut(500)).toMatchObject({ status: 422, issues: [{ path: "n" }] });
    expect([(await first.setting("n")).value, (await saved()).n]).toEqual([0, 0]);
  });

  test("while the store is away, a save is answered with 503", async () => {
    const { first, place } = await twoAdmins();
    await first.change({ path: "n", value: 1 });
    await place.takeAway();
    const { status, code } = await first.change({ path: "n", value: 2 });
    await place.bringBack();
    // A localStorage is only ever full.
    expect(status).toBe(code === "not_storable" ? 422 : 503);
  });

  if (!subject.can.records) return;

  test("the history names the admin, and takes changes back", async () => {
    const { first, second, saved } = await twoAdmins({ history: 10 });
    await first.post({ changes: [{ path: "n", value: 1 }], reason: "a trial" });
    await first.change({ path: "n", value: 2 });
    const { history } = await first.change({ path: "name", value: "a" });
    expect(history[2]).toMatchObject({ by: "admin", reason: "a trial", canUndo: true });
    await second.post({ undo: history[0].id });
    expect(await saved()).toEqual({ n: 2, name: "none" });
    await second.post({ revertTo: history[2].id });
    expect(await saved()).toEqual({ n: 1, name: "none" });
  });
}
