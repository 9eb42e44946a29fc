// The work that every subject does. It is compiled to source text, so that all run the same steps
// and each step has call sites of its own, as in an application.
import { completeState, leavesOf } from "./schema.ts";

/** The value is an expression of `n`, the number of the round, and differs from round to round. */
export type Write = [path: string, value: string];

/** How a subject says each thing. `store` is in scope. */
export interface Spelling {
  read(path: string): string;
  /** More than one write is a batch. */
  commit(writes: Write[]): string;
}

export type Step = (n: number) => number;

const ODD = "n % 2 === 1";
const retry = `{ attempts: n % 9, delay: n, jitter: ${ODD} }`;

/** Twelve leaves, four objects (a section, an optional one, the union and the list), four batches. */
const COMMITS: Write[][] = [
  [["log.level", `${ODD} ? "debug" : "warn"`]],
  [["server.timeout", "n"]],
  [["features.chat", ODD]],
  [["queue.retry", retry]],
  [
    ["database.pool.min", "n"],
    ["database.pool.max", "n + 10"],
  ],
  [["cache.lifetime", "n"]],
  [["limits.team", "n"]],
  [["database.pool.idle", "n"]],
  [["proxy", `${ODD} ? { host: "one", port: 3128 } : { host: "two", port: 8080 }`]],
  [
    ["app.maintenance", ODD],
    ["app.banner", `${ODD} ? "Back soon" : "Hello"`],
    ["queue.paused", ODD],
  ],
  [["auth.signingKey", `${ODD} ? "the-first-signing-key" : "the-second-signing-key"`]],
  [["tls.reloadAfter", "n"]],
  [["services.search.timeout", "n"]],
  [
    [
      "storage",
      `${ODD} ? { kind: "bucket", bucket: "files", quota: n } : { kind: "disk", folder: "files", quota: n }`,
    ],
  ],
  [
    ["cache.host", `${ODD} ? "one" : "two"`],
    ["cache.port", "1024 + (n % 1000)"],
  ],
  [["queue.workers", "n"]],
  [["log.sampleRate", "(n % 100) / 100"]],
  [["auth.cookie.maxAge", "n"]],
  [["server.origins", `["https://a.example", ${ODD} ? "https://c.example" : "https://d.example"]`]],
  [
    ["services.payments.enabled", "n % 2 === 0"],
    ["features.checkout", "n % 2 === 0"],
    ["limits.free", "n"],
  ],
];

const READS_FOR_EACH_COMMIT = 4;

export const OPERATIONS_IN_A_ROUND = COMMITS.length * (READS_FOR_EACH_COMMIT + 1);

/** None is under an object that is replaced, where Valtio's listener would be lost. */
export const LISTENED_LEAVES = [
  "log.level",
  "server.timeout",
  "server.port",
  "app.maintenance",
  "database.pool.max",
  "auth.signingKey",
  "limits.team",
  "queue.workers",
];
/** No batch writes twice under one of these, which Valtio would report twice. */
export const LISTENED_SECTIONS = ["features", "services"];

/** Each step reads four leaves, commits, and gives a sum of what it read. */
export function compile(spelling: Spelling, scope: Record<string, unknown>): Step[] {
  // The folder is there in only one of the union's cases.
  const leaves = leavesOf(completeState()).filter(([path]) => path !== "storage.folder");
  const readNumber = (index: number): string => {
    // A prime stride, so that the reads jump between sections and none repeats.
    const [path, value] = leaves[(index * 37) % leaves.length];
    const read = spelling.read(path);
    if (typeof value === "number") return read;
    return typeof value === "boolean" ? `(${read} ? 1 : 0)` : `${read}.length`;
  };
  const steps = COMMITS.map((writes, step) => {
    const reads = Array.from({ length: READS_FOR_EACH_COMMIT }, (_, index) =>
      readNumber(step * READS_FOR_EACH_COMMIT + index),
    );
    return `(n) => { const sum = ${reads.join(" + ")}; ${spelling.commit(writes)}; return sum; }`;
  });
  const make = new Function(...Object.keys(scope), `"use strict"; return [${steps.join(",\n")}];`);
  return make(...Object.values(scope));
}
