import { pick } from "../data/containers.ts";
import { formatPath, isIndex, type Keys, overlaps } from "../data/keys.ts";
import { nearest } from "../data/nearest.ts";
import { type FormatPlace, formatValue, MASK } from "../errors/format.ts";
import type { Issue, Origin } from "../errors/issue.ts";
import { originAt } from "../layers/origin.ts";
import { originOfWrite, type Stack } from "../layers/stack.ts";
import { NO_INPUT } from "../schema/defaults.ts";
import { childShape, declaredKeys, isListShape, shapeAt } from "../schema/navigate.ts";
import { holdsSecrets, type Secrets, secretsAt } from "../schema/secrets.ts";
import type { Shape } from "../schema/shape.ts";
import { maskKey, maskRefused } from "./mask.ts";
import type { RawIssue } from "./raw-issue.ts";

/** What only a config with sources can say. */
export interface SourceWording {
  withSources: (issue: Issue, raw: RawIssue, stack: Stack) => Issue;
  formatPlace: FormatPlace;
}

/** The config as it would have been with the change that had the issues. */
export interface IssueContext extends Partial<SourceWording> {
  stack: Stack;
  /** The whole input. It is built only if it is needed, and then once. */
  input: () => unknown;
  secrets: Secrets;
  /** The paths that the change set. */
  setPaths: readonly Keys[];
  /** Masks the secrets that a message quotes. */
  scrub: (text: string) => string;
}

type Wording = Pick<RawIssue, "expected" | "message">;

/** The one place where an issue is worded, given an origin and cleared of secrets. */
export function toIssue(raw: RawIssue, context: IssueContext): Issue {
  const { rule } = raw;
  const isUnknown = rule === "unknown_key";
  const guess = isUnknown && nearestKey(raw, context);
  // A misspelt or misplaced key may hold the secret that was meant for another.
  const mayBeSecret = isUnknown && holdsSecrets(context.secrets);
  const keys = withNumberedItems(raw.keys, context);
  // A key that is near a declared one is a typo, and is worth seeing. A name that matches nothing
  // in the schema comes with its own origin, and with no value.
  if (mayBeSecret && !guess && !raw.origin && maskKey(String(keys.at(-1)), raw.actual) === MASK) {
    keys.splice(-1, 1, MASK);
  }
  const given = raw.actual === NO_INPUT ? undefined : raw.actual;
  const actual =
    mayBeSecret && given !== undefined ? MASK : maskRefused(context.secrets, raw.keys, given);
  let { expected, message } = safeWording(raw, actual, context);
  if (isUnknown) {
    expected = guess ? `a declared key, such as "${guess}"` : "a declared key";
    message ||= guess ? `unknown key, did you mean "${guess}"?` : "unknown key";
  }
  message = messageOf(raw, expected, message, actual);
  const origin = originOfIssue(raw, context);
  const issue = { path: formatPath(keys), keys, expected, actual, rule, message, origin };
  return context.withSources?.(issue, raw, context.stack) ?? issue;
}

/** Only the schema or the input can tell `ports[80]` from the record key in `ports.80`. */
function withNumberedItems(keys: Keys, { stack, input }: IssueContext): Keys[number][] {
  let shape: Shape | undefined = stack.shape;
  let value = keys.some(isIndex) && input();
  return keys.map((key) => {
    const isItem = isIndex(key) && (Array.isArray(value) || isListShape(shape));
    shape = childShape(shape, key);
    value = pick(value, key);
    return isItem ? Number(key) : String(key);
  });
}

function originOfIssue(
  { keys, actual, rule }: RawIssue,
  { stack, setPaths }: IssueContext,
): Origin | undefined {
  const wasSet = setPaths.some((path) => overlaps(keys, path));
  if (wasSet) return originOfWrite();
  if (actual !== undefined) return originAt(stack, keys);
  // A rule across fields that points at a key with no input was broken by the section around it.
  return rule === "custom" ? originAt(stack, keys.slice(0, -1)) : undefined;
}

/** `actual` is the masked value. */
function safeWording(raw: RawIssue, actual: unknown, { secrets, scrub }: IssueContext): Wording {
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
  const clean = (text: string): string =>
    scrub(isPartlyMasked ? text.split(String(raw.actual)).join(actual) : text);
  return { expected: clean(expected), message: clean(message) };
}

function nearestKey({ keys, siblings }: RawIssue, { stack }: IssueContext): string | undefined {
  const key = String(keys.at(-1));
  const parent = shapeAt(stack.shape, keys.slice(0, -1));
  const names = [...(parent ? declaredKeys(parent) : []), ...Object.keys(Object(siblings))];
  const others = names.filter((name) => name !== key);
  return nearest(key, others);
}

/** `actual` is the masked value. */
function messageOf(
  raw: RawIssue,
  expected: string,
  message: string | undefined,
  actual: unknown,
): string {
  if (raw.actual === NO_INPUT) {
    return "its default is a transform's output, so set it too (or use Zod's .prefault)";
  }
  if (message) {
    // Some libraries never say what they were given.
    const isScalar = actual !== undefined && Object(actual) !== actual;
    const isSilent =
      raw.isLibraryText && !raw.thrown && isScalar && !message.includes(String(actual));
    return isSilent ? `${message}, got ${formatValue(actual)}` : message;
  }
  if (raw.rule === "required") return "required, but not set";
  return `expected ${expected}, got ${formatValue(actual)}`;
}
