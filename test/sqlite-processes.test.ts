// For a longer soak: SOAK_SEED=7 SOAK_ROUNDS=12 npx vitest run sqlite-processes --reporter=default
// The seed picks the writes, the pauses and who is killed. How they interleave is up to the machine.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import Database from "libsql";
import { expect, onTestFinished, test } from "vitest";
import { column, newFile } from "../packages/sql/test/sqlite-database.ts";
import { root } from "../scripts/manifest.ts";
import { eventually } from "./stores/instances.ts";

const SEED = Number(process.env.SOAK_SEED ?? 1);
const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 1);
const MODES = ["WAL", "DELETE"];
const sum = (numbers) => Object.values(numbers).reduce((total, number) => total + number, 0);

function randomBelow(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function emptyFile(mode) {
  const file = newFile();
  const database = new Database(file);
  database.exec(`PRAGMA journal_mode = ${mode}`);
  onTestFinished(() => void database.close());
  return { file, database };
}

/** Runs `body` in a process. Each `write` adds one to `n` and to its writer's count. */
function instance(file, body) {
  const program = `
    import { once } from "node:events";
    import { setTimeout } from "node:timers/promises";
    import Database from "libsql";
    import * as v from "valibot";
    import { batch, batchAsync, close, loadConfigSync } from "valiconf";
    import { sqliteStore } from "valiconf/sql";
    const say = (message) => console.log(JSON.stringify(message));
    const number = (fallback) => v.optional(v.number(), fallback);
    const counts = v.optional(v.record(v.string(), v.number()), {});
    const schema = { n: number(0), lo: number(0), hi: number(10), counts };
    const database = new Database(process.argv[1]);
    const load = (options) => loadConfigSync(schema, {
      sources: [sqliteStore(database, { history: 20, interval: 10, timeout: 30_000 })],
      check: ({ lo, hi }) => (lo < hi ? undefined : "lo must be below hi"),
      onError: (error) => say({ error: error.message }),
      ...options,
    });
    const write = (config, who) => {
      config.n.set(config.n.get() + 1);
      config.counts[who].set((config.counts[who].get() ?? 0) + 1);
    };
    ${body}`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", program, file], {
    cwd: root,
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const said = [];
  createInterface(child.stdout).on("line", (line) => said.push(JSON.parse(line)));
  const all = (key) => said.flatMap((message) => message[key] ?? []);
  return { child, all, ended: once(child, "close").then(([code, signal]) => code ?? signal) };
}

const stored = (database) => JSON.parse(column(database, "SELECT document FROM valiconf")[0]);

test.for(MODES)("%s: six processes start and write at once on an empty file", async (mode) => {
  const { file, database } = emptyFile(mode);
  const body = `
    say({ ready: true });
    await once(process.stdin.resume(), "end");
    const config = load();
    for (let i = 0; i < 10; i++) batch(config, () => write(config, "p" + process.pid));`;
  const all = Array.from({ length: 6 }, () => instance(file, body));
  await eventually(() => all.flatMap((one) => one.all("ready"))).toHaveLength(6);
  for (const { child } of all) child.stdin.end();
  expect(await Promise.all(all.map(({ ended }) => ended))).toEqual([0, 0, 0, 0, 0, 0]);
  const { n, counts } = stored(database);
  expect([n, Object.values(counts)]).toEqual([60, [10, 10, 10, 10, 10, 10]]);
});

test("a watch keeps its process alive until close, unless keepAlive is false", async () => {
  const { file } = emptyFile("WAL");
  const closeLater = `globalThis.setTimeout(() => close(config).then(() => say({ closed: true })), 300).unref()`;
  const outcomes = [true, false].map(async (keepAlive) => {
    const { ended, all } = instance(
      file,
      `const config = load({ watch: true, keepAlive: ${keepAlive} }); ${closeLater}`,
    );
    return [await ended, all("closed")];
  });
  expect(await Promise.all(outcomes)).toEqual([
    [0, [true]],
    [0, []],
  ]);
});

const WATCHING = `
  const config = load({ watch: true });
  config.subscribe((state) => say({ state }), { immediate: true });`;

/**
 * It also moves one end of the range, which is often invalid. Sent a number, it is killed that many
 * calls of the driver after it next starts to save the row.
 */
const writing = (who, seed) => `${WATCHING}
  const random = (${randomBelow})(${seed});
  let [fuse, isLit] = [undefined, false];
  process.stdin.on("data", (text) => (fuse = Number(text)));
  for (const name of ["exec", "prepare"]) {
    const call = database[name].bind(database);
    database[name] = (sql) => {
      const result = call(sql);
      isLit ||= fuse !== undefined && sql.startsWith("INSERT");
      if (isLit && fuse-- === 0) process.kill(process.pid, "SIGKILL");
      return result;
    };
  }
  while (!process.stdin.readableEnded) {
    const [end, value] = [random(2) ? "lo" : "hi", random(10)];
    try {
      await (random(2) ? batch : batchAsync)(config, () => {
        write(config, "${who}");
        config[end].set(value);
      });
      say({ saved: true });
    } catch (error) {
      say(error.code === "validation" ? { invalid: true } : { error: error.message });
    }
    await setTimeout(random(4));
  }
  say({ done: true });`;

test.for(MODES)(
  "%s: through kills of writers, no write is lost, no state is invalid, and all agree",
  { timeout: 60_000 * ROUNDS },
  async (mode) => {
    const { file, database } = emptyFile(mode);
    const random = randomBelow(SEED);
    const watchers = [instance(file, WATCHING), instance(file, WATCHING)];
    const writers = [];
    function newWriter() {
      const who = `w${writers.length}`;
      writers.push({ who, ...instance(file, writing(who, random(2 ** 30))) });
      return writers.at(-1);
    }
    const living = [newWriter(), newWriter(), newWriter()];
    for (let kills = 0; kills < 6 * ROUNDS; kills++) {
      const index = random(living.length);
      const victim = living[index];
      await eventually(() => victim.all("saved").length).toBeGreaterThan(0);
      await setTimeout(random(300));
      // A kill at any moment seldom meets a commit.
      if (kills % 2) victim.child.kill("SIGKILL");
      else victim.child.stdin.write(String((kills + 4) % 5));
      expect(await victim.ended).toBe("SIGKILL");
      living[index] = newWriter();
    }
    for (const { child } of living) child.stdin.end();
    await eventually(() => living.flatMap(({ all }) => all("done"))).toHaveLength(living.length);

    database.exec("PRAGMA busy_timeout = 5000");
    const final = { lo: 0, hi: 10, ...stored(database) };
    for (const { all } of [...watchers, ...living]) {
      await eventually(() => all("state").at(-1)).toEqual(final);
    }
    for (const writer of writers) {
      // One that was killed may have committed without saying so.
      const unsaid = (final.counts[writer.who] ?? 0) - writer.all("saved").length;
      expect(living.includes(writer) ? [0] : [0, 1]).toContain(unsaid);
    }
    const everyone = [...watchers, ...writers];
    const byCount = new Map();
    for (const { all } of everyone) {
      const states = all("state");
      const isWrong = ({ n, lo, hi, counts }, index) =>
        lo >= hi || n !== sum(counts) || n <= states[index - 1]?.n;
      expect([states.filter(isWrong), all("error")]).toEqual([[], []]);
      for (const state of states) {
        if (byCount.has(state.n)) expect(state).toEqual(byCount.get(state.n));
        byCount.set(state.n, state);
      }
    }
    const ids = column(database, "SELECT id FROM valiconf_history ORDER BY id DESC");
    expect(ids).toEqual(Array.from({ length: Math.min(20, final.n) }, (_, back) => final.n - back));
    expect(column(database, "PRAGMA integrity_check")).toEqual(["ok"]);

    const [saved, invalid, states] = ["saved", "invalid", "state"].map(
      (key) => everyone.flatMap(({ all }) => all(key)).length,
    );
    const kills = writers.length - living.length;
    console.log(mode, JSON.stringify({ kills, committed: final.n, saved, invalid, states }));
  },
);
