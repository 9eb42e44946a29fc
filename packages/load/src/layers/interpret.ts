import { ConfigLoadError, type Shape } from "@valiconf/core";
import {
  copyInput,
  createHolder,
  formatPath,
  holdsSecrets,
  isContainer,
  isOpaque,
  isPlain,
  type Keys,
  type Layer,
  merge,
  nearest,
  pathId,
  type RawIssue,
  secretsAt,
  secretsOf,
  type Task,
  unknownKeyIssue,
  valueAt,
  withIndexes,
} from "@valiconf/core/loader";
import { revive } from "../conversion/revive-types.ts";
import { knownPaths } from "../names/key-names.ts";
import { takesObject } from "../names/match-name.ts";
import type { MatchedText } from "../names/match-texts.ts";
import { type Moved, moveOldKeys } from "../renaming/move-old-keys.ts";
import { oldUsesOf } from "../renaming/old-uses.ts";
import type { Content, Place, Source, TextValue } from "../source.ts";
import { deprecatedKeys } from "./deprecated-keys.ts";
import { layTexts, type PartialLayer } from "./lay-texts.ts";
import { type Interpreted, type Interpreter, warn } from "./source-layer.ts";

/** Past this many unknown keys or names, the rest are only counted. */
export const MOST_WARNINGS = 100;

export function* interpret(
  loader: Interpreter,
  source: Source,
  content: Content,
  lower: unknown,
): Task<Interpreted> {
  const { shape, options } = loader;
  const { texts = [] } = content;
  const laid: MatchedText[] = [];
  const layer = startLayer(source, content, laid);
  const { misreadings, secrets } = layer;
  layer.data = copyInput(content.data, [], layer.origin, options.maxDepth);
  checkTopLevel(layer, shape);
  if (texts.length) layer.data ??= createHolder();
  const left = texts.length ? yield* layTexts(loader, source, texts, layer, lower) : [];

  const moved = yield* withCurrentNames(loader, layer);
  const origin: Layer["origin"] = (keys) => layer.origin(moved?.sourcePath(keys) ?? keys);
  const oldUses = moved ? oldUsesOf(moved, laid, source, layer.origin, loader.renames) : [];
  for (const use of oldUses) warn(loader, use.warning, use.origin, [formatPath(use.to)]);

  const data = yield* revive(layer.data, shape, lower, misreadings);
  for (const keys of deprecatedKeys(data, shape, lower)) {
    const path = formatPath(withIndexes(keys, data));
    warn(loader, `${path} is deprecated`, origin(keys), [path]);
  }
  for (const { keys, entry } of laid) {
    const isText = typeof valueAt(data, keys) === "string";
    if (entry.warning) warn(loader, entry.warning, origin(keys));
    if (entry.warningIfText && isText) warn(loader, entry.warningIfText, origin(keys));
  }
  const unread = laid.filter(({ entry, keys }) => entry.fail && valueAt(data, keys) !== undefined);
  const unused = left.filter((entry) => !entry.optional);
  const unmatched = unused.length
    ? withGuesses(unused, source, shape, merge(lower, data, shape))
    : [];
  return { data, origin, misreadings, secrets, unmatched, unread, moved, oldUses };
}

function* withCurrentNames(loader: Interpreter, layer: PartialLayer): Task<Moved | undefined> {
  const { data, origin, secrets } = layer;
  if (!loader.renames.length || !isContainer(data)) return undefined;
  const isSecret = (keys: Keys): boolean =>
    secrets.length > 0 || holdsSecrets(secretsAt(secretsOf(loader.store, "input"), keys));
  return yield* moveOldKeys({ data, root: loader.shape, origin, isSecret }, loader.renames);
}

/** Where the values of a content stand, if it has no texts. */
export function originsOf(source: Source, content: Content): Layer["origin"] {
  return (keys) => ({ source: source.name, ...content.origin?.(keys) });
}

function startLayer(source: Source, content: Content, laid: MatchedText[]): PartialLayer {
  const given = new Map<string, Place>();
  // An object that no one variable gave is credited to one of those inside it.
  const implied = new Map<string, Place>();
  return {
    data: undefined,
    misreadings: [],
    secrets: [],
    origin(keys) {
      let place: Place | undefined;
      for (let depth = keys.length; depth && !place; depth--) {
        place = given.get(pathId(keys.slice(0, depth)));
      }
      place ??= implied.get(pathId(keys)) ?? content.origin?.(keys);
      return { source: source.name, ...place };
    },
    credit(text) {
      laid.push(text);
      const keys = text.givenAt ?? text.keys;
      const { origin } = text.entry;
      if (!origin) return;
      given.set(pathId(keys), origin);
      for (let depth = 1; depth < keys.length; depth++) {
        implied.set(pathId(keys.slice(0, depth)), origin);
      }
    },
  };
}

/** A higher layer would otherwise replace a list or a single value without a word. */
function checkTopLevel({ data, origin }: PartialLayer, shape: Shape): void {
  if (data === undefined || isPlain(data) || !(takesObject(shape) || isOpaque(shape))) return;
  const found = Array.isArray(data) ? "a list" : "a single value";
  throw new ConfigLoadError(
    `expected keys and values at the top level, found ${found}`,
    origin([]),
  );
}

function withGuesses(texts: TextValue[], source: Source, shape: Shape, known: unknown): RawIssue[] {
  const names = knownPaths(shape, known).flatMap((keys) => source.nameFor?.(keys) ?? []);
  return texts.map(({ origin, name = [] }, index) => {
    const typed = origin?.name ?? name.join(".");
    const guess = index < MOST_WARNINGS && nearest(typed, names);
    return {
      ...unknownKeyIssue([typed], undefined),
      message: `matches nothing in the schema${guess ? `, did you mean ${guess}?` : ""}`,
      origin: { source: source.name, ...origin, name: typed },
    };
  });
}
