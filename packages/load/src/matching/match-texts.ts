import { ConfigLoadError, type Shape } from "@valiconf/core";
import { formatPath, type Keys, pathId, shapeAt, type Task } from "@valiconf/core/loader";
import type { Source, TextValue } from "../source.ts";
import { failAt } from "../sources/document.ts";
import { createMatcher, type Fit, type Matcher } from "./match-name.ts";

/** A text that has found its path in the schema. */
export interface MatchedText {
  entry: TextValue;
  keys: Keys;
  /** Where its source has it, if that may be an old path. */
  givenAt?: Keys;
  shape: Shape | undefined;
  /** The earlier uses of the same flag. */
  repeats: TextValue[];
}

type Namer = Pick<Source, "name" | "nameFor">;

/** Finds each text's path. Parents come first, so that a longer name refines a shorter one. */
export function* matchTexts(
  texts: readonly TextValue[],
  root: Shape,
  known: unknown,
  source: Namer,
  currentPath: (keys: Keys) => Keys = (keys) => keys,
): Task<{ matched: MatchedText[]; unmatched: TextValue[] }> {
  const match = preferringCurrent(createMatcher(root, known), currentPath);
  const byPath = new Map<string, MatchedText>();
  const unmatched: TextValue[] = [];
  for (const text of texts) {
    const found = text.path
      ? { entry: text, keys: text.path, shape: shapeAt(root, text.path, known) }
      : yield* matchByName(text, match, source);
    if (!found) {
      unmatched.push(text);
      continue;
    }
    const id = pathId(found.keys);
    const earlier = byPath.get(id);
    if (earlier && isFileOf(earlier.entry, text)) {
      const reason = `${earlier.entry.origin?.name} is set too: keep only one of them`;
      const fail = failAt({ source: source.name, ...text.origin });
      found.entry = { ...found.entry, text: () => fail(reason) };
    } else if (earlier && isSpeltExactly(earlier) && !text.flag && !text.path) continue;
    const repeats = earlier && text.flag ? earlier.repeats : [];
    if (earlier && text.flag) repeats.push(earlier.entry);
    byPath.set(id, { ...found, repeats });
  }
  return { matched: [...byPath.values()].sort((a, b) => a.keys.length - b.keys.length), unmatched };
}

/** `DB_URL` fits both `dbUrl` and the `db.url` that it became, and then it is no old name. */
function preferringCurrent(match: Matcher, currentPath: (keys: Keys) => Keys): Matcher {
  return function* (entry) {
    const fits = yield* match(entry);
    const current = fits.filter(({ keys }) => pathId(currentPath(keys)) === pathId(keys));
    const byTarget = new Map(fits.map((fit) => [pathId(currentPath(fit.keys)), fit]));
    return current.length ? current : [...byTarget.values()];
  };
}

/** Whether the two are `NAME`, and `NAME_FILE` or `NAME__FILE`. Windows has them in any case. */
function isFileOf(plain: TextValue, file: TextValue): boolean {
  const stem = /^(.+?)_+FILE$/.exec(file.origin?.name?.toUpperCase() ?? "")?.[1];
  return !!stem && stem === plain.origin?.name?.toUpperCase();
}

/** Of `HTTP_PROXY` and `http_proxy`, the one that is spelt as the key wins. */
function isSpeltExactly({ entry, keys }: MatchedText): boolean {
  return entry.name?.join("_") === keys.join("_");
}

function* matchByName(
  text: TextValue,
  match: Matcher,
  source: Namer,
): Task<(Fit & { entry: TextValue }) | undefined> {
  let best: (Fit & { entry: TextValue }) | undefined;
  for (let entry: TextValue | undefined = text; entry; entry = entry.otherwise) {
    const [fit, rival] = yield* match(entry);
    if (rival && entry.optional && entry.text === "" && !entry.flag) return undefined;
    if (fit && rival) throw ambiguity(entry, [fit.keys, rival.keys], source);
    // `TOKENS_A_FILE` is the file of "a" sooner than a new record key "a_file".
    if (fit && (!best || fit.invented <= best.invented)) best = { ...fit, entry };
    if (best?.invented === 0) break;
  }
  return best;
}

function ambiguity(entry: TextValue, paths: Keys[], source: Namer): ConfigLoadError {
  const exact = paths.map((keys) => source.nameFor?.(keys, true));
  const remedy = exact[0] === exact[1] ? "rename one of the keys" : `write ${exact.join(" or ")}`;
  const reason = `the name fits both ${paths.map(formatPath).join(" and ")}: ${remedy}`;
  return new ConfigLoadError(reason, { source: source.name, ...entry.origin });
}
