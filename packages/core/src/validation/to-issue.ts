import { pick } from "../data/containers.ts";
import { formatPath, isIndex, type Keys, overlaps } from "../data/keys.ts";
import { nearest } from "../data/nearest.ts";
import { formatValue, MASK } from "../errors/format.ts";
import type { Issue, Origin } from "../errors/issue.ts";
import { originAt } from "../layers/origin.ts";
import { originOfWrite, type Stack } from "../layers/stack.ts";
import { NO_INPUT } from "../schema/defaults.ts";
import { childShape, declaredKeys, isListShape, shapeAt } from "../schema/navigate.ts";
import { holdsSecrets, type Secrets, secretsAt } from "../schema/secrets.ts";
import type { Shape } from "../schema/shape.ts";
import { maskInput, maskKey } from "./mask.ts";
import type { RawIssue } from "./raw-issue.ts";

/** The config as it would have been with the change that had the issues. */
export interface IssueContext {
  stack: Stack;
  /** The whole input. It is built only if it is needed, and then once. */
  input: () => unknown;
  secrets: Secrets;
  hasSecrets: boolean;
  /** The paths that the change set. */
  setPaths: readonly Keys[];
  /** Gives what masks the secrets that a message quotes. */
  makeScrubber: () => (text: string) => string;
}

type Wording = Pick<RawIssue, "expected" | "message">;

/** The one place where an issue is worded, given an origin and cleared of secrets. */
export function toIssue(raw: RawIssue, context: IssueContext): Issue {
  const { rule } = raw;
  const guess = rule === "unknown_key" ? nearestKey(raw, context) : undefined;
  // A key that is near a declared one is a typo, and is worth seeing.
  const keys = withNumberedItems(guess ? raw.keys : maskedKeys(raw, context), context);
  const actual = maskedActual(raw, context);
  const found = raw.origin ?? originOfIssue(raw, context);
  const origin = found?.name && keys.at(-1) === MASK ? { ...found, name: MASK } : found;
  const safe = safeWording(raw, actual, context);
  const wording = rule === "unknown_key" ? unknownKeyWording(guess, safe) : safe;
  const message = messageOf(raw, wording, actual, origin);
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

function maskedKeys(raw: RawIssue, { hasSecrets }: IssueContext): Keys {
  const { keys, rule, actual } = raw;
  // A name that matches nothing in the schema comes with its own origin, and with no value.
  if (!hasSecrets || rule !== "unknown_key" || raw.origin) return keys;
  return [...keys.slice(0, -1), maskKey(String(keys.at(-1)), actual)];
}

function maskedActual(
  { keys, rule, actual }: RawIssue,
  { secrets, hasSecrets }: IssueContext,
): unknown {
  if (actual === NO_INPUT) return undefined;
  // A misspelt or misplaced key may hold the secret that was meant for another.
  if (hasSecrets && rule === "unknown_key") return actual === undefined ? actual : MASK;
  return maskInput(secrets, keys, actual, "refused");
}

function originOfIssue(
  { keys, actual, rule }: RawIssue,
  context: IssueContext,
): Origin | undefined {
  const { stack, setPaths } = context;
  const wasSet = setPaths.some((path) => overlaps(keys, path));
  if (wasSet) return originOfWrite();
  if (actual !== undefined) return originAt(stack, keys);
  // A rule across fields that points at a key with no input was broken by the section around it.
  return rule === "custom" ? originAt(stack, keys.slice(0, -1)) : stack.suggest?.(keys);
}

/** `actual` is the masked value. */
function safeWording(
  raw: RawIssue,
  actual: unknown,
  { secrets, makeScrubber }: IssueContext,
): Wording {
  const { expected, message } = raw;
  const mayQuoteSecret =
    actual !== raw.actual || holdsSecrets(secretsAt(secrets, raw.scope ?? raw.keys));
  if (raw.isLibraryText && mayQuoteSecret) {
    return {
      expected: raw.rule === "custom" ? "a valid value" : expected,
      message: raw.thrown && "the schema threw an error, withheld as it may quote a secret",
    };
  }
  if (!message) return { expected, message };
  // Refused text is masked more warily than the config's values are.
  const isPartlyMasked = typeof actual === "string" && actual !== MASK && actual !== raw.actual;
  const scrubSecrets = makeScrubber();
  const scrub = (text: string): string =>
    scrubSecrets(isPartlyMasked ? text.split(String(raw.actual)).join(actual) : text);
  return { expected: scrub(expected), message: scrub(message) };
}

function nearestKey({ keys, siblings }: RawIssue, { stack }: IssueContext): string | undefined {
  const key = String(keys.at(-1));
  const parent = shapeAt(stack.shape, keys.slice(0, -1));
  const names = [...(parent ? declaredKeys(parent) : []), ...Object.keys(Object(siblings))];
  const others = names.filter((name) => name !== key);
  return nearest(key, others);
}

function unknownKeyWording(guess: string | undefined, { message }: Wording): Wording {
  if (!guess) return { expected: "a declared key", message: message || "unknown key" };
  return {
    expected: `a declared key, such as "${guess}"`,
    message: message || `unknown key, did you mean "${guess}"?`,
  };
}

/** `actual` is the masked value. */
function messageOf(
  raw: RawIssue,
  { message, expected }: Wording,
  actual: unknown,
  origin: Origin | undefined,
): string {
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
  const isFromText = origin?.line || origin?.name;
  const hint = isUnquoted && isFromText ? " (put it in quotes)" : "";
  return `expected ${expected}, got ${formatValue(actual)}${hint}`;
}
