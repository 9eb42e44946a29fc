// A file with no source beneath it is plain data, unless a write took something away.
import { placesIn } from "../../../../auto/test/invariant/changes.ts";
import { isInArray, partsOf, startsWith, valueAt } from "../paths.ts";
import { Violation } from "../violation.ts";

function pathsBeneath(blueprint, initial) {
  const defaulted = placesIn(blueprint).filter((place) => place.blueprint.type === "default");
  const defaults = defaulted.flatMap((place) => partsOf(place.blueprint.input, place.path));
  const paths = [...partsOf(initial), ...defaults].map(({ path }) => path);
  return paths.filter((path) => !isInArray(path));
}

const leavesOut = (write, path) =>
  !write.isItem &&
  startsWith(path, write.path) &&
  valueAt(write.value, path.slice(write.path.length)) === undefined;

export function plainFileHasNoMarker({ blueprint, layers, hasSource, store, ledger, count }) {
  if (hasSource || !store.text || !ledger.writes.length) return;
  const isRemoved = (path) => ledger.writes.some((write) => leavesOut(write, path));
  if (pathsBeneath(blueprint, layers.initial).some(isRemoved)) return;
  count("plain files");
  const text = store.text();
  if (text.includes("$valiconf")) throw new Violation("a plain file has no marker", text);
}
