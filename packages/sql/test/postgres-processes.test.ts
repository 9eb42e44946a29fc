// For a longer soak: SOAK_SEED=7 SOAK_ROUNDS=12 npx vitest run postgres-processes -t soak
// The seed picks the faults, their victims and the writes. How they interleave is up to the machine.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { close, history, loadConfig } from "@valiconf/auto";
import { postgresStore } from "@valiconf/sql";
import { buildSync } from "esbuild";
import { expect, onTestFinished } from "vitest";
import { root } from "../../../scripts/manifest.ts";
import { accessTo, eventually, poolTo, sharedServer, test } from "./postgres.ts";
import { check, OPTIONS, randomBelow, schema } from "./postgres-soak-rules.ts";

const SEED = Number(process.env.SOAK_SEED ?? 1);
const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 2);
const [WRITERS, WATCHERS] = [3, 2];

const server = sharedServer();
const sum = (numbers) => Object.values(numbers).reduce((total, number) => total + number, 0);

/** One file starts far more quickly than the source does. */
function programOf(contents) {
  const outfile = join(server.folder, "program.mjs");
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfig: join(root, "tsconfig.base.json"),
    banner: { js: 'const require = process.getBuiltinModule("module").createRequire("/");' },
    bundle: true,
    ignoreAnnotations: true,
    platform: "node",
    format: "esm",
    outfile,
  });
  return outfile;
}

test.for([
  ["close", true, "await close(config);"],
  ["keepAlive: false", false, ""],
])("%s lets a watching process exit", async ([name, keepAlive, ending]) => {
  const program = programOf(`
    import { setTimeout } from "node:timers/promises";
    import { batchAsync, close, loadConfig } from "@valiconf/auto";
    import { postgresStore } from "@valiconf/sql";
    import pg from "pg";
    import { schema } from "./postgres-soak-rules.ts";
    // Polls come more often than the pool lets an idle connection go, as they do by default.
    const pool = new pg.Pool({ ...${JSON.stringify(accessTo(server.port))}, idleTimeoutMillis: 500 });
    const sources = [postgresStore(pool, { name: "${name}", interval: 50 })];
    const config = await loadConfig(schema, { sources, watch: true, keepAlive: ${keepAlive} });
    await setTimeout(200);
    await batchAsync(config, () => config.n.set(1));
    ${ending}
    console.log(config.n.get());`);
  const result = await promisify(execFile)(process.execPath, [program], { timeout: 30_000 });
  expect(result).toEqual({ stdout: "1\n", stderr: "" });
});

test("soak: no acknowledged write is lost, no state is invalid, all agree, and the history is true", {
  timeout: 90_000 + ROUNDS * 30_000,
}, async () => {
  const program = programOf('import "./postgres-soak-instance.ts";');
  const operator = poolTo(server.port);
  const random = randomBelow(SEED);
  const [outcomeOf, stateAt, wrong] = [new Map(), new Map(), []];
  const counts = { states: 0, reconnected: 0 };

  function judge(state, before) {
    const text = JSON.stringify(state);
    const isApart = (stateAt.get(state.n) ?? text) !== text;
    const isInvalid = check(state) || state.n !== sum(state.counts);
    if (isApart || isInvalid || state.n < before?.n) wrong.push(state);
    stateAt.set(state.n, text);
    counts.states++;
  }

  let started = 0;
  async function start(place) {
    const name = `p${started++}`;
    const role = { isWriter: place < WRITERS, isBare: place % 2 === 1 };
    const given = { access: accessTo(server.port), name, seed: SEED * 1000 + started, ...role };
    const child = spawn(process.execPath, [program, JSON.stringify(given)]);
    onTestFinished(() => void child.kill("SIGKILL"));
    const member = { child, ended: once(child, "close") };
    child.stderr.on("data", (text) => wrong.push(String(text)));
    createInterface(child.stdout).on("line", (line) => {
      const news = JSON.parse(line);
      if (news.state) judge(news.state, member.state);
      if (news.reason) outcomeOf.set(news.reason, news.outcome);
      if (news.event === "reconnected") counts.reconnected++;
      // A read may fail with the server.
      if (news.error && news.error !== "load") wrong.push(news);
      Object.assign(member, news);
    });
    await eventually(() => member.state ?? wrong).toHaveProperty("n");
    return member;
  }
  const fleet = await Promise.all(Array.from({ length: WRITERS + WATCHERS }, (_, at) => start(at)));

  const faults = {
    async crash() {
      await server.kill();
      await setTimeout(300);
      await server.start();
    },
    async killWriter() {
      const place = random(WRITERS);
      fleet[place].child.kill("SIGKILL");
      await fleet[place].ended;
      fleet[place] = await start(place);
    },
    async cutConnections() {
      await operator.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
        WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`);
    },
  };
  const progress = async () => {
    const { size } = stateAt;
    await setTimeout(300 + random(500));
    await eventually(() => stateAt.size).toBeGreaterThan(size);
  };
  for (let round = 0; round < ROUNDS; round++) {
    const left = Object.values(faults);
    while (left.length) {
      await progress();
      await left.splice(random(left.length), 1)[0]();
    }
  }
  await progress();
  for (const { child } of fleet) child.stdin.write("stop");
  await eventually(() => fleet.every(({ isDone }) => isDone)).toBe(true);

  const config = await loadConfig(schema, { sources: [postgresStore(operator, OPTIONS)], check });
  onTestFinished(() => close(config));
  const stored = config.get();
  await eventually(() => fleet.map(({ state }) => state)).toEqual(fleet.map(() => stored));
  for (const { child } of fleet) child.stdin.end();
  for (const { ended } of fleet) expect(await ended).toEqual([0, null]);

  const outcomes = {};
  for (const outcome of outcomeOf.values()) outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  if (process.env.SOAK_ROUNDS) console.log(JSON.stringify({ outcomes, n: stored.n, ...counts }));
  expect(wrong).toEqual([]);
  expect(counts.reconnected).toBeGreaterThan(0);
  // Played from the start, the records give what Postgres holds.
  const records = (await history(config)).reverse();
  const replayed = {};
  expect(records).toHaveLength(stored.n);
  for (const [index, { id, reason, changes }] of records.entries()) {
    expect(id).toBe(index + 1);
    expect(["saved", "commit_unknown", "unanswered"]).toContain(outcomeOf.get(reason));
    outcomeOf.delete(reason);
    for (const { path, before, after } of changes) {
      expect(before).toBe(replayed[path]);
      replayed[path] = after;
    }
  }
  expect([...outcomeOf.values()]).not.toContain("saved");
  const { n, lo = 0, hi = 10 } = replayed;
  expect(stored).toMatchObject({ n, lo, hi });
});
