import fs from "node:fs";
import { batch } from "@valiconf/node";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { failure } from "../../test/sandbox.ts";
import { setUp } from "../../test/store.ts";

let pauses;
beforeEach(() => {
  pauses = vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
});
afterEach(() => vi.restoreAllMocks());

const waited = () => pauses.mock.calls.reduce((sum, call) => sum + call[3], 0);

test.each([-3600, 3600])("a lock dated %i s from now is waited for, for 2 s", async (offset) => {
  const { open, write, saved } = setUp();
  const date = Date.now() / 1000 + offset;
  fs.utimesSync(write("s.json.lock", ""), date, date);
  (await open()).n.set(1);
  expect([Math.round(waited() / 100), saved()]).toEqual([20, { n: 1 }]);
});

test("a lock that keeps changing hands is never taken, and the wait ends", async () => {
  const { open, write } = setUp();
  const lock = write("s.json.lock", "");
  const config = await open();
  let date = 0;
  pauses.mockImplementation(() => fs.utimesSync(lock, ++date, date));
  expect(() => config.n.set(1)).toThrow(/held .*s\.json\.lock for 15 s/);
});

test("the lock is dated by the writer's clock, which older releases compare with theirs", async () => {
  const { open, path } = setUp();
  const config = await open();
  vi.spyOn(Date, "now").mockReturnValue(5_000_000);
  let date;
  batch(config, () => (date = fs.statSync(path("s.json.lock")).mtimeMs));
  expect(date).toBeCloseTo(5_000_000, -1);
});

test.each([
  ["a file with text", (path) => fs.writeFileSync(path, "mine")],
  ["a folder", (path) => fs.mkdirSync(path)],
  ["a link", (path) => fs.symlinkSync("nowhere", path)],
])("%s in the lock's place is left alone", async (_, make) => {
  const { open, path, text } = setUp("{}");
  make(path("s.json.lock"));
  const { ino } = fs.lstatSync(path("s.json.lock"));
  const config = await open();
  expect((await failure(() => config.n.set(1))).message).toMatch(
    /s\.json\.lock is not this program's/,
  );
  expect([fs.lstatSync(path("s.json.lock")).ino, text()]).toEqual([ino, "{}"]);
});

test("a slow batch that lost the lock is saved without running again, if the file is unchanged", async () => {
  const { open, path, saved } = setUp("{}");
  const config = await open();
  const slow = vi.fn(() => {
    fs.utimesSync(path("s.json.lock"), 1, 1);
    config.n.set(1);
  });
  batch(config, slow);
  expect([slow.mock.calls.length, saved()]).toEqual([1, { n: 1 }]);
  expect(fs.readdirSync(path())).toEqual(["s.json"]);
});

test.runIf(process.getuid?.() === 0)(
  "a writer who may not keep the owner keeps the group",
  async () => {
    const { open, path } = setUp("{}");
    fs.chownSync(path("s.json"), 1234, 5678);
    const { fchownSync } = fs;
    vi.spyOn(fs, "fchownSync").mockImplementation((descriptor, uid, gid) => {
      if (uid !== -1) throw Object.assign(new Error("EPERM"), { code: "EPERM" });
      fchownSync(descriptor, uid, gid);
    });
    (await open()).n.set(1);
    expect(fs.statSync(path("s.json"))).toMatchObject({ uid: 0, gid: 5678 });
  },
);
