// A thread that increments a store when told to, and can stop or fail at any one of its file system calls.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { workerData as gate, parentPort } from "node:worker_threads";
import * as v from "valibot";
import { close, fileStore, loadConfigSync, update } from "valiconf/node";

const { wait } = Atomics;
/** After each pause a waiter makes the same two calls again, which are not counted. */
let repeats = 0;
// A waiter measures time by its own pauses, so without them it takes a lock over at once.
Atomics.wait = () => {
  repeats = 2;
};

let beforeCall;
let depth = 0;
for (const name of Object.keys(fs).filter((name) => name.endsWith("Sync"))) {
  const real = fs[name];
  const stepped = (...given) => {
    if (!depth) beforeCall?.(name, String(given[0]));
    depth++;
    try {
      return real(...given);
    } finally {
      depth--;
    }
  };
  fs[name] = Object.assign(stepped, real);
}
syncBuiltinESMExports();

parentPort.on("message", async ({ file, history, stopAt, failAt }) => {
  const warnings = [];
  const config = loadConfigSync(
    { n: v.number() },
    {
      sources: [fileStore(file, { history })],
      onEvent: ({ type, message }) => type === "warning" && warnings.push(message),
    },
  );
  const calls = [];
  beforeCall = (name, path) => {
    if (repeats-- > 0) return;
    const call = path.endsWith(".lock") ? `${name} lock` : name;
    const index = calls.push(call) - 1;
    if (index === failAt) throw Object.assign(new Error("EIO"), { code: "EIO" });
    if (index !== stopAt) return;
    Atomics.store(gate, 0, 0);
    parentPort.postMessage({ stoppedAt: call });
    wait(gate, 0, 0);
  };
  let error;
  try {
    update(config.n, (n) => n + 1);
  } catch (thrown) {
    error = `${thrown.name}: ${thrown.message}`;
  }
  beforeCall = undefined;
  const n = config.n.get();
  await close(config);
  parentPort.postMessage({ n, error, warnings, calls });
});
