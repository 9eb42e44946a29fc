import { formatValue } from "../errors/format.ts";
import type { Issue } from "../errors/issue.ts";
import { cursorAt, descend } from "../layers/patch.ts";
import { inputAt, originAt, rootCursor, type State } from "../layers/state.ts";
import { formatPath, isIndex, type Keys, startsWith } from "../paths/keys.ts";
import { nearest } from "../paths/nearest.ts";
import { NO_INPUT } from "../schema/defaults.ts";
import { declaredKeys, isListShape } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { MASK, mask, secretsAt } from "../secrets/mask.ts";
import { scrubber } from "../secrets/scrub.ts";
import type { Store } from "../store/store.ts";
import { read } from "../tree/cell.ts";
import type { Fault } from "./judge.ts";

/** The change that had the problems. */
export interface Attempted {
  state: State;
  /** The paths that it wrote. */
  written?: readonly Keys[];
  /** More whole configs whose secrets a message might quote. */
  configs?: readonly unknown[];
}

/** The one place where a problem is worded, given an origin and cleared of secrets. */
export function toIssue(store: Store, problem: Fault, attempted: Attempted): Issue {
  const { state, written = [], configs = [] } = attempted;
  const { rule } = problem;
  const root = rootCursor(state, store.shape);
  let cursor = root;
  const keys = problem.keys.map((key) => {
    const inList = Array.isArray(cursor.value) || isListShape(cursor.shape);
    cursor = descend(cursor, key);
    return inList && isIndex(key) ? Number(key) : String(key);
  });

  // A misspelt key may hold the secret that was meant for its sibling.
  const secrets = secretsAt(store.inputSecrets, rule === "unknown_key" ? keys.slice(0, -1) : keys);
  // Text given in place of an object with secrets is likely a connection string.
  const hideAll =
    rule === "unknown_key" || (typeof problem.actual === "string" && !isScalar(cursor.shape));
  const actual = secrets.length && hideAll ? MASK : mask(secrets, problem.actual);

  let { expected, message } = problem;
  if (problem.foreign && secretsAt(store.inputSecrets, problem.scope ?? keys).length) {
    if (rule === "custom") expected = "a valid value";
    message = problem.thrown && "the schema threw an error, withheld as it may quote a secret";
  } else if (message && store.secrets.length) {
    const scrub = scrubber(store.secrets, [
      inputAt(state, store.shape),
      read(store.root),
      ...configs,
    ]);
    [expected, message] = [scrub(expected), scrub(message)];
  }
  if (problem.foreign && !problem.thrown && message && Object(actual) !== actual) {
    // Some libraries never say what they were given.
    if (actual !== undefined && !message.includes(String(actual)))
      message += `, got ${formatValue(actual)}`;
  }
  if (rule === "unknown_key") {
    const { shape } = cursorAt(root, keys.slice(0, -1));
    const names = [...(shape ? declaredKeys(shape) : []), ...Object.keys(Object(problem.siblings))];
    const key = String(keys.at(-1));
    const guess = nearest(
      key,
      names.filter((name) => name !== key),
    );
    expected = guess ? `a declared key, such as "${guess}"` : "a declared key";
    message ||= `unknown key${guess ? `, did you mean "${guess}"?` : ""}`;
  }
  const origin = written.some((path) => startsWith(keys, path) || startsWith(path, keys))
    ? { source: "set" }
    : problem.actual === undefined
      ? state.suggest?.(keys)
      : originAt(state, keys);
  if (problem.actual === NO_INPUT) {
    message = "its default is a transform's output, so it must be set too (or use Zod's .prefault)";
  }
  const needsQuotes =
    expected === "string" &&
    /number|boolean/.test(typeof problem.actual) &&
    (origin?.line || origin?.source === "etcd");
  message ||=
    rule === "required"
      ? "required, but not set"
      : `expected ${expected}, got ${formatValue(actual)}${needsQuotes ? " (put it in quotes)" : ""}`;

  return {
    path: formatPath(keys),
    keys,
    expected,
    actual: actual === NO_INPUT ? undefined : actual,
    rule,
    message,
    origin: problem.origin ?? origin,
  };
}

function isScalar(shape: Shape | undefined): boolean {
  return !!shape && !shape.child && !shape.options;
}
