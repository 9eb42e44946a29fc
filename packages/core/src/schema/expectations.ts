import type { Finding, Kind, Rule, Shape, Verdict } from "./shape.ts";

// What a schema expects, in the terms that every adapter shares: first as shapes, then as words.

/** A position that takes any value, such as an undeclared key of an open object. */
export const anything: Shape = {
  kind: "unknown",
  optional: true,
  validate: (value) => ({ value }),
};

/** Computes once for each schema, without keeping the schema alive. */
export function perSchema<Schema extends object, Result>(
  compute: (schema: Schema) => Result,
): (schema: Schema) => Result {
  const results = new WeakMap<Schema, Result>();
  return (schema) => {
    if (!results.has(schema)) results.set(schema, compute(schema));
    return results.get(schema) as Result;
  };
}

/** An object with declared `entries`, a record with only `rest`, or an open object with both. */
export function objectShape<Schema>(
  shapeOf: (schema: Schema) => Shape,
  entries: Record<string, Schema> | undefined,
  rest?: (key: string) => Shape | undefined,
): Shape {
  return {
    kind: entries ? "object" : "record",
    transparent: true,
    keys: entries && Object.keys(entries),
    child(key) {
      if (key === "__proto__") return undefined;
      return entries && Object.hasOwn(entries, key) ? shapeOf(entries[key] as Schema) : rest?.(key);
    },
  };
}

/** A tuple with declared `items`, an array with only `rest`, or an open tuple with both. */
export function listShape<Schema>(
  shapeOf: (schema: Schema) => Shape,
  items: readonly Schema[] | undefined,
  rest?: () => Shape | undefined,
): Shape {
  return {
    kind: items ? "tuple" : "array",
    transparent: true,
    keys: items && Object.keys(items),
    child(key) {
      if (!/^(0|[1-9]\d*)$/.test(key)) return undefined;
      const item = items?.[Number(key)];
      return item ? shapeOf(item) : rest?.();
    },
  };
}

/** An enum or a literal. `null` and `undefined` become flags. */
export function literalShape(allowed: readonly unknown[]): Shape {
  const values = allowed.filter((value) => value != null);
  const nullable = allowed.includes(null);
  const [kind = nullable ? "null" : "unknown", other] = new Set(values.map(kindOf));
  const anyBoolean = !other && values.includes(true) && values.includes(false);
  return {
    kind: other ? "unknown" : kind,
    values: anyBoolean ? undefined : values,
    nullable,
    optional: allowed.includes(undefined),
  };
}

/** Folds `T | null`, `T | undefined` and literals of one type into the simpler shape they mean. */
export function unionShape(all: readonly Shape[]): Shape {
  const options = all.filter((option) => option.values?.length !== 0);
  const [first, second] = options;
  const literals = options.every((option) => option.values && option.kind === first?.kind);
  const nullable = all.some((option) => option.nullable);
  const optional = all.some((option) => option.optional);
  let shape: Shape = { kind: "union", options };
  if (first && !second) shape = first;
  else if (literals) shape = literalShape(options.flatMap((option) => option.values));
  return { ...shape, nullable, optional };
}

/** Objects pool their keys. Anything else is described only as far as the sides agree. */
export function intersectionShape(sides: readonly Shape[]): Shape {
  const [first = anything] = sides;
  if (!sides.every(({ kind }) => basic(kind) === "object")) {
    const agree = !first.child && !first.options && sides.every(({ kind }) => kind === first.kind);
    return agree
      ? { ...first, optional: sides.every((side) => side.optional) }
      : { kind: "unknown" };
  }
  return {
    kind: "object",
    keys: [...new Set(sides.flatMap((side) => side.keys ?? []))],
    child(key) {
      const found = sides.flatMap((side) => side.child?.(key) ?? []);
      const strict = found.filter((shape) => shape !== anything);
      return strict[1] ? intersectionShape(strict) : (strict[0] ?? found[0]);
    },
  };
}

/** The part of a finding that says what was wanted. */
export type Expectation = Pick<Finding, "rule" | "expected">;

const expectation = (rule: Rule, expected: string): Expectation => ({ rule, expected });

