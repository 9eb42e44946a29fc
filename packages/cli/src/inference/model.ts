import { isPlain, kindOf, pick } from "@valiconf/core/loader";

type Scalar = "string" | "number" | "bigint" | "boolean" | "date" | "null" | "unknown";

/** A type that fits some values. With no part at all, nothing is known about it. */
export interface Model {
  scalars: Scalar[];
  item?: Model;
  fields?: { key: string; model: Model; isOptional: boolean }[];
}

/** `base` lies beneath the other values, so a key that it has is always there. */
export function infer(values: readonly unknown[], base?: unknown): Model {
  const lists = values.filter(Array.isArray);
  const objects = values.filter(isPlain);
  const others = values.filter((value) => !Array.isArray(value) && !isPlain(value));
  const fields = Array.from(new Set(objects.flatMap(Object.keys)), (key) => {
    const found = objects.map((object) => pick(object, key)).filter((value) => value !== undefined);
    const isOptional = pick(base, key) === undefined && found.length < objects.length;
    return { key, model: infer(found, pick(base, key)), isOptional };
  });
  return {
    scalars: [...new Set(others.map((value) => kindOf(value)))].sort() as Scalar[],
    item: lists.length ? infer(lists.flat()) : undefined,
    fields: objects.length ? fields : undefined,
  };
}

/** What the files give when one is laid over `default`. */
export function inferMerged(files: ReadonlyMap<string, unknown>): Model {
  return infer([...files.values()], files.get("default"));
}

/** How one language spells each part of a model. */
export interface Dialect {
  scalar(kind: Scalar): string;
  list(item: string): string;
  /** `members` is `undefined` for an object in which no key was seen. */
  object(members: string | undefined): string;
  member(key: string, type: string, isOptional: boolean): string;
  union(branches: string[]): string;
}

export function spell({ scalars, item, fields }: Model, dialect: Dialect, indent = ""): string {
  const inner = `${indent}  `;
  const branches = scalars.map(dialect.scalar);
  if (item) branches.push(dialect.list(spell(item, dialect, indent)));
  if (fields) {
    const members = fields.map(
      ({ key, model, isOptional }) =>
        inner + dialect.member(key, spell(model, dialect, inner), isOptional),
    );
    branches.push(
      dialect.object(members.length ? `{\n${members.join("\n")}\n${indent}}` : undefined),
    );
  }
  if (!branches.length || scalars.includes("unknown")) return dialect.scalar("unknown");
  return branches.length > 1 ? dialect.union(branches) : (branches[0] as string);
}

export function keyText(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}
