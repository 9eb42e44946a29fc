import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import * as v from "valibot";
import { fileStore, history, loadConfigSync } from "valiconf/node";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../scripts/manifest.ts";

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "valiconf-processes-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs `body` in a process that has the store open as `config`. `say` reaches the parent at once. */
function writer(folder, body, options = "{}", watch = false, flags = []) {
  const program = `
    import { writeSync } from "node:fs";
    import * as v from "valibot";
    import { batch, close, fileStore, loadConfigSync } from "valiconf/node";
    const say = (text) => writeSync(1, text + "\\n");
    const schema = { n: v.optional(v.number(), 0), keys: v.optional(v.record(v.string(), v.number()), {}) };
    const config = loadConfigSync(schema, { sources: [fileStore(process.argv[1], ${options})], watch: ${watch} });
    const increment = () => batch(config, () => config.n.set(config.n.get() + 1));
    ${body}`;
  const child = spawn(
    process.execPath,
    [...flags, "--input-type=module", "-e", program, join(folder, "s.json")],
    {
      cwd: root,
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  child.stdout.on("data", (chunk) => (output += chunk));
  const ended = once(child, "close").then(([code]) => ({
    code,
    lines: output.split("\n").slice(0, -1),
  }));
  return { child, ended, spoke: once(child.stdout, "data") };
}

const saved = (folder) => JSON.parse(readFileSync(join(folder, "s.json"), "utf8"));

test("under Node's permission model, a write is saved and recorded, and the mode stays", async () => {
  const folder = newFolder();
  const file = join(folder, "s.json");
  writeFileSync(file, "{}");
  chmodSync(file, 0o644);
  const isStable = process.allowedNodeEnvironmentFlags.has("--permission");
  const model = isStable ? "--permission" : "--experimental-permission";
  const flags = [model, "--no-warnings", "--allow-fs-read=*", `--allow-fs-write=${folder}`];
  const { ended } = writer(folder, "increment(); increment();", "{ history: 1 }", false, flags);
  expect([(await ended).code, saved(folder)]).toEqual([0, { n: 2 }]);
  expect(readFileSync(`${file}.history`, "utf8").match(/"id":\d/g)).toEqual(['"id":2']);
  for (const path of [file, `${file}.history`]) expect(statSync(path).mode & 0o777).toBe(0o644);
});

test("4 processes × 100 increments end at 400, and each keeps its own keys", async () => {
  const folder = newFolder();
  const body = (id) =>
    `for (let i = 1; i <= 100; i++) increment(), i % 50 || config.keys["${id}" + i].set(i);`;
  const results = await Promise.all([..."abcd"].map((id) => writer(folder, body(id)).ended));
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  expect(saved(folder).n).toBe(400);
  expect(Object.keys(saved(folder).keys)).toHaveLength(8);
  expect(readdirSync(folder)).toEqual(["s.json"]);
});

/** The value that each recorded change gave `n`, oldest first. */
async function recorded(folder) {
  const store = fileStore(join(folder, "s.json"), { history: 1e6 });
  const config = loadConfigSync({ n: v.number() }, { sources: [store] });
  return (await history(config)).map(({ changes }) => changes[0].after).reverse();
}

const KILLS = Number(process.env.KILLS ?? 12);

test(`${KILLS} writers killed at random moments lose no acknowledged write or record`, {
  timeout: 60_000 + KILLS * 2000,
}, async () => {
  const delays = fc.sample(fc.noBias(fc.integer({ min: 0, max: 40 })), { seed: 4, numRuns: KILLS });
  const tally = { kills: 0, acknowledged: 0, leftLocked: 0, leftTemporary: 0 };
  // Each file waits out a dead writer's lock, so several are worked side by side.
  const lane = async (_, index) => {
    const folder = newFolder();
    const hasHistory = index % 2 === 1;
    const options = hasHistory ? "{ history: 1e6 }" : "{}";
    const acknowledged = [];
    let n = 0;
    for (let delay = delays.pop(); delay !== undefined; delay = delays.pop()) {
      const { child, ended, spoke } = writer(
        folder,
        "for (;;) increment(), say(config.n.get());",
        options,
      );
      await spoke;
      await setTimeout(delay);
      child.kill("SIGKILL");
      const { lines } = await ended;
      expect(Number(lines[0])).toBe(n + 1);
      n = saved(folder).n;
      // One more write may have landed just before it could be acknowledged.
      expect([0, 1]).toContain(n - Number(lines.at(-1)));
      acknowledged.push(...lines.map(Number));
      if (hasHistory) {
        const values = await recorded(folder);
        expect(values.filter((value) => acknowledged.includes(value))).toEqual(acknowledged);
        expect(Math.max(...values)).toBeLessThanOrEqual(n);
      }
      const left = readdirSync(folder);
      tally.kills++;
      tally.acknowledged += lines.length;
      tally.leftLocked += Number(left.includes("s.json.lock"));
      tally.leftTemporary += Number(left.some((name) => name.endsWith(".tmp")));
    }
    expect((await writer(folder, "increment()").ended).code).toBe(0);
    expect(readdirSync(folder)).toEqual(
      hasHistory && n ? ["s.json", "s.json.history"] : ["s.json"],
    );
  };
  await Promise.all(Array.from({ length: 6 }, lane));
  if (process.env.KILLS) console.log(tally);
  expect(tally.kills).toBe(KILLS);
});

test("of several who find a dead writer's lock, one takes it at a time", async () => {
  const folder = newFolder();
  await writer(folder, 'batch(config, () => process.kill(process.pid, "SIGKILL"));').ended;
  expect(readdirSync(folder)).toEqual(["s.json.lock"]);
  await Promise.all(
    [1, 2, 3].map(() => writer(folder, "for (let i = 0; i < 20; i++) increment();").ended),
  );
  expect(saved(folder).n).toBe(60);
});

test("a writer so slow that its lock is taken over starts again", async () => {
  const folder = newFolder();
  const slow = writer(
    folder,
    `const { existsSync } = await import("node:fs");
    batch(config, () => {
      config.n.set(config.n.get() + 1);
      say("inside");
      while (!existsSync(process.argv[1])) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    });`,
  );
  await slow.spoke;
  await writer(folder, "increment()").ended;
  expect((await slow.ended).lines).toEqual(["inside", "inside"]);
  expect(saved(folder).n).toBe(2);
});

test("a migration takes effect once, however many processes start together", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "s.json"), '{ "n": 1 }');
  const options = "{ migrations: { 1: (data) => ({ n: data.n + 10 }) } }";
  const results = await Promise.all(
    [1, 2, 3].map(() => writer(folder, "say(config.n.get())", options).ended),
  );
  expect(results.flatMap(({ lines }) => lines).sort()).toEqual(["11", "11", "11"]);
  expect([saved(folder).n, readdirSync(folder)]).toEqual([11, ["s.json", "s.json.v0.bak"]]);
});

test("a watching process hears another's write, and exits once closed", async () => {
  const folder = newFolder();
  const watcher = writer(
    folder,
    'config.n.subscribe((n) => (say(n), close(config))); say("ready");',
    "{}",
    true,
  );
  await watcher.spoke;
  await writer(folder, "config.n.set(7)").ended;
  expect(await watcher.ended).toEqual({ code: 0, lines: ["ready", "7"] });
});
