// A wrapper's step, as in `z.preprocess`, may have been written for text or for converted values.
import type { Shape } from "@valiconf/core";
import {
  childShape,
  equal,
  isContainer,
  type Keys,
  pathId,
  shapeAt,
  startsWith,
  type Task,
  unwrapped,
  valueAt,
} from "@valiconf/core/loader";
import { parentsOf, putAt } from "../sources/paths.ts";
import type { MatchedText } from "./match-texts.ts";
import type { Misreading } from "./revive-types.ts";
import { readBoolean, withoutOuterWrappers } from "./text-readings.ts";
import { trial, withValues } from "./trial.ts";

export function lostInStep(keys: Keys, actual: unknown): Misreading {
  const message =
    'a step of the schema would lose this value: let it keep 0 and false, and take text too, as x => x === "" ? undefined : x does';
  return { keys, rule: "custom", expected: "a value that the schema keeps", message, actual };
}

/** Whether a value's own step makes nothing of it, as `x || undefined` does of 0. */
export function* isDropped(given: Shape | undefined, value: unknown): Task<boolean> {
  if (!given || typeof value === "string") return false;
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      if (yield* isDropped(childShape(given, index), item)) return true;
    }
  }
  const own = withoutOuterWrappers(given);
  const inner = unwrapped(own);
  if (value || inner === own || !own.validate || !inner.validate) return false;
  const { issues, value: output } = yield* trial(own, value);
  if (issues.length || equal(output, (yield* trial(inner, value)).value)) return false;
  // A fallback hides that the schema inside was given nothing.
  if ((yield* trial(own.uncaught ?? own, value)).issues.length) return true;
  return !!inner.optional && equal(output, (yield* trial(inner, undefined)).value);
}

/** A text that was converted for a schema inside a wrapped object. */
interface Converted extends MatchedText {
  own: Shape;
  text: string;
  value: unknown;
}

/**
 * Puts texts back into `data` where a step around their object reads them, as `input.debug === "true"`
 * does. `input` is the whole config so far. Where that cannot tell, the output is checked later.
 */
export function* leaveTextToSteps(
  laid: readonly MatchedText[],
  data: unknown,
  root: Shape,
  getInput: () => unknown,
): Task<Misreading[]> {
  const all = laid.flatMap((item) => asConverted(item, data, laid) ?? []);
  if (!all.length) return [];
  const input = getInput();
  const { unrefused, output, threw } = yield* tryAsText(all, root, input);
  const doubts: Misreading[] = [];
  for (const item of all) {
    const { own, text, value, keys, givenAt = keys } = item;
    if (value && !unrefused.has(item)) continue;
    const meant = (yield* trial(own, value)).value;
    const absent = own.optional ? (yield* trial(own, undefined)).value : undefined;
    const isLost = (shown: unknown): boolean =>
      !equal(shown, meant) &&
      ((absent !== undefined && equal(shown, absent)) || (meant === value && shown === !value));

    // The schema inside may take the text by itself, and coerce it or hide it behind a fallback.
    const unread = yield* trial(own, text);
    const shown = valueAt(output, keys);
    const isRead =
      output === undefined
        ? unread.issues.length > 0 && !threw && !isInWrappedUnion(root, keys)
        : !isLost(shown) && (unread.issues.length > 0 || !equal(shown, unread.value));
    const keepsText = unrefused.has(item) && (isRead || (shown === true && value === true));
    if (keepsText) putAt(data, givenAt, text);
    if (output === undefined || !(keepsText || value)) {
      doubts.push({ ...lostInStep(keys, keepsText ? text : value), ifOutput: isLost });
    }
  }
  return doubts;
}

function asConverted(
  item: MatchedText,
  data: unknown,
  laid: readonly MatchedText[],
): Converted | undefined {
  const { entry, shape, keys, givenAt = keys } = item;
  const own = shape && withoutOuterWrappers(shape);
  if (!own?.validate || shape?.validate || entry.parsed !== undefined) return undefined;
  const value = valueAt(data, givenAt);
  if (typeof value === "string" || item.repeats.length) return undefined;
  // Text has no place for what a longer name has put inside.
  const isInside = (other: MatchedText): boolean => other !== item && startsWith(other.keys, keys);
  if (isContainer(value) && laid.some(isInside)) return undefined;
  const text = typeof entry.text === "string" ? entry.text : entry.text();
  // A flag with no value of its own is short for `--debug=true`.
  const isSwitch = entry.flag && value === true && readBoolean(text) === undefined;
  return { ...item, own, value, text: isSwitch ? "true" : text };
}

/** Validates with as many of the texts as the schema does not refuse. */
function* tryAsText(
  items: readonly Converted[],
  root: Shape,
  input: unknown,
): Task<{ unrefused: Set<Converted>; output: unknown; threw: boolean }> {
  const texts = items.map(({ keys, text }) => ({ keys, value: text }));
  const { issues, value: output } = yield* trial(root, withValues(input, texts));
  const faults = new Set(
    issues.flatMap(({ keys }) => [...parentsOf(keys as Keys), keys].map(pathId)),
  );
  const left = items.filter(({ keys }) => !faults.has(pathId(keys)));
  if (left.length && left.length < items.length) return yield* tryAsText(left, root, input);
  return { unrefused: new Set(left), output, threw: issues.some(({ thrown }) => thrown) };
}

/** A union looks at none of its keys until it has its tag, which a later source may give. */
function isInWrappedUnion(root: Shape, keys: Keys): boolean {
  return parentsOf(keys).some((parent) => {
    const above = shapeAt(root, parent);
    return above && unwrapped(above).options;
  });
}
