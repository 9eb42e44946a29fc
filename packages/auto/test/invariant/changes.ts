import fc from "fast-check";
import { childOf, isReshaped, unwrap } from "./blueprint.ts";
import { inputs, junk, recordKeys, weighted } from "./inputs.ts";

/** Every place that can be written, as `{ path, blueprint }`. */
export function placesIn(blueprint, path = []) {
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

export function changesAt({ path, blueprint }) {
  const set = (values) => values.map((value) => ({ action: "set", path, value }));
  const mayBeAbsent = typeof path.at(-1) === "string";
  return weighted(
    [6, set(inputs(blueprint))],
    [2, set(inputs(blueprint, sometimesJunk))],
    [mayBeAbsent ? 1 : 0, set(fc.constant(undefined))],
    [3, fc.constant({ action: "reset", path })],
  );
}

export function undeclaredWrites(places) {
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
