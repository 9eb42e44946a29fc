import { zod4 } from "../kits/zod.ts";
import { build } from "./blueprint.ts";
import { inputs, plain, weighted } from "./inputs.ts";

export const wrapped = (type, inner) => inner.map((each) => ({ type, inner: each }));

/** A default is always valid, because ArkType refuses to build a schema where it is not. */
export const defaulted = (inner) =>
  inner.chain((each) =>
    inputs(each).map((input) =>
      build(zod4, each).safeParse(input).success ? { type: "default", inner: each, input } : each,
    ),
  );

export const field = (inner) =>
  weighted([3, inner], [1, wrapped("optional", inner)], [2, defaulted(inner)]);

export const object = (inner) =>
  plain({ a: field(inner), b: field(inner), c: field(inner) }, { requiredKeys: ["a", "b"] }).map(
    (fields) => ({ type: "object", fields }),
  );
