// Starts two workers, then changes their config well and badly, and undoes a change.
// The config is in SQLite, or with the argument `postgres` or `etcd`, in a server that this starts.
import { fork } from "node:child_process";
import { once } from "node:events";
import { batchAsync, close, history, undo, ValidationError } from "valiconf";
import { joinFleet, type Kind } from "./config.ts";
import { giveUp, PLACES } from "./places.ts";

const kind = (process.argv[2] ?? "sqlite") as Kind;
if (!Object.hasOwn(PLACES, kind)) giveUp(`Choose one of ${Object.keys(PLACES).join(", ")}`);

const { address, badEdit, makeBadEdit, stop } = await PLACES[kind]();
const workers = [1, 2].map(() => fork(new URL("./worker.ts", import.meta.url), [kind, address]));

/** Does something, and prints what each worker says to it. */
async function step(title: string, action?: () => unknown): Promise<void> {
  console.log(title);
  const [answers] = await Promise.all([
    Promise.all(workers.map((worker) => once(worker, "message"))),
    action?.(),
  ]);
  for (const [index, [answer]] of answers.entries())
    console.log(`  worker ${index + 1}: ${answer}`);
}

try {
  await step("Two workers start");
  const config = await joinFleet(kind, address, () => {});

  await step("This process moves min and max together", () =>
    batchAsync(config, () => {
      config.pool.min.set(20);
      config.pool.max.set(50);
    }),
  );

  console.log("It tries to set max to 5");
  await batchAsync(config, () => config.pool.max.set(5)).catch((error: unknown) => {
    if (!(error instanceof ValidationError)) throw error;
    console.log(`  refused before it is saved: ${error.issues[0]?.message}`);
  });

  await step(`An operator runs: ${badEdit}`, makeBadEdit);
  await step("A valid write mends it", () => batchAsync(config, () => config.pool.max.set(80)));

  await step("A deploy makes a change that is valid, but starves the workers", () =>
    batchAsync(config, () => config.pool.set({ min: 1, max: 2 }), {
      by: "deploy",
      reason: "Spare the database",
    }),
  );

  console.log("The history says what changed last, when, by whom and why");
  const [latest] = await history(config.pool);
  if (!latest) throw new Error("The history is empty");
  console.log(`  change ${latest.id} at ${latest.time.toISOString()}`);
  console.log(`  by ${latest.by}: ${latest.reason}`);
  for (const { path, before, after } of latest.changes)
    console.log(`  ${path} went from ${before} to ${after}`);

  await step("It is undone", () => undo(config, latest.id, { reason: "Requests were queueing" }));
  await close(config);
} finally {
  for (const worker of workers) worker.disconnect();
  await Promise.all(workers.map((worker) => once(worker, "exit")));
  await stop();
}
