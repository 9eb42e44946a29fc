import {
  admit,
  ConfigLoadError,
  dataLayer,
  isOpaque,
  isPlain,
  type Layer,
  nearest,
  type Origin,
  type Shape,
  type Store,
  type Task,
} from "@valiconf/core/internal";
import type { Content, Place, Source, TextValue } from "../source.ts";
import { takesObject } from "../text/match.ts";
import { knownPaths } from "../text/names.ts";
import { type Draft, layTexts } from "./lay-texts.ts";
import { merge } from "./merge.ts";
import { createHolder } from "./put.ts";
import { type Misreading, revive } from "./revive.ts";

/** A variable or flag that matches nothing in the schema. */
export interface Stray {
  origin: Origin;
  guess: string | undefined;
}

/** A source's content as typed data, with what was wrong in it. */
export interface Interpreted extends Layer {
  data: unknown;
  faults: Misreading[];
  strays: Stray[];
}

export function* interpret(
  store: Store,
  source: Source,
  content: Content,
  lower: unknown,
): Task<Interpreted> {
  const { shape } = store;
  const { texts = [] } = content;
  const draft = startDraft(source, content);
  const { origin, faults } = draft;
  draft.data = admit(store, content.data, [], origin);
  checkTopLevel(draft, shape);
  if (texts.length) draft.data ??= createHolder();
  const unmatched = texts.length ? yield* layTexts(store, source, texts, draft, lower) : [];
  const data = yield* revive(draft.data, shape, lower, faults);
  const unused = unmatched.filter((entry) => !entry.optional);
  const strays = unused.length
    ? straysOf(unused, source, shape, merge(lower, data, shape, []))
    : [];
  return { ...dataLayer(data, origin), data, faults, strays };
}

function startDraft(source: Source, content: Content): Draft {
  const given = new Map<string, Place>();
  // An object that no one variable gave is credited to one of those inside it.
  const implied = new Map<string, Place>();
  return {
    data: undefined,
    faults: [],
    origin(keys) {
      let place: Place | undefined;
      for (let depth = keys.length; depth && !place; depth--) {
        place = given.get(keys.slice(0, depth).join("\0"));
      }
      place ??= implied.get(keys.join("\0")) ?? content.origin?.(keys);
      return { source: source.name, ...place };
    },
    credit(keys, { origin }) {
      if (!origin) return;
      given.set(keys.join("\0"), origin);
      for (let depth = 1; depth < keys.length; depth++) {
        implied.set(keys.slice(0, depth).join("\0"), origin);
      }
    },
  };
}

/** A higher layer would otherwise replace a list or a single value without a word. */
function checkTopLevel({ data, origin }: Draft, shape: Shape): void {
  if (data === undefined || isPlain(data) || !(takesObject(shape) || isOpaque(shape))) return;
  const found = Array.isArray(data) ? "a list" : "a single value";
  throw new ConfigLoadError(
    `expected keys and values at the top level, found ${found}`,
    origin([]),
  );
}

function straysOf(texts: TextValue[], source: Source, shape: Shape, known: unknown): Stray[] {
  const names = knownPaths(shape, known).flatMap((keys) => source.nameFor?.(keys) ?? []);
  return texts.map(({ origin, name = [] }) => {
    const typed = origin?.name ?? name.join(".");
    return {
      origin: { source: source.name, ...origin, name: typed },
      guess: nearest(typed, names),
    };
  });
}
