import type { Shape } from "@valiconf/core";
import {
  branchesOf,
  childShape,
  declaredKeys,
  defaultInput,
  equal,
  isContainer,
  isSecret,
  type Keys,
  mask,
  NO_INPUT,
  pick,
  runValidator,
  type Secrets,
  secretsAt,
} from "@valiconf/core/loader";
import { env, isDeprecated, type Source } from "@valiconf/load";
import { descriptionOf } from "@valiconf/settings";
import { json } from "../output/terminal.ts";
import type { Project } from "../project/project.ts";
import { limitsOf } from "./limits.ts";

/** Stands for any key of a record, and is a key that no object declares. */
export const ANY_KEY = "\0";

/** One value that a user can set. */
export interface Field {
  /** With `*` for any key of a record or item of a list. */
  keys: string[];
  shape: Shape;
  /** True if the config is invalid without it. */
  isRequired: boolean;
  default: unknown;
  /** A setting is deprecated also inside a section that is. */
  marks: ("secret" | "deprecated")[];
  /** Missing under a `*`, and where no variable can be named. */
  variable?: string;
}

/** A default that is the same on every run, as a generated file must be. */
export function stableDefault(shape: Shape): unknown {
  const value = defaultInput(shape);
  if (holds(value, NO_INPUT)) return undefined;
  const isNow = (time: number): boolean => Math.abs(time - Date.now()) < 60_000;
  const moves =
    typeof value === "string"
      ? isNow(Date.parse(value))
      : !isContainer(value) && isNow(Number(value));
  return !moves && equal(value, defaultInput(shape)) ? value : undefined;
}

function holds(value: unknown, part: unknown): boolean {
  if (!isContainer(value)) return value === part;
  return Object.values(value).some((item) => holds(item, part));
}

export function unlessSecret(secrets: Secrets, value: unknown): unknown {
  return equal(mask(secrets, value), value) ? value : undefined;
}

/** What a reader should be told of a wrapper: the schema inside, with what the wrapper adds. */
export function documented(shape: Shape): Shape {
  const description = descriptionOf(shape);
  if (shape.options) return { ...shape, description, options: shape.options.map(documented) };
  if (!shape.inner) return { ...shape, description };
  const inner = documented(shape.inner);
  const { default: fallback, defaultIsOutput, validate } = shape.default ? shape : inner;
  // The step may itself supply a value.
  const verdict = shape.validate && runValidator(shape, undefined);
  const takesNothing = !!verdict && !(verdict instanceof Promise) && !verdict.issues;
  return {
    ...inner,
    default: fallback,
    defaultIsOutput,
    validate,
    optional: shape.optional || inner.optional || takesNothing,
    nullable: shape.nullable || inner.nullable,
    description: description ?? inner.description,
  };
}

/** What a position in the schema takes from those above it. */
interface Position {
  keys: string[];
  isRequired: boolean;
  isDeprecated?: boolean;
  default?: unknown;
  /** The schemas on the way here, so that one that contains itself is followed once. */
  above: unknown[];
}

function* fieldsAt(given: Shape, position: Position, secrets: Secrets): Generator<Field> {
  const { keys } = position;
  const shape = documented(given);
  const fallback = position.default ?? stableDefault(shape);
  const isRequired = position.isRequired && !shape.optional;
  const deprecated = position.isDeprecated || isDeprecated(given);
  const branches = branchesOf(shape);
  const identities = branches.flatMap(({ child, schema }) => (child && schema) || []);
  const repeats = identities.some((schema) => position.above.includes(schema)) || keys.length > 12;
  const objects = repeats ? [] : branches.filter(({ kind }) => kind === "object");
  const names = new Set(objects.flatMap((branch) => declaredKeys(branch)));
  if (keys.length && (!names.size || objects.length < branches.length)) {
    const hidden = secretsAt(secrets, keys);
    const marks: Field["marks"] = isSecret(hidden) ? ["secret"] : [];
    if (deprecated) marks.push("deprecated");
    yield { keys, shape, isRequired, default: unlessSecret(hidden, fallback), marks };
  }
  const inside = { isDeprecated: deprecated, above: [...position.above, ...identities] };
  for (const key of names) {
    const isInAll = branches.every(
      (each) => each.keys?.includes(key) && !each.child?.(key)?.optional,
    );
    const own = {
      keys: [...keys, key],
      isRequired: isRequired && isInAll,
      default: pick(fallback, key),
    };
    yield* fieldsAt(childShape(shape, key) as Shape, { ...inside, ...own }, secrets);
  }
  const item = !repeats && childShape(shape, shape.kind === "array" ? "0" : ANY_KEY);
  if (item && declaredKeys(item).length && item.kind !== "tuple")
    yield* fieldsAt(item, { ...inside, keys: [...keys, "*"], isRequired: false }, secrets);
}

export function fieldsOf(project: Project): Field[] {
  const root = { keys: [], isRequired: true, above: [] };
  const fields = [...fieldsAt(project.shape, root, project.secrets)];
  const readers = project.options.sources.filter(({ variableOptions }) => variableOptions);
  for (const source of readers.length ? readers : [env()]) nameVariables(fields, source);
  return fields;
}

function nameVariables(fields: Field[], source: Source): void {
  const nameOf = (keys: Keys, exact?: boolean): string => source.nameFor?.(keys, exact) ?? "";
  const uses = new Map<string, number>();
  const named = fields.filter(({ keys }) => keys.every((key) => /[\p{L}\p{N}]/u.test(key)));
  for (const { keys } of named) uses.set(nameOf(keys), (uses.get(nameOf(keys)) ?? 0) + 1);
  for (const field of named) {
    const name = nameOf(field.keys, Number(uses.get(nameOf(field.keys))) > 1);
    if (/^\w+$/.test(name)) field.variable = name;
  }
}

/** `integer >= 1, <= 65535`, `"info" | "debug"`, `string[]`. */
export function typeText(given: Shape, depth = 0): string {
  const shape = documented(given);
  const branches = branchesOf(shape).map((branch) => branchText(branch, depth));
  const text = [...new Set(branches)].join(" | ");
  return shape.nullable && shape.kind !== "null" ? `${text} | null` : text;
}

function branchText(shape: Shape, depth: number): string {
  const { kind, values, keys = [] } = shape;
  if (values?.length) return values.map((value) => json(value)).join(" | ");
  const inner = (key: string): string => {
    const child = depth < 3 && childShape(shape, key);
    return child ? typeText(child, depth + 1) : "…";
  };
  if (kind === "array") return `list of ${inner("0")}`;
  if (kind === "record") return `map of ${inner(ANY_KEY)}`;
  if (kind === "tuple") return `[${keys.map(inner).join(", ")}]`;
  const limits = limitsOf(shape);
  const bounds = Object.entries({
    ">=": limits.minimum,
    ">": limits.exclusiveMinimum,
    "<=": limits.maximum,
    "<": limits.exclusiveMaximum,
  }).flatMap(([sign, limit]) => (limit === undefined ? [] : `${sign} ${limit}`));
  const name = kind === "unknown" ? "any" : kind;
  return `${limits.integer ? "integer" : name} ${bounds.join(", ")}`.trim();
}
