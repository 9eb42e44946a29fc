import { hostname } from "node:os";
import {
  batch,
  batchAsync,
  explain,
  fileStore,
  history,
  reset,
  undo,
  update,
  values,
} from "@valiconf/node";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";
import { schema } from "../test/store.ts";

function setUp(text = "{}", name = "s.json") {
  const box = sandbox({ [name]: text });
  const open = ({ using = schema, below = [], size = 10, ...options } = {}) =>
    box.load(using, {
      sources: [...below, fileStore(box.path(name), { history: size })],
      ...options,
    });
  return { ...box, open, saved: () => JSON.parse(box.read(name)) };
}

const changesOf = async (node) => (await history(node)).map(({ changes }) => changes);

test("each saved change is recorded with its inputs, newest first, and the oldest drop off", async () => {
  const config = await setUp().open({ size: 2 });
  config.n.set(1);
  config.length.set("abc");
  config.length.set("abc");
  expect(() => config.n.set("many")).toThrow();
  const change = () => {
    config.db.port.set(2);
    reset(config.n);
  };
  await batchAsync(config, change, { by: "deploy", reason: "Move" });
  expect(await history(config)).toEqual([
    {
      id: 3,
      time: expect.any(Date),
      by: "deploy",
      reason: "Move",
      changes: [
        { path: "n", before: 1, after: undefined },
        { path: "db.port", before: undefined, after: 2 },
      ],
    },
    expect.objectContaining({
      by: expect.stringContaining(`@${hostname()}`),
      changes: [{ path: "length", before: undefined, after: "abc" }],
    }),
  ]);
  expect(await history(config.db)).toMatchObject([{ id: 3 }]);
});

test("undo walks back, is heard, and leaves nothing written", async () => {
  const { open, saved } = setUp();
  const config = await open();
  config.limits.a.set(1);
  config.n.set(1);
  config.n.set(2);
  const listener = vi.fn();
  config.n.subscribe(listener);
  for (const id of [3, 2, 1]) expect((await undo(config)).id).toBe(id);
  expect(listener.mock.calls).toEqual([
    [1, 2],
    [3, 1],
  ]);
  expect([saved(), explain(config.n).origin]).toEqual([{}, { source: "default" }]);
  expect(await failure(undo(config))).toMatchObject({ code: "cannot_undo" });

  await undo(config, 6);
  expect([config.limits.get(), (await undo(config)).id]).toEqual([{ a: 1 }, 1]);
});

test("clearing a lower layer's value is a change, and can be undone", async () => {
  const config = await setUp().open({ below: [values({ length: "abc" })] });
  config.length.set(undefined);
  expect(await changesOf(config)).toEqual([[{ path: "length" }]]);
  await undo(config);
  expect(config.length.get()).toBe(3);
});

test("an undo is validated against today's schema", async () => {
  const { open, saved } = setUp('{ "n": 50, "any": 1 }');
  const old = await open();
  old.n.set(5);
  reset(old.any);
  const config = await open({ using: z.object({ n: z.number().max(10) }) });
  expect((await failure(undo(config, 1))).path).toBe("n");
  expect((await failure(undo(config, 2))).message).toContain("the schema no longer has any");
  expect(saved()).toEqual({ n: 5 });
});

test("dates, BigInts and YAML's spellings come back as the values that they were", async () => {
  const config = await setUp("since: 2031-05-06\nquota: 12\nlength: 1.10\n", "s.yaml").open();
  const before = config.get();
  batch(config, () => {
    config.since.set(new Date(0));
    config.quota.set(2n ** 70n);
    config.length.set("x");
  });
  await undo(config);
  expect(config.get()).toEqual(before);
});

test("no secret is recorded: not in a list, not under an old name, not in a broken value", async () => {
  const key = z.string().meta({ secret: true });
  const using = z.object({
    db: z.object({ url: z.string(), password: key }).optional(),
    users: z.array(z.object({ name: z.string(), key })).default([]),
  });
  const { open, read, write } = setUp();
  const config = await open({ using });
  config.db.set({ url: "a?b=c", password: "hunter2" });
  update(config.users, (users) => [...users, { name: "a", key: "hunter2" }]);
  config.db.url.set("d?e=f");
  await undo(config);
  expect((await failure(undo(config))).message).toMatch(/users may hold a secret/);

  write("s.json", { db: { url: "a", password: "b", passwd: "hunter2" } });
  config.db.set(undefined);
  write("s.json", { db: "pg://a:hunter2@b" });
  reset(config.db);
  expect(read("s.json.history")).not.toContain("hunter2");
  expect((await changesOf(config)).at(-1)).toEqual([
    { path: "db.url", before: undefined, after: "a?b=c" },
    { path: "db.password", before: undefined, after: "[secret]" },
  ]);
});

test("a value under an old name is masked only if its new name is a secret", async () => {
  const { open } = setUp();
  const number = z.number().optional();
  const old = await open({ using: z.object({ pool: number, pin: number }) });
  old.set({ pool: 9, pin: 1234 });
  const config = await open({
    using: z.object({ poolSize: number, code: number }),
    renamed: { pool: "poolSize", pin: "code" },
    secrets: ["code"],
    onEvent() {},
  });
  expect(await changesOf(config)).toMatchObject([
    [
      { path: "pool", after: 9 },
      { path: "pin", after: "[secret]" },
    ],
  ]);
});

test("a value that has become a secret is masked", async () => {
  const { open } = setUp();
  (await open()).length.set("hunter2");
  expect(await changesOf(await open({ secrets: ["length"] }))).toMatchObject([
    [{ after: "[secret]" }],
  ]);
});

test("it is off by default, and its size is checked", async () => {
  const { load, path } = sandbox();
  const config = await load(schema, { sources: [fileStore(path("s.json"))] });
  expect(await failure(history(config))).toMatchObject({ code: "no_history" });
  expect(() => fileStore("s.json", { history: -1 })).toThrow(/number of changes to keep/);
});

test("a `history` field on a source of one's own is not the option", async () => {
  const own = { name: "own", history: 5, load: () => ({}), save: (next) => next };
  const config = await sandbox().load(schema, { sources: [own] });
  expect(await failure(history(config))).toMatchObject({ code: "no_history" });
});
