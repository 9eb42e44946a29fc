// What `set` means.
import { build, isContainer } from "../../../../auto/test/invariant/blueprint.ts";
import { zod4 } from "../../../../auto/test/kits/zod.ts";
import { blueprintAt, isUnder, leavesOf, startsWith, TRANSFORMS, valueAt } from "../paths.ts";
import { isLowerLayer, layerOf } from "../ranges.ts";
import { demandSame, show, showPath, Violation } from "../violation.ts";

const schemas = new WeakMap();

/** The three libraries give the same output, so one of them speaks for all. */
function parse(blueprint, input) {
  if (!schemas.has(blueprint)) schemas.set(blueprint, build(zod4, blueprint));
  return schemas.get(blueprint).safeParse(input);
}

/** What was set shows, with nothing mixed in, whenever its branch is the current one. */
export function writtenValuesStand({ blueprint, after, ledger }) {
  for (const { path, value } of ledger.untouched) {
    const here = blueprintAt(blueprint, after, path);
    if (!here || isUnder(blueprint, after, path, TRANSFORMS)) continue;
    const { success, data } = parse(here, value);
    // The config fills in required objects that a value leaves out, and the bare schema does not.
    if (!success && isContainer(value)) continue;
    demandSame("a written value stands", { written: data, shown: valueAt(after, path) }, path);
  }
}

export function replacedLayersStayHidden({ blueprint, after, ledger }) {
  for (const { path, value } of leavesOf(after)) {
    const hides = (write) =>
      write.hides &&
      startsWith(path, write.path) &&
      !write.reopened.some((reopened) => startsWith(path, reopened));
    if (!isLowerLayer(layerOf(value)) || !ledger.writes.some(hides)) continue;
    if (isUnder(blueprint, after, path, ["reshaped"])) continue;
    throw new Violation("what was replaced stays hidden", `${showPath(path)} is ${show(value)}`);
  }
}