function quote(value: unknown): string {
  if (value instanceof Date) return value.toJSON();
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

export const expectCustom: Expectation = { rule: "custom", expected: "a valid value" };
export const expectDeclaredKey: Expectation = { rule: "unknown_key", expected: "a known key" };

export const expectType = (name: string): Expectation => expectation("type", name);

/** Takes the values, or their list where a library has only kept the text. */
export const expectOneOf = (values: readonly unknown[] | string): Expectation =>
  expectation(
    "enum",
    `one of ${typeof values === "string" ? values : values.map(quote).join(", ")}`,
  );

export const expectFormat = (name: string): Expectation =>
  expectation("format", `a valid ${name.replaceAll("_", " ")}`);

export const expectMultiple = (divisor: unknown): Expectation =>
  expectation("format", `a multiple of ${divisor}`);

export const expectPattern = (pattern: unknown = "the pattern"): Expectation =>
  expectation("pattern", `text matching ${pattern}`);

/** `relation` is `starts_with`, `ends_with` or `includes`. */
export const expectText = (relation: string, text: unknown): Expectation =>
  expectation("pattern", `text that ${relation.replace("_", " ")} ${quote(text)}`);

/** Reads `<= 65535`, `> 0`, `>= 1 item` or `exactly 3 characters`. */
export function expectBound(
  rule: "min" | "max",
  limit: unknown,
  edge: "inclusive" | "exclusive" | "exact",
  unit?: string,
): Expectation {
  const sign = (rule === "min" ? ">" : "<") + (edge === "inclusive" ? "=" : "");
  const units = unit ? ` ${unit}${limit === 1 ? "" : "s"}` : "";
  return expectation(rule, `${edge === "exact" ? "exactly" : sign} ${quote(limit)}${units}`);
}

/** What a length is counted in. */
export const unitOf = (value: unknown): string =>
  typeof value === "string" ? "character" : "item";

/** A library's issue, translated. Without a rule it means "not what the shape here takes". */
export interface Problem extends Partial<Finding> {
  keys: readonly PropertyKey[];
  /** For a failed union, its branches' problems. It is told the one branch that fits the value. */
  within?: (branch: Shape, value: unknown, union: Shape) => readonly Problem[];
}

/** Completes what a library left unsaid, so that all of them report a failure alike. */
export function failure(root: Shape, input: unknown, problems: readonly Problem[]): Verdict {
  const findings = problems.flatMap((problem) => complete(root, input, problem));
  // Some libraries go on to measure a value of the wrong type, and some stop.
  const place = (finding: Finding): string => JSON.stringify(finding.keys.map(String));
  const mistyped = new Map(
    findings.filter(({ rule }) => rule === "type").map((f) => [place(f), f]),
  );
  return { issues: findings.filter((f) => (mistyped.get(place(f)) ?? f) === f) };
}

/** The shape and the value at `keys`. Through a union it follows the branch that the value names. */
export function locate(
  root: Shape,
  input: unknown,
  keys: readonly PropertyKey[],
): [shape: Shape | undefined, value: unknown] {
  let shape: Shape | undefined = root;
  let value = input;
  for (const key of keys.map(String)) {
    const parent: Record<string, unknown> = Object(value);
    const holders: Shape[] = shape ? branchesOf(shape).filter((one) => one.child?.(key)) : [];
    const named = (one: Shape): boolean =>
      fits(one, parent) && !one.keys?.some((tag) => contradicts(one.child?.(tag), parent[tag]));
    shape = ((holders[1] && holders.find(named)) ?? holders[0])?.child?.(key);
    value = parent[key];
  }
  return [shape, value];
}

function complete(root: Shape, input: unknown, problem: Problem): Finding[] {
  const { keys, rule, expected, message, within } = problem;
  const found = (wanted: Expectation): Finding[] => [
    { keys, ...wanted, ...(message && { message }) },
  ];
  if (rule && expected && rule !== "custom") return found({ rule, expected });

  const [shape = anything, value] = locate(root, input, keys);
  // A custom schema that is handed nothing is a missing value, not a failed refinement.
  if (rule && (value !== undefined || shape.optional)) return found(expectCustom);

  const branches = branchesOf(shape);
  const fitting = branches.filter((branch) => fits(branch, value));
  const [only, rival] = fitting;
  const inner = (only && !rival && within?.(only, value, shape)) || [];
  const own = inner.filter((one) => isFromFittingBranch(one, keys.length, value));
  if (own[0])
    return own.flatMap((one) => complete(root, input, { ...one, message: one.message || message }));

  const closed = [branches, fitting].find(
    (list) => list[0] && list.every(({ values }) => values?.length),
  );
  if (closed) return found(expectOneOf(closed.flatMap(({ values }) => values)));

  // ArkType sorts a union's branches, so the order of the names cannot be the author's.
  const names = NAMES.filter((name) => branches.some(({ kind }) => basic(kind) === name)).join(
    " or ",
  );
  if (!names) return found(expectType(expectCustom.expected));
  return found(expectType(only ? `${names} in an allowed form` : names));
}

function isFromFittingBranch(problem: Problem, depth: number, value: unknown): boolean {
  const { keys, rule = "type", expected, within } = problem;
  // Valibot and ArkType look for an object's keys in an array too.
  if (keys.length > depth) return !Array.isArray(value) || typeof keys[depth] === "number";
  return !!within || expected === "integer" || (rule !== "type" && rule !== "enum");
}

const NAMES: Kind[] = ["string", "number", "bigint", "boolean", "date", "array", "object", "null"];

const basic = (kind: Kind): Kind =>
  kind === "record" ? "object" : kind === "tuple" ? "array" : kind;

const branchesOf = (shape: Shape): Shape[] => shape.options?.flatMap(branchesOf) ?? [shape];

const contradicts = (tag: Shape | undefined, value: unknown): boolean =>
  value != null && tag?.values?.includes(value) === false;

const fits = ({ kind }: Shape, value: unknown): boolean =>
  value !== undefined && (kind === "unknown" || basic(kind) === kindOf(value));

function kindOf(value: unknown): Kind {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  if (value instanceof Date) return "date";
  if (typeof value === "number" && !Number.isFinite(value)) return "unknown";
  return NAMES.find((name) => name === typeof value) ?? "unknown";
}
