import { type Container, equal } from "@valiconf/core/loader";
import type { Spot } from "./outline.ts";

/** What must happen to the members of one object or array. */
export interface Difference {
  kept: [spot: Spot, before: unknown, after: unknown][];
  removed: Set<Spot>;
  /** `key` is `undefined` in an array. */
  added: [key: string | undefined, value: unknown][];
  /** The member that the added ones follow, or `undefined` if they come first. */
  anchor: Spot | undefined;
}

export function differenceOf({ members }: Spot, before: Container, after: Container): Difference {
  if (Array.isArray(before) && Array.isArray(after)) {
    // Matching the tails first leaves each comment with its item when one is put in or taken out.
    let tail = 0;
    const shorter = Math.min(before.length, after.length);
    while (
      tail < shorter &&
      before.length !== after.length &&
      equal(before.at(-1 - tail), after.at(-1 - tail))
    )
      tail++;
    const paired = shorter - tail;
    return {
      kept: members.slice(0, paired).map((spot, index) => [spot, before[index], after[index]]),
      removed: new Set(members.slice(paired, before.length - tail)),
      added: after.slice(paired, after.length - tail).map((value) => [undefined, value]),
      anchor: members[paired - 1],
    };
  }
  const written = new Set(members.map(({ key }) => key));
  // A YAML merge key is a member with no value of its own.
  const stays = ({ key }: Spot): boolean =>
    Object.hasOwn(after, key) || !Object.hasOwn(before, key);
  const isNew = (key: string): boolean =>
    !written.has(key) && !(Object.hasOwn(before, key) && equal(before[key], after[key]));
  return {
    kept: members.filter(stays).map((spot) => [spot, before[spot.key], after[spot.key]]),
    removed: new Set(members.filter((spot) => !stays(spot))),
    added: Object.entries(after).filter(([key]) => isNew(key)),
    anchor: members.at(-1),
  };
}
