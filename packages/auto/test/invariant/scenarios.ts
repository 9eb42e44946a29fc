import fc from "fast-check";
import { zod4 } from "../kits/zod.ts";
import { build, childOf, isReshaped, mapValues, unwrap } from "./blueprint.ts";

const plain = (fields, options) => fc.record(fields, { noNullPrototype: true, ...options });
const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const digit = fc.integer({ min: 0, max: 9 });
const word = fc.constantFrom("a", "bb", "ccc");
const recordKeys = ["k", "a.example"];
const junk = fc.constantFrom(-1, 10, "", "junk", true, null);

/** Inputs of the right type, though a refinement may refuse them. `spoil` may swap any part. */
function inputs(blueprint, spoil = (arbitrary) => arbitrary, depth = 0) {
  const under = (child) => inputs(child, spoil, depth + 1);
  if (blueprint.type === "nullable") {
    return weighted([3, inputs(blueprint.inner, spoil, depth)], [1, fc.constant(null)]);
  }
  if (blueprint.inner) return inputs(blueprint.inner, spoil, depth);

  const { type, fields, item, items, branches, value } = unwrap(blueprint);
  const mayBeLeftOut = (key) => ["optional", "default"].includes(fields[key].type);
  const byType = {
    digit: () => digit,
    word: () => word,
    wordLength: () => word,
    digitOrWord: () => fc.oneof(digit, word),
    flag: () => fc.boolean(),
    level: () => fc.constantFrom("low", "high"),
    literal: () => fc.constant(value),
    object: () =>
      plain(mapValues(fields, under), {
        requiredKeys: Object.keys(fields).filter((key) => !mayBeLeftOut(key)),
      }),
    record: () =>
      fc.dictionary(fc.constantFrom(...recordKeys), under(item), {
        maxKeys: 2,
        noNullPrototype: true,
      }),
    array: () => (depth > 4 ? fc.constant([]) : fc.array(under(item), { maxLength: 2 })),
    tuple: () => fc.tuple(...items.map(under)),
    tagged: () => fc.oneof(...branches.map(under)),
  };
  return spoil(byType[type]());
}

const wrapped = (type, inner) => inner.map((each) => ({ type, inner: each }));

const leaf = fc
  .constantFrom("digit", "word", "flag", "level", "wordLength", "digitOrWord")
  .map((type) => ({ type }));

/** A default is always valid, because ArkType refuses to build a schema where it is not. */
const defaulted = (inner) =>
  inner.chain((each) =>
    inputs(each).map((input) =>
      build(zod4, each).safeParse(input).success ? { type: "default", inner: each, input } : each,
    ),
  );

const field = (inner) =>
  weighted([3, inner], [1, wrapped("optional", inner)], [2, defaulted(inner)]);

const object = (inner) =>
  plain({ a: field(inner), b: field(inner), c: field(inner) }, { requiredKeys: ["a", "b"] }).map(
    (fields) => ({ type: "object", fields }),
  );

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

/** Every place that can be written, as `{ path, blueprint }`. */
function placesIn(blueprint, path = []) {
  const here = { path, blueprint };
  if (isReshaped(blueprint) || path.length >= 5) return [here];
  const { type, fields, branches } = unwrap(blueprint);
  if (branches) {
    return [here, ...branches.flatMap((each) => placesIn(each, path).slice(1))];
  }
  const keys = { record: recordKeys, array: [0, 1], tuple: [0, 1] }[type];
  const below = (keys ?? Object.keys(fields ?? {})).flatMap((key) =>
    placesIn(childOf(blueprint, key), [...path, key]),
  );
  return [here, ...below];
}

const sometimesJunk = (arbitrary) => weighted([4, arbitrary], [1, junk]);

function changesAt({ path, blueprint }) {
  const set = (values) => values.map((value) => ({ action: "set", path, value }));
  const mayBeAbsent = typeof path.at(-1) === "string";
  return weighted(
    [6, set(inputs(blueprint))],
    [2, set(inputs(blueprint, sometimesJunk))],
    [mayBeAbsent ? 1 : 0, set(fc.constant(undefined))],
    [3, fc.constant({ action: "reset", path })],
  );
}

function undeclaredWrites(places) {
  const objects = places.filter(
    ({ blueprint }) => blueprint.type === "object" || blueprint === places[0].blueprint,
  );
  return fc.constantFrom(...objects).chain(({ path, blueprint }) =>
    fc.oneof(
      fc.constant({ action: "set", path: [...path, "extra"], value: 1 }),
      inputs(blueprint).map((value) => ({ action: "set", path, value: { ...value, extra: 1 } })),
    ),
  );
}

const roots = weighted([5, object(blueprints(2))], [1, wrapped("refined", object(blueprints(1)))]);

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
