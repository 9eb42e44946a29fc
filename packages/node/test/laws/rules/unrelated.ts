// A write changes only the leaves that have to do with it.
import { isContainer } from "../../../../auto/test/invariant/blueprint.ts";
import {
  blueprintAt,
  isOfType,
  leavesOf,
  overlaps,
  parentsOf,
  startsWith,
  TRANSFORMS,
  valueAt,
} from "../paths.ts";
import { demandSame } from "../violation.ts";

function mayBeMovedByRemoval(leaf, array, { path, value }, { step, before, after }) {
  if (value !== undefined || leaf[array.length] < path[array.length]) return false;
  const hasShrunk = valueAt(after, array).length < valueAt(before, array).length;
  // A batch can remove one item and add another.
  return hasShrunk || step.changes.length > 1;
}

function isRelatedThrough(parent, leaf, change, moment) {
  const { blueprint, before, after } = moment;
  const [then, now] = [valueAt(before, parent), valueAt(after, parent)];
  if (!isContainer(then) || !isContainer(now)) return true;
  if (then.tag !== now.tag) return true;
  if (isOfType(blueprint, after, parent, TRANSFORMS)) return true;
  return Array.isArray(now) && mayBeMovedByRemoval(leaf, parent, change, moment);
}

function isRelated(leaf, change, moment) {
  if (overlaps(leaf, change.path)) return true;
  const shared = parentsOf(change.path).filter((parent) => startsWith(leaf, parent));
  return shared.some((parent) => isRelatedThrough(parent, leaf, change, moment));
}

export function unrelatedLeavesStay(moment) {
  const { step, before, after, wasHeldBack } = moment;
  if (!step.changes || wasHeldBack || before === after) return;
  for (const { path } of [...leavesOf(before), ...leavesOf(after)]) {
    const values = { before: valueAt(before, path), after: valueAt(after, path) };
    if (values.before === values.after) continue;
    // ArkType shows a source's unknown keys, which a higher layer drops if another branch has them.
    if (values.before !== undefined && !blueprintAt(moment.blueprint, before, path)) continue;
    if (step.changes.some((change) => isRelated(path, change, moment))) continue;
    demandSame("no unrelated leaf changes", values, path);
  }
}
