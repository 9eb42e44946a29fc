// A union shows, and takes writes to, only the keys of its current branch.
import { blueprintAt, isUnder, leavesOf, parentsOf, valueAt } from "../paths.ts";
import { show, showPath, Violation } from "../violation.ts";

/** A key that is wrong even by its own layer's tag is an unknown key, and ArkType keeps those. */
function isLayersOwnMistake(path, { blueprint, after, layers }) {
  const key = [...parentsOf(path), path].find((each) => !blueprintAt(blueprint, after, each));
  const isWrongIn = (data) =>
    valueAt(data, key) !== undefined && !blueprintAt(blueprint, data, key);
  return Object.values(layers).some(isWrongIn);
}

export function otherBranchesStayOut(moment) {
  const { blueprint, after, isHeldBack } = moment;
  if (isHeldBack) return;
  for (const { path } of leavesOf(after)) {
    if (blueprintAt(blueprint, after, path) || isLayersOwnMistake(path, moment)) continue;
    if (isUnder(blueprint, after, path, ["reshaped"])) continue;
    throw new Violation("other branches stay out", `${showPath(path)} is in ${show(after)}`);
  }
}

export function otherBranchesRefuseWrites({ blueprint, after, change, refusal, wasHeldBack }) {
  if (change?.value === undefined || refusal || wasHeldBack) return;
  if (blueprintAt(blueprint, after, change.path)) return;
  throw new Violation("a key that the branch lacks is refused", `the config is ${show(after)}`);
}
