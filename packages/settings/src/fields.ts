// The one walk of a schema that finds its settings. It needs no values.
import type { Shape } from "@valiconf/core";
import {
  branchesOf,
  childShape,
  declaredKeys,
  formatPath,
  isSecret,
  pick,
  type Secrets,
  secretsAt,
} from "@valiconf/core/loader";
import { isDeprecated } from "@valiconf/load";
import { ANY_KEY, documented, stableDefault, unlessSecret } from "./documented.ts";

/** With `values`, the tag at `path` must be one of them. Without, the section at `path` must be set. */
export interface Condition {
  path: string;
  values?: unknown[];
}

export interface Field {
  /** With `*` for any key of a record or item of a list. */
  keys: string[];
  shape: Shape;
  /** It only groups the fields under it. */
  isSection: boolean;
  /** It lies inside a list, a record or a union with no tag, which is a field as a whole too. */
  isPart: boolean;
  /** True if the config is invalid without it. */
  isRequired: boolean;
  isSecret: boolean;
  /** Also inside a section that is. */
  isDeprecated: boolean;
  default: unknown;
  /** It counts only while all of these hold. */
  when: Condition[];
}

/** What a position in the schema takes from those above it. */
type Position = Omit<Field, "shape" | "isSection" | "isSecret"> & {
  /** The schemas on the way here, so that one that contains itself is followed once. */
  above: unknown[];
};

const DEEPEST = 12;

/** In the schema's order, each before those under it. The root comes first. */
export function fieldsOf(shape: Shape, secrets: Secrets): Field[] {
  const flags = { isPart: false, isRequired: true, isDeprecated: false };
  const root = { ...flags, keys: [], default: undefined, when: [], above: [] };
  return [...fieldsAt(shape, root, secrets)];
}

/** A section that the config may do without. One with a default is always there. */
export function isOptionalSection({ isSection, keys, shape, default: fallback }: Field): boolean {
  const mayBeLeftOut = shape.optional && !shape.default && fallback === undefined;
  return isSection && keys.length > 0 && !!(mayBeLeftOut || shape.nullable);
}

function* fieldsAt(given: Shape, position: Position, secrets: Secrets): Generator<Field> {
  const { above, keys } = position;
  const shape = documented(given);
  const fallback = position.default ?? stableDefault(shape);
  const branches = branchesOf(shape).filter(({ kind }) => kind !== "null");
  const identities = branches.flatMap(({ child, schema }) => (child && schema) || []);
  const repeats = identities.some((schema) => above.includes(schema)) || keys.length > DEEPEST;
  const objects = repeats ? [] : branches.filter(({ kind }) => kind === "object");
  const names = new Set(objects.flatMap((branch) => declaredKeys(branch)));
  const tag = tagOf(objects);
  const isOneKind = objects.length === branches.length && (objects.length === 1 || !!tag);
  const hidden = secretsAt(secrets, keys);
  const field: Field = {
    keys,
    shape,
    isSection: names.size > 0 && (isOneKind || !keys.length),
    isPart: position.isPart,
    isRequired: position.isRequired && !shape.optional,
    isSecret: isSecret(hidden),
    isDeprecated: position.isDeprecated || isDeprecated(given),
    default: unlessSecret(hidden, fallback),
    when: position.when,
  };
  yield field;

  const inside = {
    isPart: field.isPart || !field.isSection,
    isDeprecated: field.isDeprecated,
    when: isOptionalSection(field) ? [...field.when, { path: formatPath(keys) }] : field.when,
    above: [...above, ...identities],
  };
  for (const key of names) {
    const owners = objects.filter((branch) => branch.keys?.includes(key));
    const isInAll = owners.length === branches.length;
    const isNeeded = isInAll && owners.every((branch) => !branch.child?.(key)?.optional);
    const own = {
      keys: [...keys, key],
      isRequired: field.isRequired && isNeeded,
      default: pick(fallback, key),
      when: tag && !isInAll ? [...inside.when, tagCondition(keys, tag, owners)] : inside.when,
    };
    yield* fieldsAt(childShape(shape, key) as Shape, { ...inside, ...own }, secrets);
  }
  const item = !repeats && childShape(shape, shape.kind === "array" ? "0" : ANY_KEY);
  if (item && declaredKeys(item).length && item.kind !== "tuple") {
    const own = { keys: [...keys, "*"], isPart: true, isRequired: false, default: undefined };
    yield* fieldsAt(item, { ...inside, ...own }, secrets);
  }
}

/** The key whose value tells the branches of a union apart. */
export function tagOf(branches: readonly Shape[]): string | undefined {
  if (branches.length < 2) return undefined;
  return branches[0]?.keys?.find((key) => {
    const values = branches.map((branch) => branch.child?.(key)?.values);
    return values.every(Boolean) && new Set(values.flat()).size === values.flat().length;
  });
}

function tagCondition(keys: string[], tag: string, branches: Shape[]): Condition {
  const values = branches.flatMap((branch) => branch.child?.(tag)?.values ?? []);
  return { path: formatPath([...keys, tag]), values };
}
