// For a longer run: SOAK_SEED=7 SOAK_ROUNDS=12 npx vitest run etcd/test/soak
// The seed picks the faults, their victims and the writes. How they interleave is up to the machine.
import { setTimeout } from "node:timers/promises";
import { batchAsync, history } from "@valiconf/auto";
import { Etcd3 } from "etcd3";
import { expect, onTestFinished } from "vitest";
import { z } from "zod";
import { eventually, instance, ownEtcd, test } from "./fleet.ts";

const SEED = Number(process.env.SOAK_SEED ?? 1);
const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 1);
const [WRITERS, WATCHERS, MOST_TRIES] = [3, 3, 300 * ROUNDS];

/** Each write adds one to `n` and to its writer's count, and moves one end of the range. */
const using = z.object({
  n: z.number().default(0),
  counts: z.record(z.string(), z.number()).default({}),
  lo: z.number().default(0),
  hi: z.number().default(10),
});
const check = ({ lo, hi }) => (lo < hi ? undefined : "lo must be below hi");
const sum = (numbers) => Object.values(numbers).reduce((total, number) => total + number, 0);

function randomBelow(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

const faults = {
  async kill(member) {
    await member.kill();
    await setTimeout(700);
    await member.start();
  },
  async pause(member) {
    member.signal("SIGSTOP");
    await setTimeout(2000);
    member.signal("SIGCONT");
  },
  // The instances that lose this member come back to find their place in history gone.
  async compact(member, other) {
    await member.kill();
    await eventually(() => compactAll(other).catch(String)).toMatch(/^compacted/);
    await member.start();
  },
};

async function compactAll(member) {
  const { header } = JSON.parse(await member.ctl("put", "/other", "1", "-w", "json"));
  return member.ctl("compact", `${header.revision}`);
}

test("three members under faults: no acknowledged write is lost, no state is invalid, all agree, and the history is true", {
  timeout: 90_000 + ROUNDS * 20_000,
}, async () => {
  const { hosts, members } = await ownEtcd({ size: 3 });
  const options = { hosts, timeout: 1500, heartbeat: 300, history: WRITERS * MOST_TRIES };
  const join = () => instance(options, { using, check });
  const fleet = await Promise.all(Array.from({ length: WRITERS + WATCHERS }, join));
  const invalid = [];
  let states = 0;
  for (const { config } of fleet) {
    config.subscribe((state) => {
      states++;
      if (check(state) || state.n !== sum(state.counts)) invalid.push(state);
    });
  }

  let isOver = false;
  onTestFinished(() => void (isOver = true));
  const outcomeOf = new Map();
  const keepWriting = async ({ config }, id) => {
    const random = randomBelow(SEED * 100 + id);
    const outcomes = { saved: 0, commit_unknown: 0 };
    for (let tries = 0; !isOver && tries < MOST_TRIES; tries++) {
      const [end, value] = [["lo", "hi"][random(2)], random(10)];
      const note = { by: `w${id}`, reason: `try ${tries} of w${id}` };
      const change = () => {
        config.n.set(config.n.get() + 1);
        config.counts[`w${id}`].set((config.counts[`w${id}`].get() ?? 0) + 1);
        config[end].set(value);
      };
      const error = await batchAsync(config, change, note).catch((error) => error);
      const outcome = error ? error.code : "saved";
      outcomeOf.set(note.reason, outcome);
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      await setTimeout(10 + random(40));
    }
    return outcomes;
  };
  const writing = Promise.all(fleet.slice(0, WRITERS).map(keepWriting));

  const random = randomBelow(SEED);
  for (let round = 0; round < ROUNDS; round++) {
    const left = Object.values(faults);
    while (left.length) {
      const [[fault], victim] = [left.splice(random(left.length), 1), random(3)];
      await setTimeout(500 + random(500));
      await fault(members[victim], members[(victim + 1) % 3]);
    }
  }
  isOver = true;
  const outcomes = await writing;

  // A commit with no answer may yet land, so etcd is asked afresh each time.
  const operator = new Etcd3({ hosts });
  onTestFinished(() => operator.close());
  let stored;
  let records;
  await eventually(async () => {
    const keys = await operator.getAll().prefix("/app/").json();
    const counts = outcomes.map((_, id) => [`w${id}`, keys[`/app/counts/w${id}`]]);
    const [n, lo, hi] = ["n", "lo", "hi"].map((key) => keys[`/app/${key}`]);
    stored = using.parse({ n, lo, hi, counts: Object.fromEntries(counts) });
    for (const { config } of fleet) expect(config.get()).toEqual(stored);
    records = (await history(fleet[0].config)).reverse();
    expect(records).toHaveLength(stored.n);
    return true;
  }).toBe(true);

  const reconnects = fleet
    .flatMap(({ connection }) => connection())
    .filter((type) => type === "reconnected").length;
  if (process.env.SOAK_ROUNDS)
    console.log(JSON.stringify({ outcomes, stored, states, reconnects }));
  expect(invalid).toEqual([]);
  expect(fleet.flatMap(({ errors }) => errors)).toEqual([]);
  // Played from the start, the records give what etcd holds.
  const replayed = {};
  for (const [index, { id, reason, changes }] of records.entries()) {
    expect(id).toBe(index + 1);
    expect(["saved", "commit_unknown"]).toContain(outcomeOf.get(reason));
    outcomeOf.delete(reason);
    for (const { path, before, after } of changes) {
      expect(before).toBe(replayed[path]);
      replayed[path] = after;
    }
  }
  expect([...outcomeOf.values()]).not.toContain("saved");
  const { n, lo = 0, hi = 10 } = replayed;
  expect(stored).toMatchObject({ n, lo, hi });
  for (const [id, { saved, commit_unknown, ...unsaved }] of outcomes.entries()) {
    expect(replayed[`counts.w${id}`]).toBe(stored.counts[`w${id}`]);
    expect(saved).toBeGreaterThan(0);
    expect(stored.counts[`w${id}`]).toBeGreaterThanOrEqual(saved);
    expect(stored.counts[`w${id}`]).toBeLessThanOrEqual(saved + commit_unknown);
    expect(["validation", "load", "conflict", "refused"]).toEqual(
      expect.arrayContaining(Object.keys(unsaved)),
    );
  }
});
