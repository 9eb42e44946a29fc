// Each layer takes its numbers and words from a range of its own, so a leaf tells who gave it.
import { isContainer, mapValues } from "../../../auto/test/invariant/blueprint.ts";

const LAYERS = ["default", "initial", "low", "high", "set"];
const TAGS = ["x", "y"];

export const SOURCE_NAMES = ["low", "high"];

/** Moves a generated input into a layer's range. What is not moved is in the defaults' range. */
export function inRangeOf(layer, value) {
  if (Array.isArray(value)) return value.map((item) => inRangeOf(layer, item));
  if (isContainer(value)) return mapValues(value, (item) => inRangeOf(layer, item));
  // An odd number can be found again after any count of doublings.
  if (typeof value === "number" && value >= 0) return LAYERS.indexOf(layer) * 1000 + value * 2 + 1;
  if (typeof value === "string" && value && !TAGS.includes(value)) return `${value}-${layer}`;
  return value;
}

/** The layer whose range holds an output, or `undefined` for a tag, `null` or a container. */
export function layerOf(value) {
  if (typeof value === "number") return layerOfNumber(value);
  if (typeof value !== "string" || TAGS.includes(value)) return undefined;
  return value.split("-")[1] ?? "default";
}

function layerOfNumber(number) {
  if (number < 1000) return "default";
  return number % 2 === 0 ? layerOfNumber(number / 2) : LAYERS[Math.floor(number / 1000)];
}

export const isLowerLayer = (layer) => layer === "initial" || SOURCE_NAMES.includes(layer);
