// What `reset` means, told by a config on the same layers that was never written to.
import { isContainer } from "../../../../auto/test/invariant/blueprint.ts";
import { isEmptying, isWholeObject, writesAround } from "../ledger.ts";
import { extentOf, isAbove, isInArray, isUnder, TRANSFORMS, valueAt } from "../paths.ts";
import { isLowerLayer, layerOf } from "../ranges.ts";
import { demandSame } from "../violation.ts";

function keyShowsLowerValue({ change: { path }, ledger, before, after, count }, unwritten) {
  // A parent that the write left out counts too, where the config shows it.
  const isShown = [before, after].every((output) =>
    isContainer(valueAt(output, path.slice(0, -1))),
  );
  const holdsParent = (write) =>
    isWholeObject(write) &&
    (isShown || isContainer(valueAt(write.value, path.slice(write.path.length, -1))));
  const lower = valueAt(unwritten, path);
  if (!isLowerLayer(layerOf(lower)) || !writesAround(ledger, path).every(holdsParent)) return;
  count("lower values shown again");
  demandSame("reset shows the lower value", { lower, shown: valueAt(after, path) }, path);
}

function itemShowsLowerItem({ change: { path }, ledger, before, after }, unwritten) {
  const array = extentOf(path);
  const isItem = path.length === array.length + 1;
  const hidesLower = (write) => isAbove(write.path, array) || isEmptying(write);
  const isHidden = writesAround(ledger, array).some(hidesLower);
  if (!isItem || isHidden || valueAt(before, path) === undefined) return;
  const lower = valueAt(unwritten, path);
  const replacement = lower === undefined ? [] : [lower];
  const expected = valueAt(before, array).toSpliced(path.at(-1), 1, ...replacement);
  const shown = valueAt(after, array);
  // An array that only an item write made goes away with its last item.
  const isNew = !expected.length || valueAt(unwritten, array) === undefined;
  if (isNew && (shown ?? null) === null) return;
  demandSame("reset copies or removes an item", { expected, shown }, array);
}

export async function resetShowsWhatIsBeneath(moment) {
  const { blueprint, change, refusal, wasHeldBack, ledger, after } = moment;
  if (change?.action !== "reset" || refusal || wasHeldBack) return;
  const unwritten = await moment.loadUnwritten();
  if (!ledger.writes.length) demandSame("with no write, the layers show", { unwritten, after });
  if (!unwritten || isUnder(blueprint, after, change.path, [...TRANSFORMS, "tagged"])) return;
  if (isInArray(change.path)) itemShowsLowerItem(moment, unwritten);
  else keyShowsLowerValue(moment, unwritten);
}
