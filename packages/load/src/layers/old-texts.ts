// A variable or flag under an old name is matched to its old path, and read by the type that it will have.
import type { Shape } from "@valiconf/core";
import {
  anything,
  childShape,
  declaredKeys,
  isOpaque,
  type Keys,
  pathId,
  shapeAt,
  valueAt,
  withValue,
} from "@valiconf/core/loader";
import { type MatchedText, matchTexts } from "../matching/match-texts.ts";
import type { Source, TextValue } from "../source.ts";
import {
  agrees,
  currentPath,
  isSingle,
  movedPath,
  type Rename,
  type Renames,
  stepsOf,
} from "./renames.ts";
import type { Interpreter } from "./source-layer.ts";

export function* matchUnderAnyName(
  { shape, renames }: Interpreter,
  texts: readonly TextValue[],
  known: unknown,
  source: Source,
): ReturnType<typeof matchTexts> {
  if (!renames.length) return yield* matchTexts(texts, shape, known, source);
  const { matched, unmatched } = yield* matchTexts(
    texts,
    withOldPaths(shape, renames),
    withOldSections(known, renames),
    source,
    (keys) => currentPath(renames, keys),
  );
  return { matched: matched.map((text) => atCurrentPath(text, renames, shape, known)), unmatched };
}

export function isOld({ keys, givenAt = keys }: MatchedText): boolean {
  return pathId(keys) !== pathId(givenAt);
}

/** The schema with the old paths put back. It serves only to match names. */
export function withOldPaths(root: Shape, renames: Renames): Shape {
  function overlay(given: Shape | undefined, keys: Keys): Shape | undefined {
    const near = renames.filter(
      ({ from, becomesSection }) => !becomesSection && agrees(from, keys),
    );
    const own = near.find(({ from }) => from.length === keys.length);
    const shape = own ? oldShape(own, keys) : given;
    const oldKeys = near.flatMap(({ from }) => from[keys.length] ?? []);
    return oldKeys.length ? extended(shape, oldKeys, keys) : shape;
  }

  function oldShape(rename: Rename, keys: Keys): Shape | undefined {
    if (!rename.to) return anything;
    if (rename.convert) return rename.shape ?? { kind: "string" };
    return shapeAt(whole, movedPath(rename, keys));
  }

  function extended(shape: Shape | undefined, oldKeys: string[], keys: Keys): Shape {
    if (shape?.inner) return { ...shape, inner: extended(shape.inner, oldKeys, keys) };
    const named = oldKeys.filter((key) => key !== "*");
    if (isOpaque(shape)) return { ...(shape as Shape), keys: named };
    return {
      kind: shape?.child ? shape.kind : named.length ? "object" : "record",
      keys: [...(shape ? declaredKeys(shape) : []), ...named],
      default: shape?.default,
      validate: shape?.validate,
      child: (key) => overlay(childShape(shape, key), [...keys, key]),
    };
  }

  const whole = overlay(root, []) as Shape;
  return whole;
}

/** `known` with each renamed section under its old name too, so that its record keys can be matched. */
function withOldSections(known: unknown, renames: Renames): unknown {
  let result = known;
  for (const { from, to, convert } of renames) {
    if (!to || convert || from.includes("*") || valueAt(result, from) !== undefined) continue;
    result = withValue(result, from, valueAt(known, currentPath(renames, from)));
  }
  return result;
}

/** A text at the path that it will have. One that `convert` will get has the old setting's shape. */
function atCurrentPath(
  text: MatchedText,
  renames: Renames,
  root: Shape,
  known: unknown,
): MatchedText {
  const { text: written, parsed } = text.entry;
  const isValue = parsed === undefined ? !/^\s*\{/.test(`${written}`) : isSingle(parsed);
  const steps = stepsOf(renames, text.keys, isValue);
  const keys = currentPath(renames, text.keys, isValue);
  const [rename, path = []] = steps.find(([{ to, convert }]) => convert || !to) ?? [];
  const shape = rename
    ? shapeAt(rename.shape, path.slice(rename.from.length))
    : shapeAt(root, keys, text.entry.path && known);
  return { ...text, keys, shape, givenAt: text.keys };
}
