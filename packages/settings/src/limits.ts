import type { Shape } from "@valiconf/core";

// Bounds matter only to the page and the commands, so they are read here and cost the adapters no bytes.

// biome-ignore lint/suspicious/noExplicitAny: the libraries do not publish types for their internals
type Internal = any;

/** In the words of JSON Schema. What a reader does not know is left out, so it is never too strict. */
export interface Limits {
  integer?: boolean;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  exclusiveMaximum?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: "date";
  minItems?: number;
  maxItems?: number;
}

const READERS: Record<string, (schema: Internal) => Limits[]> = {
  zod: ofZod,
  valibot: ofValibot,
  arktype: ofArkType,
};

export function limitsOf({ schema, kind }: Shape): Limits {
  const native: Internal = schema;
  const read = READERS[native?.["~standard"]?.vendor] ?? ofJsonSchema;
  const all: Limits = native ? Object.assign({}, ...read(native)) : {};
  const { minLength, maxLength, pattern, format, ...numeric } = all;
  const byKind: Partial<Record<Shape["kind"], Limits>> = {
    number: numeric,
    string: { minLength, maxLength, pattern, format },
    array: { minItems: minLength, maxItems: maxLength },
  };
  const wanted = byKind[kind] ?? {};
  return Object.fromEntries(Object.entries(wanted).filter(([, limit]) => limit !== undefined));
}

const lower = (limit: number, inclusive: boolean): Limits =>
  inclusive ? { minimum: limit } : { exclusiveMinimum: limit };
const upper = (limit: number, inclusive: boolean): Limits =>
  inclusive ? { maximum: limit } : { exclusiveMaximum: limit };
const matching = ({ source, flags }: RegExp): Limits =>
  /[ims]/.test(flags) ? {} : { pattern: source };

/** Checks after one that changes the value are not about the input. */
function until(checks: Internal[], changes: (check: Internal) => boolean): Internal[] {
  const end = checks.findIndex(changes);
  return end < 0 ? checks : checks.slice(0, end);
}

function ofZod(schema: Internal): Limits[] {
  const def = schema._zod?.def ?? schema._def;
  if (def.catchValue) return [];
  const inner = def.innerType ?? def.in ?? def.schema;
  if (inner) return ofZod(inner);
  const checks = [def, ...(def.checks ?? []).map((check: Internal) => check._zod?.def ?? check)];
  return until(checks, ({ check, kind }) => /^(overwrite|trim|to\w+Case)$/.test(check ?? kind)).map(
    (check): Limits => {
      const isText = def.typeName === "ZodString";
      switch (check.check ?? check.kind) {
        case "min":
        case "greater_than":
          return isText ? { minLength: check.value } : lower(check.value, check.inclusive);
        case "max":
        case "less_than":
          return isText ? { maxLength: check.value } : upper(check.value, check.inclusive);
        case "min_length":
          return { minLength: check.minimum };
        case "max_length":
          return { maxLength: check.maximum };
        case "int":
        case "number_format":
          return /int/.test(check.format ?? check.kind) ? { integer: true } : {};
      }
      if ((check.format ?? check.kind) === "date") return { format: "date" };
      return (check.format ?? check.kind) === "regex" ? matching(check.pattern ?? check.regex) : {};
    },
  );
}

function ofValibot(schema: Internal): Limits[] {
  if ("fallback" in schema) return [];
  const [first = schema.wrapped, ...actions] = schema.pipe ?? [];
  const readers: Record<string, (requirement: Internal) => Limits> = {
    integer: () => ({ integer: true }),
    safe_integer: () => ({ integer: true }),
    min_value: (limit) => lower(limit, true),
    gt_value: (limit) => lower(limit, false),
    max_value: (limit) => upper(limit, true),
    lt_value: (limit) => upper(limit, false),
    non_empty: () => ({ minLength: 1 }),
    min_length: (minLength) => ({ minLength }),
    max_length: (maxLength) => ({ maxLength }),
    regex: matching,
    iso_date: () => ({ format: "date" }),
  };
  const own = until(actions, ({ kind }) => kind === "transformation").map(
    ({ type, requirement }) => readers[type]?.(requirement) ?? {},
  );
  return [...(first ? ofValibot(first) : []), ...own];
}

function ofArkType(type: Internal): Limits[] {
  const libraryOptions = { fallback: (at: Internal) => at.base };
  const { jsonSchema } = type["~standard"];
  return ofJsonSchema(jsonSchema.input({ target: "draft-2020-12", libraryOptions }));
}

function ofJsonSchema(node: Internal): Limits[] {
  const [only, other] = node.anyOf?.filter((branch: Internal) => branch.type !== "null") ?? [];
  if (only && !other) return ofJsonSchema(only);
  // In draft 4, these two only say whether `minimum` and `maximum` are exclusive.
  const bound = (exclusive: unknown, limit: unknown): Internal =>
    exclusive === true ? limit : exclusive === false ? undefined : exclusive;
  const { minimum, maximum, minLength = node.minItems, maxLength = node.maxItems, pattern } = node;
  return [
    { integer: node.type === "integer" || undefined },
    { minimum, exclusiveMinimum: bound(node.exclusiveMinimum, minimum) },
    { maximum, exclusiveMaximum: bound(node.exclusiveMaximum, maximum) },
    { minLength, maxLength, pattern, format: node.format === "date" ? "date" : undefined },
  ];
}
