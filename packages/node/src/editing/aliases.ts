// What YAML's aliases and merge keys stand for.
import { equal, isPlain } from "@valiconf/core/loader";
import { oldPlaces } from "@valiconf/load";
import { resolved, type Spot, valueIn } from "../formats/outline.ts";
import { Verbatim } from "./render.ts";

/** The mappings or aliases that a `<<` key names. The first that has a key wins. */
export function sourcesOf(merge: Spot): Spot[] {
  return merge.isList ? merge.members : [merge];
}

/**
 * `value`, with the spelling of each scalar that `spot` has too. A schema may read `1.10` as text and
 * `no` as false, so a copy that said `1.1` or `"no"` would be another value.
 */
export function spelledAs(
  value: unknown,
  spot: Spot | undefined,
  text: string,
  inList = false,
): unknown {
  if (!spot?.yaml) return value;
  const { style, start, end, members, isList, byKey, scalar, yaml } = resolved(spot);
  if (isList && Array.isArray(value)) {
    const places = oldPlaces(valueIn(spot) as unknown[], value);
    return value.map((item, at) => spelledAs(item, members[places[at] ?? -1], text, true));
  }
  if (style && isPlain(value)) {
    const spelled = (key: string): unknown => spelledAs(value[key], byKey?.get(key), text);
    return Object.fromEntries(Object.keys(value).map((key) => [key, spelled(key)]));
  }
  if (style || !equal(value, scalar)) return value;
  const spelling = text.slice(start, end);
  const fitsAnywhere = /^("[^\r\n]*|'[^\r\n]*|[^\s,[\]{}|>]*)$/.test(spelling);
  if (!fitsAnywhere || (inList && !spelling)) return value;
  const tag = yaml?.tag ? `${text.slice(yaml.tag.start, yaml.tag.end)} ` : "";
  return new Verbatim(tag + spelling);
}
