import { ConfigLoadError, type Origin, type Shape } from "@valiconf/core";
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
  secretsAt,
  secretsOf,
  type Task,
  valueAt,
  withIndexes,
} from "@valiconf/core/loader";
import { type Loader, warn } from "../loader/loader.ts";
import { type Moved, moveOldKeys } from "../renaming/move-old-keys.ts";
import { type OldUse, oldUsesOf } from "../renaming/old-uses.ts";
import type { Content, Place, Source, Stored, TextValue } from "../source.ts";
import { takesObject } from "../text/match.ts";
import { knownPaths } from "../text/names.ts";
import type { Placed } from "../text/place.ts";
import { deprecatedKeys } from "./deprecated-keys.ts";
import { layTexts, type PartialLayer } from "./lay-texts.ts";
import { type Misreading, revive } from "./revive.ts";

/** Past this many unknown keys or names, the rest are only counted. */
export const MOST_WARNINGS = 100;

/** A variable or flag that matches nothing in the schema. */
interface UnmatchedName {
  origin: Origin;
  guess: string | undefined;
}

/** A source's content as typed data, with what was wrong in it. */
interface Interpreted {
  data: unknown;
  origin: Layer["origin"];
  misreadings: Misreading[];
  secrets?: Layer["secrets"];
  unmatched: UnmatchedName[];
  /** The texts that could not be read, and have stand-ins. */
  unread: Placed[];
  /** Set if it had old keys, which are no longer in `data`. */
  moved: Moved | undefined;
  oldUses: OldUse[];
}

export interface SourceLayer extends Interpreted, Layer {
  /** The input under it, when it was interpreted. */
  lower: unknown;
  /** What a store keeps beside its data. */
  marker: Omit<Stored, "data">;
}

export function* interpret(
  loader: Loader,
  source: Source,
  content: Content,
  lower: unknown,
): Task<Interpreted> {
  const { shape, options } = loader;
  const { texts = [] } = content;
  const laid: Placed[] = [];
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

function* withCurrentNames(loader: Loader, layer: PartialLayer): Task<Moved | undefined> {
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

function startLayer(source: Source, content: Content, laid: Placed[]): PartialLayer {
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

function withGuesses(
  texts: TextValue[],
  source: Source,
  shape: Shape,
  known: unknown,
): UnmatchedName[] {
  const names = knownPaths(shape, known).flatMap((keys) => source.nameFor?.(keys) ?? []);
  return texts.map(({ origin, name = [] }, index) => {
    const typed = origin?.name ?? name.join(".");
    return {
      origin: { source: source.name, ...origin, name: typed },
      guess: index < MOST_WARNINGS ? nearest(typed, names) : undefined,
    };
  });
}
