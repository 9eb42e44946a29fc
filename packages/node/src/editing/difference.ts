import { type Container, equal } from "@valiconf/core/loader";
import type { Spot } from "./outline.ts";

/** What must happen to the members of one object or array. */
export interface Difference {
  kept: [spot: Spot, before: unknown, after: unknown][];
  removed: Set<Spot>;
  /** `key` is `undefined` in an array. */
  added: [key: string | undefined, value: unknown][];
  /** The member that the added ones follow, or `undefined` if they come first. */
  previous: Spot | undefined;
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
    const kept: Difference["kept"] = [];
    for (const [index, spot] of members.entries()) {
      if (index < paired) kept.push([spot, before[index], after[index]]);
      // An item that stays as it is may still hold an alias of something that does not.
      else if (index >= before.length - tail) kept.push([spot, before[index], before[index]]);
    }
    return {
      kept,
      removed: new Set(members.slice(paired, before.length - tail)),
      added: after.slice(paired, after.length - tail).map((value) => [undefined, value]),
      previous: members[paired - 1],
    };
  }
  const own = members.filter((spot) => !spot.yaml?.isMerge);
  const written = new Set(own.map(({ key }) => key));
  const stays = ({ key }: Spot): boolean => Object.hasOwn(after, key);
  return {
    kept: own.filter(stays).map((spot) => [spot, before[spot.key], after[spot.key]]),
    removed: new Set(own.filter((spot) => !stays(spot))),
    added: Object.entries(after).filter(([key]) => !written.has(key)),
    previous: members.at(-1),
  };
}
