// Finds what the schema would let pass: misread text, and names that nothing will ever read.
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
  type Validation,
  valueAt,
  wordIssues,
} from "@valiconf/core/loader";
import { warn } from "../layers/source-layer.ts";
import type { Misreading } from "../matching/revive-types.ts";
import { sourceLayers } from "./compose.ts";
import type { Loader } from "./loader.ts";
import { MOST_WARNINGS, slipsInUse, typedLayerAt, unknownNames } from "./unknown-names.ts";

export function inspectLoad(loader: Loader): Inspect {
  const { unknownKeys } = loader.options;
  return function* (stack, scope, validation) {
    const misread = findMisreadings(stack, scope, validation);
    const found = unknownKeys === "ignore" ? [] : yield* findUnknownKeys(scope.shape, validation);
    const keys = found.filter(isNotRefused(validation));
    const all = [...misread, ...unknownNames(loader.renames, stack, scope, validation, keys)];
    if (unknownKeys === "error") return all;
    const issues = [...all.filter(isWrong(stack)), ...(unknownKeys ? [] : slipsInUse(stack))];
    const refused = new Set(issues.map((issue) => pathId(issue.keys)));
    const others = all.filter((issue) => !refused.has(pathId(issue.keys)));
    if (unknownKeys !== "ignore") warnOf(loader, stack, others);
    return issues;
  };
}

/** A write can bring to light what a lower layer holds, and must not leave what would not load. */
export function inspectorOfWrites(loader: Loader, stack: Stack): Inspect | undefined {
  const { unknownKeys } = loader.options;
  if (unknownKeys === "error") return inspectLoad(loader);
  const hasDoubts = sourceLayers(stack).some(
    ({ misreadings, slips }) => misreadings.length || (slips.size && !unknownKeys),
  );
  if (!hasDoubts) return undefined;
  // biome-ignore lint/correctness/useYield: nothing here waits
  return function* (next, scope, validation) {
    const misread = findMisreadings(next, scope, validation).filter(isWrong(next));
    return [...misread, ...(unknownKeys ? [] : slipsInUse(next))];
  };
}

/** A list where keys belong is a person's slip, unless a store holds it. */
function isWrong(stack: Stack): (issue: Misreading) => boolean {
  return ({ rule, keys, isListForKeys }) =>
    isListForKeys ? !!typedLayerAt(stack, keys) : rule !== "unknown_key";
}

function findMisreadings(stack: Stack, scope: Scope, validation: Validation): Misreading[] {
  const isNew = isNotRefused(validation);
  const all = sourceLayers(stack).flatMap(({ misreadings }) => misreadings);
  return all.filter(({ keys, actual, ifOutput, isUnread }) => {
    if (!startsWith(keys, scope.keys)) return false;
    const inside = keys.slice(scope.keys.length);
    const { issues, output } = validation;
    if (ifOutput && (issues.length || !ifOutput(valueAt(output, inside)))) return false;
    return (isUnread || isNew(inside)) && equal(valueAt(validation.input, inside), actual);
  });
}

/** What the schema has refused need not be told twice. */
function isNotRefused({ issues }: Validation): (keys: Keys) => boolean {
  const refused = new Set(issues.map(({ keys }) => pathId(keys)));
  return (keys) => !refused.has(pathId(keys));
}

function warnOf(loader: Loader, stack: Stack, found: RawIssue[]): void {
  if (!found.length) return;
  const issues = wordIssues(loader.store, stack, found.slice(0, MOST_WARNINGS));
  for (const [index, { path, message, origin }] of issues.entries()) {
    // A variable or flag has no path, and its origin names it.
    if (found[index]?.origin) warn(loader, message, origin as Origin);
    else warn(loader, `${path}: ${message}`, origin as Origin, [path]);
  }
  const more = found.length - issues.length;
  if (more) warn(loader, `${more} more unknown keys`, { source: "config" });
}
