import fc from "fast-check";
import { mapValues, unwrap } from "./blueprint.ts";

export const plain = (fields, options) => fc.record(fields, { noNullPrototype: true, ...options });
export const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const digit = fc.integer({ min: 0, max: 9 });
const word = fc.constantFrom("a", "bb", "ccc");
export const recordKeys = ["k", "a.example"];
export const junk = fc.constantFrom(-1, 10, "", "junk", true, null);

/** Inputs of the right type, though a refinement may refuse them. `spoil` may swap any part. */
export function inputs(blueprint, spoil = (arbitrary) => arbitrary, depth = 0) {
  const under = (child) => inputs(child, spoil, depth + 1);
  if (blueprint.type === "nullable") {
    return weighted([3, inputs(blueprint.inner, spoil, depth)], [1, fc.constant(null)]);
  }
  if (blueprint.inner) return inputs(blueprint.inner, spoil, depth);

  const { type, fields, item, items, branches, value } = unwrap(blueprint);
  const mayBeLeftOut = (key) => ["optional", "default"].includes(fields[key].type);
  const byType = {
    digit: () => digit,
    count: () => digit,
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
