import fc from "fast-check";
import { isContainer } from "../../../auto/test/invariant/blueprint.ts";
import { inputs, plain, weighted } from "../../../auto/test/invariant/inputs.ts";
import { inRangeOf, SOURCE_NAMES } from "./ranges.ts";
import { needsInput } from "./schemas.ts";

/** Leaves out about half of the keys. Arrays stay whole, as they are not merged. */
function thinned(value, coins) {
  if (!isContainer(value) || Array.isArray(value)) return value;
  const kept = Object.entries(value).filter(() => coins.pop() ?? true);
  return Object.fromEntries(kept.map(([key, item]) => [key, thinned(item, coins)]));
}

const coins = fc.integer({ min: 0, max: 0xffff }).map((bits) => {
  return Array.from({ length: 16 }, (_, index) => (bits >> index) % 2 === 1);
});

/** Data for one layer. The lowest is always complete, so that most stacks are valid. */
export function dataFor(blueprint, name, isLowest) {
  const complete = inputs(blueprint).map((input) => inRangeOf(name, input));
  if (isLowest) return complete;
  const partial = fc.tuple(complete, coins).map(([data, flips]) => thinned(data, [...flips]));
  return weighted([1, complete], [2, partial]);
}

/** Which layers lie beneath the writes, lowest first. */
export function layerNames(blueprint) {
  return fc.subarray(["initial", ...SOURCE_NAMES], { minLength: needsInput(blueprint) ? 1 : 0 });
}

export function layersFor(blueprint, names) {
  const entries = names.map((name, index) => [name, dataFor(blueprint, name, index === 0)]);
  return plain(Object.fromEntries(entries));
}
