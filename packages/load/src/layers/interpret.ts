import { ConfigLoadError, type Origin, type Shape } from "@valiconf/core";
import {
  copyInput,
  isOpaque,
  isPlain,
  type Keys,
  type Layer,
  merge,
  nearest,
  pathId,
  type Task,
  valueAt,
} from "@valiconf/core/loader";
import type { BuiltInText } from "../built-in-source.ts";
import { type Loader, warn } from "../loader/loader.ts";
import type { Content, Place, Source, Stored, TextValue } from "../source.ts";
import { takesObject } from "../text/match.ts";
import { knownPaths } from "../text/names.ts";
import { layTexts, type PartialLayer } from "./lay-texts.ts";
import { createHolder } from "./put.ts";
import { type Misreading, revive } from "./revive.ts";

/** Past this many unknown keys or names, the rest are only counted. */
export const MOST_WARNINGS = 100;

/** A variable or flag that matches nothing in the schema. */
interface UnmatchedName {
  origin: Origin;
  guess: string | undefined;
}

type LaidText = [keys: Keys, entry: BuiltInText];

/** A source's content as typed data, with what was wrong in it. */
interface Interpreted {
  data: unknown;
  origin: Layer["origin"];
  misreadings: Misreading[];
  secrets?: Layer["secrets"];
  unmatched: UnmatchedName[];
  /** The texts that could not be read, and have stand-ins. */
  unread: LaidText[];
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
  const laid: LaidText[] = [];
  const layer = startLayer(source, content, laid);
  const { origin, misreadings, secrets } = layer;
  layer.data = copyInput(content.data, [], origin, options.maxDepth);
  checkTopLevel(layer, shape);
  if (texts.length) layer.data ??= createHolder();
  const left = texts.length ? yield* layTexts(loader, source, texts, layer, lower) : [];
  const data = yield* revive(layer.data, shape, lower, misreadings);
  for (const [keys, { warning, warningIfText }] of laid) {
    if (warning) warn(loader, warning, origin(keys));
    if (warningIfText && typeof valueAt(data, keys) === "string") {
      warn(loader, warningIfText, origin(keys));
    }
  }
  const unread = laid.filter(([, entry]) => entry.fail);
  const unused = left.filter((entry) => !entry.optional);
  const unmatched = unused.length
    ? withGuesses(unused, source, shape, merge(lower, data, shape))
    : [];
  return { data, origin, misreadings, secrets, unmatched, unread };
}

/** Where the values of a content stand, if it has no texts. */
export function originsOf(source: Source, content: Content): Layer["origin"] {
  return (keys) => ({ source: source.name, ...content.origin?.(keys) });
}

function startLayer(source: Source, content: Content, laid: LaidText[]): PartialLayer {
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
    credit(keys, entry) {
      laid.push([keys, entry]);
      const { origin } = entry;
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
