import type { Origin, ReadableNode, Shape } from "@valiconf/core";
import {
  childShape,
  formatPath,
  inputAt,
  inputInEffect,
  isContainer,
  isSecret,
  type Keys,
  lockAt,
  maskInput,
  NO_INPUT,
  originAt,
  overlaps,
  pick,
  placeOf,
  type Secrets,
  type Stack,
  secretsAt,
  secretsOf,
  shapeAt,
  stackOf,
  startsWith,
  valueAt,
  withIndexes,
  writtenCursor,
} from "@valiconf/core/loader";
import { type SavedValues, savedValuesOf } from "@valiconf/load";
import { documented, stableDefault, unlessSecret } from "./documented.ts";
import { type Condition, type Field, fieldsOf, isOptionalSection } from "./fields.ts";
import { type InputSchema, inputSchema, withoutUndefined } from "./input-schema.ts";
import { versionAt } from "./version.ts";

/** One value that can be set, as it stands. */
export interface Setting {
  path: string;
  keys: Keys;
  /** The JSON Schema of its input: type, choices, bounds, title and description. */
  schema: InputSchema;
  /** In the form that `set` takes. Never there for a secret; those in a list or record are masked. */
  value?: unknown;
  /** What a reset would show. Never there for a secret. */
  default?: unknown;
  isSet: boolean;
  /** The store holds it. */
  saved: boolean;
  secret: boolean;
  origin?: Origin;
  /** The higher layer that would hide a write. */
  lockedBy?: Origin;
  /** Changes when the saved value does, and tells nothing of a secret. */
  version: string;
  /** It may be left with no value. */
  optional: boolean;
  /** An optional section. It has no value, as the settings under it are listed too. */
  section?: true;
  /** In an optional section or a branch of a union, it counts only while all of these hold. */
  when?: Condition[];
  /** Why the saved value is left out. */
  problem?: string;
}

/**
 * Every setting at or under a node, in the schema's order, for a form of your own. A list or a record
 * is one setting.
 *
 * @example
 * for (const { path, value, lockedBy } of listSettings(config)) console.log(path, value, lockedBy);
 */
export function listSettings(config: ReadableNode<unknown>): Setting[] {
  const moment = momentOf(config);
  const fields = fieldsOf(moment.stack.shape, moment.secrets).filter(isSetting);
  const { keys } = placeOf(config);
  return fields
    .filter((field) => startsWith(field.keys, keys))
    .map((field) => settingOf(field, moment));
}

export function isSetting(field: Field): boolean {
  return !field.isPart && (!field.isSection || isOptionalSection(field));
}

/** All that settings are worked out from. It is good until the config next changes. */
export interface Moment {
  stack: Stack;
  secrets: Secrets;
  input: unknown;
  /** The input of the layers under the store. */
  lower: unknown;
  saved: SavedValues;
}

export function momentOf(config: ReadableNode<unknown>): Moment {
  const { store } = placeOf(config);
  const stack = stackOf(store);
  return {
    stack,
    secrets: secretsOf(store, "input"),
    input: inputAt(stack),
    lower: writtenCursor(stack).beneath,
    saved: savedValuesOf(config),
  };
}

export function settingOf(field: Field, moment: Moment): Setting {
  const { stack, saved, secrets } = moment;
  const { isSection, when } = field;
  const keys = withIndexes(field.keys, moment.input);
  const here = secretsAt(secrets, keys);
  const input = effectiveInput(moment, keys);
  const shown = maskInput(secrets, keys, input, "saved");
  // A URL's password would follow it to any host, so it is replaced whole.
  const secret = !isSection && (isSecret(here) || (shown !== input && !isContainer(shown)));
  const showsValue = !secret && !isSection;
  const isSet = input !== undefined && !((secret || isSection) && (input === null || input === ""));
  const own = shapeAt(stack.shape, keys, moment.input);
  const fallback =
    valueAt(moment.lower, keys) ?? field.default ?? (own && stableDefault(documented(own)));
  return withoutUndefined({
    path: formatPath(keys),
    keys,
    schema: inputSchema(isSection ? heading(field.shape) : field.shape, here),
    value: showsValue && input !== NO_INPUT ? shown : undefined,
    default: showsValue ? unlessSecret(here, fallback) : undefined,
    isSet,
    saved: saved.valueAt(keys) !== undefined || saved.isRemoved(keys),
    secret,
    origin: input === undefined ? undefined : originAt(stack, keys),
    lockedBy: lockAt(stack, keys),
    version: versionAt(saved, keys, secrets),
    optional: !!field.shape.optional,
    section: isSection || undefined,
    when: when.length ? when : undefined,
    problem: isSection ? undefined : saved.leftOut.find((out) => overlaps(out.keys, keys))?.message,
  });
}

/** A section without what is in it. */
export function heading(shape: Shape): Shape {
  const bare = { keys: [], child: undefined, options: undefined, default: undefined };
  return { ...shape, ...bare, kind: "object" };
}

/** What the schema works on at `keys`: the layers' input, or else a default. */
export function effectiveInput({ stack, input }: Moment, keys: Keys): unknown {
  let shape: Shape | undefined = stack.shape;
  let value = inputInEffect(input, shape);
  for (const key of keys) {
    if (!isContainer(value)) return undefined;
    const child = childShape(shape, key, value);
    value = inputInEffect(pick(value, key), child && documented(child));
    shape = child;
  }
  return value;
}
