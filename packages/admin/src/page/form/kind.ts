// Which control a value gets.
import { isPlain } from "@valiconf/core/loader";
import type { InputSchema } from "@valiconf/settings";
import { KEPT_SECRET } from "../../protocol.ts";

export type TextKind = "text" | "number" | "bigint" | "day" | "moment" | "json";
export type Kind = TextKind | "secret" | "switch" | "choice" | "list" | "record" | "group";

/** A place for a value. `null` is taken out of its schema, so that one control serves with or without. */
export interface Slot {
  schema: InputSchema;
  optional: boolean;
  nullable: boolean;
}

export function slotOf(given: InputSchema, optional: boolean): Slot {
  const { anyOf, ...own } = given;
  const others = anyOf?.filter(({ type }) => type !== "null");
  const nullable = others?.length !== anyOf?.length;
  const schema = others?.length === 1 ? { ...others[0], ...own } : { ...own, anyOf: others };
  return { schema, optional, nullable };
}

export function isKept(value: unknown): value is string {
  return typeof value === "string" && value.startsWith(KEPT_SECRET);
}

/** A value that its schema's control could not show faithfully is edited as JSON. */
export function kindOf(slot: Slot, value: unknown): Kind {
  const { schema } = slot;
  if (schema.writeOnly || isKept(value)) return "secret";
  if (schema.enum) return "choice";
  if (schema.type === "boolean") return mayBeEmpty(slot) ? "choice" : "switch";
  if (schema.items) return value == null || Array.isArray(value) ? "list" : "json";
  if (value != null && !isPlain(value)) return textKindOf(schema, value);
  if (tagOf(schema)) return "group";
  const hasKeys = Object.keys(schema.properties ?? {}).length > 0;
  const takesOthers = Object.keys(schema.additionalProperties || {}).length > 0;
  if (hasKeys) return takesOthers ? "json" : "group";
  return schema.additionalProperties ? "record" : textKindOf(schema, value);
}

export function textKindOf({ type, format }: InputSchema, value?: unknown): TextKind {
  if (value != null && typeof value === "object") return "json";
  if (type === "number" || type === "integer") return "number";
  if (type !== "string") return "json";
  if (format === "bigint") return "bigint";
  const fits = (pattern: RegExp): boolean =>
    value == null || (pattern.test(String(value)) && !Number.isNaN(Date.parse(String(value))));
  if (format === "date" && fits(/^\d{4}-\d\d-\d\d$/)) return "day";
  // A time with no zone would be read in the browser's.
  return format === "date-time" && fits(/^\d{4}-.*T.*(Z|[+-]\d\d:\d\d)$/) ? "moment" : "text";
}

/** With a default, an optional value is never without one. */
export function mayBeEmpty({ schema, optional, nullable }: Slot): boolean {
  return nullable || (optional && schema.default === undefined);
}

/** What an emptied field stands for. */
export function emptyOf({ schema, optional, nullable }: Slot): null | undefined {
  return nullable && !(optional && schema.default === undefined) ? null : undefined;
}

/** The key that tells the branches of a union of objects apart. */
export function tagOf({ anyOf }: InputSchema): string | undefined {
  return Object.keys(anyOf?.[0]?.properties ?? {}).find((key) => {
    const values = anyOf?.flatMap((branch) => branch.properties?.[key]?.enum ?? [undefined]) ?? [];
    return !values.includes(undefined) && new Set(values).size === values.length;
  });
}

/** The slots of an object. Of a union, they are its tag and the keys of the branch that `value` chooses. */
export function slotsIn(schema: InputSchema, value: unknown): Map<string, Slot> {
  const tag = tagOf(schema);
  const tagsOf = (branch: InputSchema): readonly unknown[] =>
    branch.properties?.[tag ?? ""]?.enum ?? [];
  const branch = tag
    ? schema.anyOf?.find((one) => tagsOf(one).includes(Object(value)[tag]))
    : schema;
  const slots = new Map<string, Slot>();
  if (tag)
    slots.set(
      tag,
      slotOf({ ...branch?.properties?.[tag], enum: schema.anyOf?.flatMap(tagsOf) }, false),
    );
  for (const [key, child] of Object.entries(branch?.properties ?? {})) {
    if (key !== tag) slots.set(key, slotOf(child, !branch?.required?.includes(key)));
  }
  return slots;
}

/** What a new item starts as. A switch or a list must hold what it appears to. */
export function blankOf(slot: Slot): unknown {
  if (slot.schema.default !== undefined) return slot.schema.default;
  const kind = kindOf(slot, undefined);
  if (kind === "switch") return false;
  if (kind === "list") return [];
  if (kind === "record") return {};
  if (kind !== "group") return undefined;
  const needed = [...slotsIn(slot.schema, {})].filter(([, child]) => !child.optional);
  const entries = needed.map(([key, child]) => [key, child.nullable ? null : blankOf(child)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
