// A step is `{ changes }` (a batch if there are several), `{ reload, data }` or `{ restart }`.
import fc from "fast-check";
import { isContainer, unwrap } from "../../../auto/test/invariant/blueprint.ts";
import { changesAt, undeclaredWrites } from "../../../auto/test/invariant/changes.ts";
import { inputs, weighted } from "../../../auto/test/invariant/inputs.ts";
import { dataFor } from "./layers.ts";
import { overlaps, valueAt } from "./paths.ts";
import { inRangeOf } from "./ranges.ts";

const stepOf = (...changes) => ({
  changes: changes.map((change) => ({ ...change, value: inRangeOf("set", change.value) })),
});
const setOf = (path, value) => ({ action: "set", path, value });
const resetOf = (path) => ({ action: "reset", path });

const validSets = ({ path, blueprint }) => inputs(blueprint).map((value) => setOf(path, value));

function emptyingSets({ path, blueprint }) {
  const isNullable = [blueprint, blueprint.inner].some((each) => each?.type === "nullable");
  return fc.constant(setOf(path, isNullable ? null : undefined));
}

const anyChanges = (place) =>
  weighted(
    [12, changesAt(place)],
    [1, emptyingSets(place)],
    [1, fc.constant(setOf(place.path, undefined))],
  );

function withValue(data, path, value) {
  const copy = structuredClone(data);
  const parent = valueAt(copy, path.slice(0, -1));
  const hasRoom = Array.isArray(parent) ? path.at(-1) <= parent.length : isContainer(parent);
  if (hasRoom && path.length) parent[path.at(-1)] = value;
  return copy;
}

/** A source changes: to valid data, to a bad value that a write may then override, or to a wrong key. */
function reloads(blueprint, names, place) {
  const sources = names.filter((name) => name !== "initial");
  if (!sources.length) return fc.constant([]);
  const reloadOf = (name) =>
    dataFor(blueprint, name, name === names[0]).map((data) => ({ reload: name, data }));
  const valid = fc.oneof(...sources.map(reloadOf));
  const spoiled = (path) =>
    valid.map((step) => ({ ...step, data: withValue(step.data, path, -1) }));
  return weighted(
    [12, fc.tuple(valid)],
    [1, place.chain(({ path }) => fc.tuple(spoiled(path)))],
    [4, place.chain((at) => fc.tuple(spoiled(at.path), validSets(at).map(stepOf)))],
    [1, place.chain(({ path }) => fc.tuple(spoiled([...path.slice(0, -1), "extra"]), valid))],
  );
}

const isLeaf = ({ blueprint }) => ["count", "word", "wordLength"].includes(unwrap(blueprint).type);

/** The same leaf is written again and again, which is what opens the shortcut. */
function repeats(focus) {
  const write = weighted([8, validSets(focus)], [1, changesAt(focus)]);
  return fc.array(write.map(stepOf), { minLength: 1, maxLength: 3 });
}

function stepsAround(focus, blueprint, places, names) {
  const near = places.filter(({ path }) => overlaps(path, focus.path.slice(0, -1)));
  const tags = places.filter(({ path }) => path.at(-1) === "tag");
  const place = weighted([3, fc.constantFrom(...near)], [1, fc.constantFrom(...places)]);
  const tag = tags.length ? fc.constantFrom(...tags) : place;
  const change = place.chain(anyChanges);
  const alone = (changes) => changes.map((each) => [stepOf(each)]);
  const undone = (changes) => changes.map((each) => [stepOf(each), stepOf(resetOf(each.path))]);
  const batch = fc.array(change, { minLength: 2, maxLength: 3 }).map((all) => [stepOf(...all)]);
  const run = weighted(
    [16, alone(change)],
    [9, repeats(focus)],
    [4, undone(place.chain(validSets))],
    [1, undone(change)],
    [2, alone(place.chain(emptyingSets))],
    [3, alone(tag.chain(validSets))],
    [4, batch],
    [1, alone(undeclaredWrites(places))],
    [5, reloads(blueprint, names, place)],
    [3, fc.constant([{ restart: true }])],
  );
  // Chance seldom gives a write that leaves out a whole parent, and then a reset under that.
  const ending = [stepOf(setOf([], {})), stepOf(resetOf(focus.path))];
  return fc
    .array(run, { minLength: 5, maxLength: 14, size: "max" })
    .map((runs) => [...runs.flat(), ...ending]);
}

/** Steps that mostly stay near one leaf, so that they meet each other. */
export function stepsFor(blueprint, places, names) {
  const leaves = places.filter(isLeaf);
  const focus = fc.constantFrom(...(leaves.length ? leaves : places));
  return focus.chain((each) => stepsAround(each, blueprint, places, names));
}
