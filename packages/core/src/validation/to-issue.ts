import { pick } from "../data/containers.ts";
import { formatPath, isIndex, type Keys, startsWith } from "../data/keys.ts";
import { nearest } from "../data/nearest.ts";
import { formatValue } from "../errors/format.ts";
import type { Issue, Origin } from "../errors/issue.ts";
import { MASK, mask, secretsAt } from "../errors/mask.ts";
import { scrubber } from "../errors/scrub.ts";
import { originAt } from "../layers/origin.ts";
import { originOfWrite, type Stack } from "../layers/stack.ts";
import { NO_INPUT } from "../schema/defaults.ts";
import { childShape, declaredKeys, isListShape, shapeAt } from "../schema/navigate.ts";
import type { SecretPaths } from "../schema/secrets.ts";
import type { Shape } from "../schema/shape.ts";
import type { RawIssue } from "./raw-issue.ts";

/** The config as it would have been with the change that had the issues. */
export interface IssueContext {
  stack: Stack;
  /** The whole input. It is built only if it is needed, and then once. */
  input: () => unknown;
  secrets: SecretPaths;
  /** The paths that the change set. */
  setPaths: readonly Keys[];
  /** Whole outputs whose secrets a message might quote. */
  outputs: readonly unknown[];
}

type Wording = Pick<RawIssue, "expected" | "message">;

/** The one place where an issue is worded, given an origin and cleared of secrets. */
export function toIssue(raw: RawIssue, context: IssueContext): Issue {
  const { rule } = raw;
  const keys = withNumberedItems(raw.keys, context);
  const actual = maskedActual(raw, context);
  const origin = raw.origin ?? originOfIssue(raw, context);
  const safe = withoutSecrets(raw, context);
  const wording = rule === "unknown_key" ? unknownKeyWording(raw, safe, context) : safe;
  const message = messageOf({ ...raw, ...wording }, actual, origin);
  return {
    path: formatPath(keys),
    keys,
    expected: wording.expected,
    actual,
    rule,
    message,
    origin,
  };
}

/** Only the schema or the input can tell `ports[80]` from the record key in `ports.80`. */
function withNumberedItems(keys: Keys, { stack, input }: IssueContext): Keys {
  if (!keys.some(isIndex)) return keys.map(String);
  let shape: Shape | undefined = stack.shape;
  let value = input();
  return keys.map((key) => {
    const isItem = isIndex(key) && (Array.isArray(value) || isListShape(shape));
    shape = childShape(shape, key);
    value = pick(value, key);
    return isItem ? Number(key) : String(key);
  });
}

function maskedActual({ keys, rule, actual }: RawIssue, context: IssueContext): unknown {
  if (actual === NO_INPUT) return undefined;
  // A misspelt key may hold the secret that was meant for its sibling.
  const secrets = secretsAt(
    context.secrets.input,
    rule === "unknown_key" ? keys.slice(0, -1) : keys,
  );
  if (!secrets.length) return actual;
  if (rule === "unknown_key") return MASK;
  // Text given in place of an object with secrets is likely a connection string.
  const shape = shapeAt(context.stack.shape, keys);
  const isScalar = shape && !shape.child && !shape.options;
  return typeof actual === "string" && !isScalar ? MASK : mask(secrets, actual);
}

function originOfIssue({ keys, actual }: RawIssue, context: IssueContext): Origin | undefined {
  const { stack, setPaths } = context;
  const wasSet = setPaths.some((path) => startsWith(keys, path) || startsWith(path, keys));
  if (wasSet) return originOfWrite();
  return actual === undefined ? stack.suggest?.(keys) : originAt(stack, keys);
}

function withoutSecrets(raw: RawIssue, { secrets, input, outputs }: IssueContext): Wording {
  const { expected, message } = raw;
  if (raw.isLibraryText && secretsAt(secrets.input, raw.scope ?? raw.keys).length) {
    return {
      expected: raw.rule === "custom" ? "a valid value" : expected,
      message: raw.thrown && "the schema threw an error, withheld as it may quote a secret",
    };
  }
  if (!message || !secrets.output.length) return { expected, message };
  const scrub = scrubber(secrets.output, [input(), ...outputs]);
  return { expected: scrub(expected), message: scrub(message) };
}

function unknownKeyWording(raw: RawIssue, { message }: Wording, { stack }: IssueContext): Wording {
  const key = String(raw.keys.at(-1));
  const parent = shapeAt(stack.shape, raw.keys.slice(0, -1));
  const names = [...(parent ? declaredKeys(parent) : []), ...Object.keys(Object(raw.siblings))];
  const others = names.filter((name) => name !== key);
  const guess = nearest(key, others);
  if (!guess) return { expected: "a declared key", message: message || "unknown key" };
  return {
    expected: `a declared key, such as "${guess}"`,
    message: message || `unknown key, did you mean "${guess}"?`,
  };
}

/** `actual` is the masked value. */
function messageOf(raw: RawIssue, actual: unknown, origin: Origin | undefined): string {
  const { message, expected } = raw;
  if (raw.actual === NO_INPUT) {
    return "its default is a transform's output, so it must be set too (or use Zod's .prefault)";
  }
  if (message) {
    // Some libraries never say what they were given.
    const isScalar = actual !== undefined && Object(actual) !== actual;
    const isSilent =
      raw.isLibraryText && !raw.thrown && isScalar && !message.includes(String(actual));
    return isSilent ? `${message}, got ${formatValue(actual)}` : message;
  }
  if (raw.rule === "required") return "required, but not set";
  if (expected === "date" && typeof raw.actual === "string" && (origin?.file || origin?.name)) {
    return `expected date, got ${formatValue(actual)} (write it as YYYY-MM-DD or in ISO 8601)`;
  }
  const isUnquoted = expected === "string" && /number|boolean/.test(typeof raw.actual);
  const isFromText = origin?.line || origin?.source === "etcd";
  const hint = isUnquoted && isFromText ? " (put it in quotes)" : "";
  return `expected ${expected}, got ${formatValue(actual)}${hint}`;
}
