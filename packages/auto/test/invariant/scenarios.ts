import fc from "fast-check";
import { changesAt, placesIn, undeclaredWrites } from "./changes.ts";
import { defaulted, field, object, wrapped } from "./fields.ts";
import { inputs, plain, weighted } from "./inputs.ts";

const leaf = fc
  .constantFrom("digit", "word", "flag", "level", "wordLength", "digitOrWord")
  .map((type) => ({ type }));

const branch = (value) =>
  field(leaf).map((a) => ({ type: "object", fields: { tag: { type: "literal", value }, a } }));

function blueprints(depth) {
  if (depth === 0) return weighted([6, leaf], [1, wrapped("nullable", leaf)]);
  const child = blueprints(depth - 1);
  const container = weighted(
    [5, object(child)],
    [2, plain({ type: fc.constant("record"), item: child })],
    [2, plain({ type: fc.constant("array"), item: child })],
    [1, plain({ type: fc.constant("tuple"), items: fc.tuple(child, child) })],
    [1, plain({ type: fc.constant("tagged"), branches: fc.tuple(branch("x"), branch("y")) })],
    [1, plain({ type: fc.constant("tree"), label: leaf })],
  );
  return weighted(
    [4, blueprints(0)],
    [8, container],
    [2, wrapped("refined", container)],
    [1, wrapped("nullable", container)],
    [1, wrapped("doubled", container)],
    [1, wrapped("reshaped", container)],
  );
}

/** Where a default's output is most likely to be taken for input. */
const defaultOverTransform = plain({
  type: fc.constant("object"),
  fields: plain({
    a: defaulted(wrapped("doubled", object(fc.constant({ type: "digit" })))),
    b: field(leaf),
  }),
});

const roots = weighted(
  [2, defaultOverTransform],
  [5, object(blueprints(2))],
  [1, wrapped("refined", object(blueprints(1)))],
);

/** A schema, candidates for `initial`, the paths to listen at, and steps of one or more changes. */
export const scenarios = roots.chain((blueprint) => {
  const places = placesIn(blueprint);
  const change = fc.constantFrom(...places).chain(changesAt);
  const step = weighted(
    [14, fc.tuple(change)],
    [5, fc.array(change, { minLength: 2, maxLength: 4 })],
    [1, fc.tuple(undeclaredWrites(places))],
  );
  return plain({
    blueprint: fc.constant(blueprint),
    initials: fc.array(inputs(blueprint), { minLength: 3, maxLength: 3 }),
    watched: fc.subarray(places.map(({ path }) => path)),
    steps: fc.array(step, { minLength: 1, maxLength: 25, size: "max" }),
  });
});
