// A line of a .env file replaces the same name in lower files, even if it is blank. Their reader sees to
// that. A renamed setting has two names, which only the loader can tell for one.
import { pathId, type Task } from "@valiconf/core/loader";
import type { MatchedText } from "../matching/match-texts.ts";
import type { Content, Source } from "../source.ts";
import { isOld, matchUnderAnyName } from "./old-texts.ts";
import { type OldUse, oldUsesOf } from "./old-uses.ts";
import { stepsOf } from "./renames.ts";
import type { Interpreter } from "./source-layer.ts";

interface Replacing {
  isReplaced?(text: MatchedText): boolean;
  /** The old names of the content's blank lines, which give no text. */
  oldUses: OldUse[];
}

export function* replacedLines(
  loader: Interpreter,
  source: Source,
  content: Content,
  lower: unknown,
): Task<Replacing> {
  const { renames } = loader;
  if (!renames.length || !content.lines) return { oldUses: [] };
  const lines = content.lines();
  const above = (yield* matchUnderAnyName(loader, lines.above, lower, source)).matched;
  const blank = (yield* matchUnderAnyName(loader, lines.blank, lower, source)).matched;

  const oldUses = blank.flatMap((text) => {
    const { keys: to, givenAt: from = to, entry } = text;
    const message = stepsOf(renames, from).at(-1)?.[0].message;
    if (!isOld(text) && message === undefined) return [];
    const oldKeys = [{ from, to, isIgnored: message !== undefined, message }];
    const origin = { source: source.name, ...entry.origin };
    return oldUsesOf({ oldKeys, given: undefined }, [text], source, () => origin, renames);
  });
  const replaced = new Set(above.map(lineId));
  return { isReplaced: (text) => replaced.has(lineId(text)), oldUses };
}

/** `NAME_FILE` is another line than `NAME`. */
function lineId({ keys, entry }: MatchedText): string {
  return pathId([...keys, String(entry.origin?.name?.endsWith("_FILE"))]);
}
