import type { Origin } from "@valiconf/core";
import { formatPath, type Keys, pathId, valueAt, withIndexes } from "@valiconf/core/loader";
import type { MatchedText } from "../matching/match-texts.ts";
import type { Source } from "../source.ts";
import { parentsOf } from "../sources/paths.ts";
import type { Moved, OldKey } from "./move-old-keys.ts";
import { isSingle, type Renames, stepsOf } from "./renames.ts";

/** One use of an old name: a key in a file, a variable or a flag. */
export interface OldUse extends OldKey {
  origin: Origin;
  /** The variable or flag to write in its place. */
  newName: string | undefined;
  isConverted: boolean;
  /** Says what to write. */
  warning: string;
}

export function oldUsesOf(
  { oldKeys, given }: Pick<Moved, "oldKeys" | "given">,
  texts: readonly MatchedText[],
  source: Source,
  origin: (keys: Keys) => Origin,
  renames: Renames,
): OldUse[] {
  const named = texts.filter(({ entry }) => source.nameFor && entry.origin?.name);
  const byPath = new Map(oldKeys.map((oldKey) => [pathId(oldKey.from), oldKey]));
  /** A section may be given by several variables, each of which has a new name. */
  const variablesOf = new Map<OldKey, MatchedText[]>();
  for (const text of named) {
    const { givenAt = [] } = text;
    const above = [...parentsOf(givenAt), givenAt].flatMap(
      (keys) => byPath.get(pathId(keys)) ?? [],
    );
    for (const oldKey of above) if (!variablesOf.has(oldKey)) variablesOf.set(oldKey, []);
    const owner = above.find(({ isIgnored }) => isIgnored) ?? above[0];
    if (owner) variablesOf.get(owner)?.push(text);
  }

  return oldKeys.flatMap((oldKey) => {
    const own = variablesOf.get(oldKey);
    // Nobody has typed a flag's default.
    const typed = own?.filter(({ entry }) => !entry.isDefault);
    const uses = typed?.map(({ givenAt = [], keys }) => ({ ...oldKey, from: givenAt, to: keys }));
    return (uses ?? [oldKey]).map((use): OldUse => {
      const place = origin(use.from);
      // Who wrote `__` between the keys may have needed it.
      const isExact = place.name?.includes("__");
      const name = uses ? source.nameFor?.(use.to, isExact) : undefined;
      const namesFile = place.name?.endsWith("_FILE") && !/file$/i.test(`${use.from.at(-1)}`);
      const newName = name && name !== place.name ? name + (namesFile ? "_FILE" : "") : undefined;
      const isConverted = stepsOf(renames, use.from, isSingle(valueAt(given, use.from))).some(
        ([{ convert }]) => convert,
      );
      const [from, to] = [use.from, use.to].map((keys) => formatPath(withIndexes(keys, given)));
      const warning = wording(use, from as string, newName ?? (to as string), isConverted);
      return { ...use, origin: place, newName, isConverted, warning };
    });
  });
}

function wording(use: OldKey, from: string, to: string, isConverted: boolean): string {
  if (use.message !== undefined) return `${from} is obsolete, and is ignored: ${use.message}`;
  if (use.rival)
    return `${from} and ${formatPath(use.rival)} have both been renamed to ${to}: write that in their place, with the value that you want`;
  if (use.isIgnored) return `${from} is ignored, as its new name ${to} is set too: remove it`;
  return `${from} has been renamed: write ${to} instead${isConverted ? ", and convert the value" : ""}`;
}
