import fs from "node:fs";
import {
  AsyncRequiredError,
  batch,
  batchAsync,
  ConfigLoadError,
  FileSystemError,
  reload,
  ValidationError,
} from "@valiconf/node";
import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { failure } from "../../test/sandbox.ts";
import { setUp } from "../../test/store.ts";

afterEach(() => vi.restoreAllMocks());

test("a file with a syntax error is never overwritten", async () => {
  const { open, write, text, path } = setUp("{}");
  const config = await open();
  write("s.json", '{\n  "n": 1 2\n}');
  for (const error of [await failure(() => config.n.set(2)), await failure(open())]) {
    expect(error).toBeInstanceOf(ConfigLoadError);
    expect(error.origin.line).toBe(2);
  }
  expect([text(), fs.readdirSync(path())]).toEqual(['{\n  "n": 1 2\n}', ["s.json"]]);
});

test("a bad value put there by hand blocks other writes, and can be mended", async () => {
  const { open, write, saved } = setUp("{}");
  const config = await open();
  write("s.json", '{ "n": "many" }');
  expect((await failure(() => config.db.port.set(2))).path).toBe("n");
  config.n.set(4);
  expect(saved()).toEqual({ n: 4 });
});

test("a write is judged with what other writers have saved", async () => {
  const using = z
    .object({ lo: z.number().default(0), hi: z.number().default(9) })
    .refine(({ lo, hi }) => lo < hi);
  const { open, saved } = setUp();
  const [one, two] = [await open({ using }), await open({ using })];
  one.lo.set(6);
  expect(() => two.hi.set(5)).toThrow(ValidationError);
  two.hi.set(7);
  expect(saved()).toEqual({ lo: 6, hi: 7 });
});

test("an edit made between the read and the rename is kept", async () => {
  const { open, write, saved } = setUp("{}");
  const config = await open();
  const edits = ['{ "n": 10 }'];
  batch(config, () => {
    for (const text of edits.splice(0)) write("s.json", text);
    config.n.set(config.n.get() + 1);
  });
  expect(saved()).toEqual({ n: 11 });
});

const systemError = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test("a rename that fails twice is tried again", async () => {
  const { open, saved } = setUp();
  const config = await open();
  vi.spyOn(fs, "renameSync")
    .mockImplementationOnce(systemError("EPERM"))
    .mockImplementationOnce(systemError("EPERM"));
  config.n.set(1);
  expect(saved()).toEqual({ n: 1 });
});

test("a lock that Windows is still deleting is waited for, and a lasting refusal is told", async () => {
  const { open, saved } = setUp();
  const config = await open();
  const opens = vi.spyOn(fs, "openSync").mockImplementationOnce(systemError("EPERM"));
  config.n.set(1);
  expect([opens.mock.calls[0][0], saved()]).toEqual([expect.stringMatching(/\.lock$/), { n: 1 }]);
  opens.mockImplementation(systemError("EPERM"));
  expect(await failure(() => config.n.set(2))).toMatchObject({
    operation: "lock",
    cause: { code: "EPERM" },
  });
});

test("a saved write installs no signal or exit handler", async () => {
  const config = await setUp().open();
  const handlers = () => [
    process.emit,
    ...["SIGTERM", "SIGINT", "exit"].map((name) => process.listenerCount(name)),
  ];
  const before = handlers();
  config.n.set(1);
  expect(handlers()).toEqual(before);
});

test("a store that is a mount point is refused with the remedy", async () => {
  const config = await setUp("{}").open();
  vi.spyOn(fs, "renameSync").mockImplementation(systemError("EBUSY"));
  expect(() => config.n.set(1)).toThrow(/mount its folder/);
});

test.each([
  ["renameSync", "EPERM", "rename"],
  ["writeFileSync", "ENOSPC", "write"],
  ["fsyncSync", "EIO", "write"],
])("when %s fails with %s, nothing changes", async (call, code, operation) => {
  const { open, text, path } = setUp('{"n": 1}');
  const config = await open();
  const listener = vi.fn();
  config.subscribe(listener);
  vi.spyOn(fs, call).mockImplementation(systemError(code));
  const error = await failure(() => config.n.set(2));
  expect(error).toBeInstanceOf(FileSystemError);
  expect(error).toMatchObject({ operation, path: path("s.json"), cause: { code } });
  expect([config.n.get(), text(), fs.readdirSync(path())]).toEqual([1, '{"n": 1}', ["s.json"]]);
  expect(listener).not.toHaveBeenCalled();
});

test("a listener may write, and is called with the lock released", async () => {
  const { open, saved, path } = setUp();
  const config = await open();
  config.n.subscribe((n) => config.any.set({ n, locked: fs.existsSync(path("s.json.lock")) }));
  config.n.set(1);
  expect(saved()).toEqual({ n: 1, any: { n: 1, locked: false } });
});

test("an asynchronous schema saves through batchAsync", async () => {
  const using = z.object({
    name: z
      .string()
      .default("a")
      .refine(async (name) => name !== "taken"),
  });
  const { open, saved, path } = setUp();
  const config = await open({ using });
  expect(() => config.name.set("b")).toThrow(AsyncRequiredError);
  expect(fs.readdirSync(path())).toEqual([]);
  await expect(batchAsync(config, () => config.name.set("taken"))).rejects.toThrow(ValidationError);
  await batchAsync(config, () => config.name.set("b"));
  expect(saved()).toEqual({ name: "b" });
});

test("watchers hear each other's writes, and their own only once", async () => {
  const { open } = setUp();
  const [one, two] = [await open({ watch: true }), await open({ watch: true })];
  const heard = [[], []];
  one.n.subscribe((n) => heard[0].push(n));
  two.n.subscribe((n) => heard[1].push(n));
  one.n.set(1);
  await expect.poll(() => heard[1], { timeout: 10_000 }).toEqual([1]);
  two.n.set(2);
  await expect.poll(() => heard[0], { timeout: 10_000 }).toEqual([1, 2]);
  await Promise.all([reload(one), reload(two)]);
  expect(heard).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test("a write during a slow reload is not undone by it", async () => {
  let answer;
  const slow = {
    name: "slow",
    load: () => (answer === undefined ? [] : new Promise((resolve) => (answer = resolve))),
  };
  const config = await setUp('{"n": 1}').open({ below: [slow] });
  answer = null;
  const reloading = reload(config);
  await expect.poll(() => answer).toBeTypeOf("function");
  config.n.set(2);
  answer([]);
  await reloading;
  expect(config.n.get()).toBe(2);
});
