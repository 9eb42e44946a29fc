// Finds what the schema would let pass: misread text, and keys that nothing will ever read.
import type { Origin } from "@valiconf/core";
import {
  equal,
  findUnknownKeys,
  type Inspect,
  type Keys,
  pathId,
  type RawIssue,
  type Scope,
  type Stack,
  startsWith,
  type Task,
  unknownKeyIssue,
  type Validation,
  valueAt,
  withPrefix,
  wordIssues,
} from "@valiconf/core/loader";
import type { Misreading } from "../conversion/revive-types.ts";
import { MOST_WARNINGS } from "../layers/interpret.ts";
import { warn } from "../layers/source-layer.ts";
import { sourceLayers } from "./compose.ts";
import type { Loader } from "./loader.ts";

export function inspectLoad(loader: Loader): Inspect {
  const { unknownKeys = "warn" } = loader.options;
  return function* (stack, scope, validation) {
    const misread = findMisreadings(stack, scope, validation);
    const issues = misread.filter(({ isListForKeys }) => !isListForKeys);
    if (unknownKeys === "ignore") return issues;
    const lists = misread.filter(({ isListForKeys }) => isListForKeys);
    const unknown = [...lists, ...(yield* unknownKeyIssues(scope, validation))];
    const unmatched = sourceLayers(stack).flatMap((layer) => layer.unmatched);
    if (unknownKeys === "error") return [...issues, ...unknown, ...unmatched];
    warnOfUnknownKeys(loader, stack, unknown);
    for (const { message, origin } of unmatched.slice(0, MOST_WARNINGS)) {
      warn(loader, message as string, origin as Origin);
    }
    const more = unmatched.length - MOST_WARNINGS;
    if (more > 0) warn(loader, `${more} more names match nothing`, { source: "config" });
    return issues;
  };
}

/** A write can bring to light what a lower layer holds, and must not leave what would not load. */
export function inspectorOfWrites(loader: Loader, stack: Stack): Inspect | undefined {
  if (loader.options.unknownKeys === "error") return inspectLoad(loader);
  if (!sourceLayers(stack).some(({ misreadings }) => misreadings.length)) return undefined;
  return inspectLoad({ ...loader, options: { unknownKeys: "ignore" } });
}

function findMisreadings(stack: Stack, scope: Scope, validation: Validation): Misreading[] {
  const isNew = isNotRefused(validation);
  const all = sourceLayers(stack).flatMap(({ misreadings }) => misreadings);
  return all.filter(({ keys, actual, ifRounded }) => {
    if (!startsWith(keys, scope.keys)) return false;
    const inside = keys.slice(scope.keys.length);
    if (ifRounded && typeof valueAt(validation.output, inside) !== "number") return false;
    return isNew(inside) && equal(valueAt(validation.input, inside), actual);
  });
}

function* unknownKeyIssues(scope: Scope, validation: Validation): Task<RawIssue[]> {
  const { input, output } = validation;
  const found = yield* findUnknownKeys(scope.shape, validation);
  return found
    .filter(isNotRefused(validation))
    .map((keys) => withPrefix(unknownKeyIssue(keys, valueAt(input, keys), output), scope.keys));
}

/** What the schema has refused need not be told twice. */
function isNotRefused({ issues }: Validation): (keys: Keys) => boolean {
  const refused = new Set(issues.map(({ keys }) => pathId(keys)));
  return (keys) => !refused.has(pathId(keys));
}

function warnOfUnknownKeys(loader: Loader, stack: Stack, unknown: RawIssue[]): void {
  if (!unknown.length) return;
  const issues = wordIssues(loader.store, stack, unknown.slice(0, MOST_WARNINGS));
  for (const { path, message, origin } of issues) {
    warn(loader, `${path}: ${message}`, origin as Origin, [path]);
  }
  const more = unknown.length - issues.length;
  if (more) warn(loader, `${more} more unknown keys`, { source: "config" });
}
