// What YAML's aliases and merge keys stand for.
import { equal, isPlain } from "@valiconf/core/loader";
import { oldPlaces } from "@valiconf/load";
import type { Spot } from "./outline.ts";
import { Verbatim } from "./render.ts";

const knownInherited = new WeakMap<Spot, Map<string, Spot>>();
const knownMembers = new WeakMap<Spot, Map<string, Spot>>();

function resolved(spot: Spot): Spot {
  return spot.yaml?.target ?? spot;
}

/** The mappings or aliases that a `<<` key names. The first that has a key wins. */
export function sourcesOf(merge: Spot): Spot[] {
  return merge.yaml?.isList ? merge.members : [merge];
}

/** The members that come through `<<`, whether or not they are overridden. */
export function inheritedBy(spot: Spot): Map<string, Spot> {
  const known = knownInherited.get(spot);
  if (known) return known;
  const inherited = new Map<string, Spot>();
  knownInherited.set(spot, inherited);
  const merges = resolved(spot).members.filter(({ yaml }) => yaml?.isMerge);
  for (const source of merges.map(resolved).flatMap(sourcesOf)) {
    for (const [key, member] of membersOf(source))
      if (!inherited.has(key)) inherited.set(key, member);
  }
  return inherited;
}

/** Where each member's value is written, through aliases and merges. */
export function membersOf(spot: Spot): Map<string, Spot> {
  const target = resolved(spot);
  let members = knownMembers.get(target);
  if (!members) {
    members = new Map(inheritedBy(target));
    for (const member of target.members) if (!member.yaml?.isMerge) members.set(member.key, member);
    knownMembers.set(target, members);
  }
  return members;
}

/** The value that a spot has in the text as it is. */
export function valueIn(spot: Spot): unknown {
  const { style, members, yaml } = resolved(spot);
  if (!style) return yaml?.scalar;
  if (yaml?.isList) return members.map(valueIn);
  return Object.fromEntries([...membersOf(spot)].map(([key, member]) => [key, valueIn(member)]));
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
  const { style, start, end, members, yaml } = resolved(spot);
  if (yaml?.isList && Array.isArray(value)) {
    const places = oldPlaces(members.map(valueIn), value);
    return value.map((item, at) => spelledAs(item, members[places[at] ?? -1], text, true));
  }
  if (style && isPlain(value)) {
    const spelled = (key: string): unknown => spelledAs(value[key], membersOf(spot).get(key), text);
    return Object.fromEntries(Object.keys(value).map((key) => [key, spelled(key)]));
  }
  if (style || !equal(value, yaml?.scalar)) return value;
  const spelling = text.slice(start, end);
  const fitsAnywhere = /^("[^\r\n]*|'[^\r\n]*|[^\s,[\]{}|>]*)$/.test(spelling);
  if (!fitsAnywhere || (inList && !spelling)) return value;
  const tag = yaml?.tag ? `${text.slice(yaml.tag.start, yaml.tag.end)} ` : "";
  return new Verbatim(tag + spelling);
}
