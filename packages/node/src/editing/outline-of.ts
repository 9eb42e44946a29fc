import type { Document } from "@valiconf/load";
import { outlineJson } from "../formats/json.ts";
import type { Spot } from "../formats/outline.ts";
import { outlineToml } from "../formats/toml.ts";
import { outlineYaml } from "../formats/yaml.ts";
import type { StoreFormat } from "./render.ts";

/** Each JSON document's outline. Making one costs more than all the rest of a saved write. */
const outlines = /* @__PURE__ */ new WeakMap<Document, Spot | undefined>();

export function outlineOf(document: Document, format: StoreFormat): Spot | undefined {
  if (format === "toml") return outlineToml(document);
  if (format === "yaml") return outlineYaml(document);
  if (!outlines.has(document)) outlines.set(document, outlineJson(document));
  return outlines.get(document);
}

const SINGLE_VALUE = /^(?:[\w.+-]+|"[^"\\\r\n]*")$/;

/** Hands the outline on to the edited document, if only one single value differs between the two. */
export function passOnOutline(old: Document, edited: Document): void {
  const root = outlines.get(old);
  const growth = edited.text.length - old.text.length;
  const spot = root && firstChanged(root, old.text, edited.text);
  if (!spot || spot.style) return;
  const isRestSame = edited.text.slice(spot.end + growth) === old.text.slice(spot.end);
  if (!isRestSame || !SINGLE_VALUE.test(edited.text.slice(spot.start, spot.end + growth))) return;
  shift(root, spot.end, growth);
  outlines.delete(old);
  outlines.set(edited, root);
}

/** The innermost value at which two texts start to differ. */
function firstChanged(root: Spot, before: string, after: string): Spot {
  let at = 0;
  while (at < before.length && before.charCodeAt(at) === after.charCodeAt(at)) at++;
  const within = (spot: Spot): Spot => {
    const member = spot.members.find(({ start, end }) => start <= at && at <= end);
    return member ? within(member) : spot;
  };
  return within(root);
}

function shift(spot: Spot, from: number, by: number): void {
  if (spot.end < from) return;
  if (spot.head >= from) spot.head += by;
  if (spot.start >= from) spot.start += by;
  spot.end += by;
  for (const member of spot.members) shift(member, from, by);
}
