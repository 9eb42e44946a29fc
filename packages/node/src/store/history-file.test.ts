import fs from "node:fs";
import { fileStore, history, undo } from "@valiconf/node";
import { afterEach, expect, test, vi } from "vitest";
import { sandbox } from "../../test/sandbox.ts";
import { schema } from "../../test/store.ts";

afterEach(() => vi.restoreAllMocks());

function setUp(files = {}) {
  const box = sandbox(files);
  const open = (size = 10, options = {}) =>
    box.load(schema, { sources: [fileStore(box.path("s.json"), { history: size, ...options })] });
  return { ...box, open, saved: () => JSON.parse(box.read("s.json")) };
}

const idsOf = async (config) => (await history(config)).map(({ id }) => id);

test("writers number their changes in one order, and the oldest drop off", async () => {
  const { open, read, warnings } = setUp();
  const configs = [await open(), await open()];
  for (let n = 1; n <= 40; n++) {
    configs[n % 3 ? 0 : 1].n.set(n);
    expect(read("s.json.history").match(/"id"/g).length).toBeLessThanOrEqual(11);
  }
  const entries = await history(configs[0]);
  const expected = Array.from({ length: 10 }, (_, index) => [40 - index, 40 - index]);
  expect(entries.map(({ id, changes }) => [id, changes[0].after])).toEqual(expected);
  expect(warnings()).toEqual([]);
});

test("a write reads only the end of the history, in a new process too", async () => {
  const record = (id) => JSON.stringify({ format: 1, id, reason: "é".repeat(id % 7 ? 50 : 9000) });
  const lines = Array.from({ length: 900 }, (_, index) => record(index + 1));
  // The last two come from writers that were paused.
  const text = `${lines.join("\n")}\n{"reserved":880}\n${record(870)}\n`;
  const config = await setUp({ "s.json.history": text }).open(1000);
  const reads = vi.spyOn(fs, "readSync");
  config.n.set(0);
  const bytesRead = reads.mock.results.reduce((sum, { value }) => sum + value, 0);
  expect(bytesRead).toBeLessThan(text.length / 10);
  expect(await idsOf(config)).toEqual([901]);
});

test("a trim keeps long records whole", async () => {
  const config = await setUp().open(3);
  const texts = [9000, 1, 40_000, 4096, 20_000].map((length) => "é".repeat(length));
  for (const text of texts) config.length.set(text);
  const recorded = (await history(config)).map(({ changes }) => changes[0].after);
  expect(recorded).toEqual(texts.slice(2).reverse());
});

test("it stands beside a link's target, and follows the store's mode", async () => {
  const { open, path } = setUp({ "real/t.json": "{}" });
  fs.symlinkSync("real/t.json", path("s.json"));
  const config = await open(2);
  for (const mode of [0o664, 0o600, 0o640]) {
    fs.chmodSync(path("real/t.json"), mode);
    config.n.set(mode);
    expect(fs.statSync(path("real/t.json.history")).mode & 0o777).toBe(mode);
  }
  expect(await idsOf(config)).toEqual([3, 2]);
});

test("a torn last line does not spoil the next", async () => {
  const { open, path, warnings } = setUp();
  const config = await open();
  config.n.set(1);
  fs.appendFileSync(path("s.json.history"), '{"reserved":2}\n{"format":1,"id":2,"ti');
  config.n.set(2);
  expect(await idsOf(config)).toEqual([3, 1]);
  expect(warnings()[0]).toMatch(/damaged/);
});

test.each([
  ["a folder", (path) => fs.mkdirSync(path)],
  ["a link", (path) => fs.symlinkSync("other.txt", path)],
])("%s in its place gives a warning, and the write is saved", async (_, make) => {
  const { open, path, read, saved, warnings } = setUp({ "other.txt": "mine" });
  make(path("s.json.history"));
  const config = await open();
  config.n.set(1);
  expect([saved(), read("other.txt")]).toEqual([{ n: 1 }, "mine"]);
  expect(warnings()).toEqual([expect.stringContaining("not recorded")]);
  expect(await history(config)).toEqual([]);
});

test("neither a migration nor a store without the option makes a history", async () => {
  const { open, path } = setUp({ "s.json": '{ "n": 1 }' });
  const migrations = { 1: () => ({ n: 2 }) };
  await open(10, { migrations });
  (await open(0, { migrations })).n.set(5);
  expect(fs.readdirSync(path())).toEqual(["s.json", "s.json.v0.bak"]);
});

// Users have files like this one. It must open, whole, in every later release.
test("history format 1", async () => {
  const fixture = new URL("../../test/fixtures/history-format-1.jsonl", import.meta.url);
  const { open, saved, warnings } = setUp({
    "s.json": { n: 5, limits: { a: 1 } },
    "s.json.history": fs.readFileSync(fixture),
  });
  const config = await open();
  expect(await history(config)).toMatchObject([
    { id: 5, undoes: 4, changes: [{ path: "n", before: 9, after: 5 }] },
    { id: 4, changes: [{ path: "n", before: 5, after: 9 }] },
    { id: 2, changes: [{ path: "limits.a", before: undefined, after: 1 }] },
    { id: 1, time: new Date("2030-01-02T03:04:05Z"), by: "ada@desk", reason: "More retries" },
  ]);
  await undo(config);
  expect(saved()).toEqual({ n: 5 });
  await undo(config);
  expect([saved(), (await idsOf(config))[0], warnings()]).toEqual([{ n: 4 }, 7, []]);
});
