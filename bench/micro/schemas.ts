import type { StandardSchemaV1 } from "@standard-schema/spec";
import { build, type Grid, type Size } from "../grid.ts";

export const LIBRARIES = ["Zod", "Valibot", "ArkType"] as const;
export type Library = (typeof LIBRARIES)[number];

/** The library's own quickest way to validate without throwing. */
type Bare = (value: unknown) => unknown;

export interface Schemas {
  schema: StandardSchemaV1<Grid>;
  whole: Bare;
  leaves: Grid<Bare>;
}

function bareLeaves<Leaf>(leaves: Grid<Leaf>, bare: (leaf: Leaf) => Bare): Grid<Bare> {
  const map = <A, B>(entries: Record<string, A>, to: (item: A) => B): Record<string, B> =>
    Object.fromEntries(Object.entries(entries).map(([key, item]) => [key, to(item)]));
  return map(leaves, (group) => map(group, bare));
}

/** Every leaf is an integer from 0. `refined` adds a rule on the root, so that each write runs the whole. */
export async function schemasOf(library: Library, size: Size, refined = false): Promise<Schemas> {
  if (library === "Zod") {
    const { z } = await import("zod");
    const groups = build(
      size,
      () => z.number().int().min(0),
      (entries) => z.object(entries),
    );
    const schema = refined ? z.object(groups).refine((all) => all.g0.k0 >= 0) : z.object(groups);
    const leaves = Object.fromEntries(
      Object.entries(groups).map(([key, group]) => [key, group.shape]),
    );
    return {
      schema,
      whole: (value) => schema.safeParse(value),
      leaves: bareLeaves(leaves, (leaf) => (value) => leaf.safeParse(value)),
    };
  }
  if (library === "Valibot") {
    const v = await import("valibot");
    const groups = build(
      size,
      () => v.pipe(v.number(), v.integer(), v.minValue(0)),
      (entries) => v.object(entries),
    );
    const schema = v.object(groups);
    const leaves = Object.fromEntries(
      Object.entries(groups).map(([key, group]) => [key, group.entries]),
    );
    return {
      schema,
      whole: (value) => v.safeParse(schema, value),
      leaves: bareLeaves(leaves, (leaf) => (value) => v.safeParse(leaf, value)),
    };
  }
  const { type } = await import("arktype");
  const leaves = build(
    size,
    () => type("number.integer >= 0"),
    (entries) => entries,
  );
  const schema = type.raw(leaves);
  return {
    schema: schema as StandardSchemaV1<Grid>,
    whole: (value) => schema(value),
    leaves: bareLeaves(leaves, (leaf) => (value) => leaf(value)),
  };
}
