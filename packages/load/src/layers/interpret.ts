import {
  admit,
  ConfigLoadError,
  dataLayer,
  type Fault,
  formatPath,
  isContainer,
  isOpaque,
  isPlain,
  type Keys,
  type Layer,
  nearest,
  type Origin,
  type Store,
  shapeAt,
  type Task,
  valueAt,
} from "@valiconf/core/internal";
import type { Content, Place, Source, Text } from "../source.ts";
import { choose, type Placed } from "../text/choose.ts";
import { createMatcher, takesObject } from "../text/match.ts";
import { knownPaths } from "../text/names.ts";
import { merge } from "./merge.ts";
import { createHolder, putAt } from "./put.ts";
import { revive } from "./revive.ts";

/** A variable or flag that matches nothing in the schema. */
export interface Stray {
  origin: Origin;
  guess: string | undefined;
}

/** A source's content as typed data, with what was wrong in it. */
export interface Interpreted extends Layer {
  data: unknown;
  faults: Fault[];
  strays: Stray[];
}

export function* interpret(
  store: Store,
  source: Source,
  content: Content,
  lower: unknown,
): Task<Interpreted> {
  const { shape } = store;
  const places = new Map<string, Place>();
  const origin = (keys: Keys): Origin => {
    let place: Place | undefined;
    for (let depth = keys.length; depth && !place; depth--)
      place = places.get(keys.slice(0, depth).join("\0"));
    return { source: source.name, ...(place ?? content.origin?.(keys)) };
  };
  let data = admit(store, content.data, [], origin);
  if (data !== undefined && !isPlain(data) && (takesObject(shape) || isOpaque(shape))) {
    // A higher layer would otherwise replace it without a word.
    const found = Array.isArray(data) ? "a list" : "a single value";
    throw new ConfigLoadError(
      `expected keys and values at the top level, found ${found}`,
      origin([]),
    );
  }

  const faults: Fault[] = [];
  let pending = content.texts ?? [];
  if (pending.length) data ??= createHolder();
  // With no description, a union's keys show only once its tag has been placed.
  for (let pass = isOpaque(shape) ? 2 : 1; pass > 0 && pending.length; pass--) {
    const known = merge(lower, data, shape, []);
    const [placed, unmatched] = yield* place(pending, store, known, source);
    const flagged = new Set<string>();
    for (const item of placed.sort((a, b) => a.keys.length - b.keys.length)) {
      const { entry, keys } = item;
      const id = keys.join("\0");
      let value = yield* choose(item, shape, known);
      const earlier = flagged.has(id) && valueAt(data, keys);
      if (Array.isArray(earlier) && Array.isArray(value)) value = [...earlier, ...value];
      if (entry.flag) flagged.add(id);
      if (entry.origin) {
        for (let depth = 1; depth <= keys.length; depth++)
          places.set(keys.slice(0, depth).join("\0"), entry.origin);
      }
      if (entry.optional && item.shape && takesObject(item.shape) && !isContainer(value)) continue;
      if (keys.includes("__proto__"))
        admit(store, JSON.parse('{"__proto__":0}'), [], () => origin(keys));
      putAt(data, keys, admit(store, value, keys, origin));
      // A coercing schema would take any text for true.
      if (item.shape?.kind === "boolean" && typeof value === "string") {
        faults.push({ keys, rule: "type", expected: "boolean", actual: value });
      }
    }
    pending = unmatched;
  }
  data = revive(data, shape, [], faults);

  const unused = pending.filter((entry) => !entry.optional);
  const paths = unused.length ? knownPaths(shape, merge(lower, data, shape, [])) : [];
  const names = paths.flatMap((keys) => source.nameFor?.(keys) ?? []);
  const strays = unused.map(({ origin, name = [] }) => {
    const typed = origin?.name ?? name.join(".");
    return {
      origin: { source: source.name, ...origin, name: typed },
      guess: nearest(typed, names),
    };
  });
  return { ...dataLayer(data, origin), data, faults, strays };
}

function* place(
  texts: readonly Text[],
  { shape }: Store,
  known: unknown,
  source: Source,
): Task<[Placed[], Text[]]> {
  const match = createMatcher(shape, known);
  const placed: Placed[] = [];
  const unmatched: Text[] = [];
  for (const text of texts) {
    let best: (Placed & { invented: number }) | undefined;
    for (
      let entry: Text | undefined = text;
      entry && best?.invented !== 0;
      entry = entry.otherwise
    ) {
      const origin = { source: source.name, ...entry.origin };
      const [fit, rival] = entry.path
        ? [{ keys: entry.path, shape: shapeAt(shape, entry.path, known), invented: 0 }]
        : yield* match(entry.name ?? [], entry.optional);
      if (fit && rival) {
        const exact = [fit, rival].map(({ keys }) => source.nameFor?.(keys, true));
        const remedy =
          exact[0] === exact[1] ? "rename one of the keys" : `write ${exact.join(" or ")}`;
        const both = `${formatPath(fit.keys)} and ${formatPath(rival.keys)}`;
        throw new ConfigLoadError(`the name fits both ${both}: ${remedy}`, origin);
      }
      // `TOKENS_A_FILE` is the file of "a" sooner than a new record key "a_file".
      if (fit && (!best || fit.invented <= best.invented)) best = { ...fit, entry };
    }
    if (best) placed.push(best);
    else unmatched.push(text);
  }
  return [placed, unmatched];
}
