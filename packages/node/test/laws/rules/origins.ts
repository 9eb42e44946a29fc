// `explain` names the layer that really gave each leaf.
import { at, explain } from "@valiconf/node";
import { writesAround } from "../ledger.ts";
import {
  blueprintAt,
  extentOf,
  isInArray,
  isOfType,
  isUnder,
  leavesOf,
  startsWith,
  valueAt,
} from "../paths.ts";
import { layerOf } from "../ranges.ts";
import { show, showPath, Violation } from "../violation.ts";

/** For a leaf whose value does not tell its layer: those that have anything there. */
function layersHolding({ path, value }, { layers, ledger, isHeldBack }) {
  const holds = (data) => {
    const input = valueAt(data, path);
    return typeof value === "number" ? input !== undefined : input === value;
  };
  // While a source is held back, the config has data that the source no longer holds.
  const lower = Object.keys(layers).filter((name) => isHeldBack || holds(layers[name]));
  return writesAround(ledger, path).length ? ["default", ...lower, "set"] : ["default", ...lower];
}

function possibleOrigins(leaf, moment) {
  const { blueprint, after, ledger } = moment;
  const { path, value } = leaf;
  const isWrittenHere = (part) => startsWith(part.path, path);
  if (ledger.untouched.some(isWrittenHere)) return ["set"];

  const isLength = isOfType(blueprint, after, path, ["wordLength"]);
  const layer = isLength ? undefined : layerOf(value);
  if (!layer) return layersHolding(leaf, moment);
  if (!isInArray(path) || !writesAround(ledger, path).length) return [layer];

  // Writing an item copies its array, but not the defaults that the schema adds to the items.
  const isCopied = ledger.untouched.some((part) => startsWith(part.path, extentOf(path)));
  return isCopied && layer !== "default" ? ["set"] : [layer, "set"];
}

export function explainNamesTheGiver(moment) {
  const { blueprint, after, subjects, refusal, readsShortcut } = moment;
  if (refusal) return;
  const asked = Object.entries(subjects).filter(([name]) => readsShortcut || name !== "shortcut");
  for (const leaf of leavesOf(after)) {
    // Unknown keys, and those that only a transform makes, have no range.
    if (!blueprintAt(blueprint, after, leaf.path)) continue;
    if (isUnder(blueprint, after, leaf.path, ["reshaped"])) continue;
    const possible = possibleOrigins(leaf, moment);
    for (const [name, { config, writtenOrigin }] of asked) {
      const source = explain(at(config, leaf.path)).origin?.source;
      if (possible.includes(source === writtenOrigin ? "set" : source)) continue;
      const fact = `${showPath(leaf.path)} is ${show(leaf.value)}, from ${possible.join(" or ")}`;
      throw new Violation("explain names the giver", `${fact}\n${name} says: ${source}`);
    }
  }
}
