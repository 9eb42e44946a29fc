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
  secretsAt,
} from "@valiconf/core/loader";
import { env, isDeprecated, type Source } from "@valiconf/load";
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
  isSecret: boolean;
  /** True also inside a section that is deprecated. */
  isDeprecated: boolean;
  /** `undefined` under a `*`, and where no variable can be named. */
  variable: string | undefined;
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
  return (
    value === part || (isContainer(value) && Object.values(value).some((item) => holds(item, part)))
  );
}

/** What a reader should be told of a wrapper: the schema inside, with what the wrapper adds. */
export function documented(shape: Shape): Shape {
  if (shape.options) return { ...shape, options: shape.options.map(documented) };
  if (!shape.inner) return shape;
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
    description: shape.description ?? inner.description,
  };
}

export function fieldsOf(project: Project): Field[] {
  const { shape: root, secrets } = project;
  const fields: Field[] = [];
  const visit = (
    given: Shape,
    keys: string[],
    isRequired: boolean,
    inherited: unknown,
    above: unknown[],
    inDeprecated = false,
  ): void => {
    const deprecated = inDeprecated || isDeprecated(given);
    const shape = documented(given);
    const fallback = inherited ?? stableDefault(shape);
    const branches = branchesOf(shape);
    const identities = branches.flatMap(({ child, schema }) => (child && schema) || []);
    const repeats = identities.some((schema) => above.includes(schema)) || keys.length > 12;
    const names = repeats
      ? []
      : branches.flatMap((branch) => (branch.kind === "object" ? declaredKeys(branch) : []));
    const needed = isRequired && !shape.optional;
    if (keys.length && (!names.length || !branches.every(({ kind }) => kind === "object"))) {
      const hidden = secretsAt(secrets, keys);
      const shown = equal(mask(hidden, fallback), fallback) ? fallback : undefined;
      fields.push({
        keys,
        shape,
        isRequired: needed,
        default: shown,
        isSecret: isSecret(hidden),
        isDeprecated: deprecated,
        variable: undefined,
      });
    }
    const deeper = [...above, ...identities];
    for (const key of new Set(names)) {
      const inAll = branches.every(
        (branch) => branch.keys?.includes(key) && !branch.child?.(key)?.optional,
      );
      visit(
        childShape(shape, key) as Shape,
        [...keys, key],
        needed && inAll,
        pick(fallback, key),
        deeper,
        deprecated,
      );
    }
    const item =
      !repeats && (childShape(shape, shape.kind === "array" ? "0" : ANY_KEY) as Shape | undefined);
    if (item && declaredKeys(item).length && item.kind !== "tuple")
      visit(item, [...keys, "*"], false, undefined, deeper, deprecated);
  };
  visit(root, [], true, undefined, []);
  const readers = project.options.sources.filter(({ name }) => /env$/.test(name));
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
  const text = [...new Set(branchesOf(shape).map((branch) => branchText(branch, depth)))].join(
    " | ",
  );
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
  const { integer, minimum, exclusiveMinimum, maximum, exclusiveMaximum } = limitsOf(shape);
  const bounds = Object.entries({
    ">=": minimum,
    ">": exclusiveMinimum,
    "<=": maximum,
    "<": exclusiveMaximum,
  })
    .flatMap(([sign, limit]) => (limit === undefined ? [] : `${sign} ${limit}`))
    .join(", ");
  return `${integer ? "integer" : kind === "unknown" ? "any" : kind} ${bounds}`.trim();
}
