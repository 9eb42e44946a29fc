// A kill at a random moment seldom falls between two given calls. These tests try every gap in turn.
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import * as v from "valibot";
import { fileStore, history, loadConfigSync } from "valiconf/node";
import { afterAll, describe, expect, test } from "vitest";

const root = mkdtempSync(join(tmpdir(), "valiconf-interruptions-"));
const [first, second] = [startWriter(), startWriter()];
afterAll(async () => {
  await Promise.all([first.end(), second.end()]);
  rmSync(root, { recursive: true, force: true });
});

function startWriter() {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("stepped-writer.mjs", import.meta.url), { workerData: gate });
  const answer = async () => (await once(worker, "message"))[0];
  return {
    increment(orders) {
      worker.postMessage(orders);
      return answer();
    },
    finish(state) {
      if (!state.stoppedAt) return state;
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
      return answer();
    },
    end: () => worker.terminate(),
  };
}

const open = (file, size) =>
  loadConfigSync({ n: v.number() }, { sources: [fileStore(file, { history: size })] });
const saved = (file) => JSON.parse(readFileSync(file, "utf8")).n;
const recorded = async (file) =>
  (await history(open(file, 100))).map(({ changes }) => changes[0].after);

// A history of 2 starts full, so each write also trims it.
describe.each([0, 2])("with history: %i", (size) => {
  const files = size ? ["s.json", "s.json.history"] : ["s.json"];
  const record = (id) => {
    const changes = [{ keys: ["n"], before: id - 1, after: id }];
    return `${JSON.stringify({ format: 1, id, time: new Date(), by: "me", changes })}\n`;
  };

  /** A store in which `n` is 2. */
  function newStore(isLocked = false) {
    const file = join(mkdtempSync(join(root, "case-")), "s.json");
    // With no access for the group, no save has to start `cp`.
    writeFileSync(file, '{ "n": 2 }', { mode: 0o604 });
    if (size) writeFileSync(`${file}.history`, record(1) + record(2));
    if (isLocked) writeFileSync(`${file}.lock`, "");
    return { file, history: size };
  }

  async function callsOf(isLocked) {
    const { calls } = await first.increment(newStore(isLocked));
    expect(calls).toContain("renameSync");
    return calls;
  }

  /** Once a takeover has swept the folder, the rest of the write is the same as from a free lock. */
  async function stepsOf(isLocked) {
    const calls = await callsOf(isLocked);
    return (isLocked ? calls.slice(0, calls.indexOf("readdirSync") + 2) : calls).entries();
  }

  const starts = [
    ["a free lock", false],
    ["a dead writer's lock", true],
  ];

  test.each(starts)(
    "from %s, a writer is stopped before each call",
    { timeout: 600_000 },
    async (_, isLocked) => {
      const rivalCalls = await callsOf(true);
      // The rival runs to its end, or is itself stopped before it replaces the store or the history.
      const renames = [...rivalCalls.keys()].filter((index) => rivalCalls[index] === "renameSync");
      const rivalStops = process.env.ALL_PAIRS ? [...rivalCalls.keys()] : renames.slice(1);
      for (const [stopAt, call] of await stepsOf(isLocked)) {
        for (const rivalStop of [undefined, ...rivalStops]) {
          const where = `stopped at call ${stopAt}, ${call}, and the rival at ${rivalStop}`;
          const store = newStore(isLocked);
          const stopped = await first.increment({ ...store, stopAt });
          expect(stopped.stoppedAt, where).toBe(call);
          const rival = await second.increment({ ...store, stopAt: rivalStop });
          const results = [await first.finish(stopped), await second.finish(rival)];
          expect(
            results.flatMap(({ error, warnings }) => error ?? warnings),
            where,
          ).toEqual([]);
          expect([results.map(({ n }) => n).sort(), saved(store.file)], where).toEqual([[3, 4], 4]);
          expect(readdirSync(dirname(store.file)), where).toEqual(files);
          if (size) expect((await recorded(store.file)).slice(0, 2), where).toEqual([4, 3]);
        }
      }
    },
  );

  test.each(starts)("from %s, each call fails", async (_, isLocked) => {
    for (const [failAt, call] of await stepsOf(isLocked)) {
      const where = `call ${failAt}, ${call}, failed`;
      const store = newStore(isLocked);
      const { n, error, warnings } = await first.increment({ ...store, failAt });
      if (error) expect(error, where).toMatch(/^FileSystemError: .*EIO/);
      expect([n, saved(store.file)], where).toEqual(error ? [2, 2] : [3, 3]);
      // A change that was made may go unrecorded only with a warning.
      if (size && (error || !warnings.length))
        expect((await recorded(store.file))[0], where).toBe(n);

      expect(await second.increment(store), where).toMatchObject({ n: n + 1, warnings: [] });
      expect(readdirSync(dirname(store.file)), where).toEqual(files);
    }
  });
});
