import {
  admit,
  type Fault,
  isContainer,
  isOpaque,
  type Keys,
  type Origin,
  type Shape,
  type Store,
  type Task,
} from "@valiconf/core/internal";
import type { Source, TextValue } from "../source.ts";
import { choose } from "../text/choose.ts";
import { takesObject } from "../text/match.ts";
import { type Placed, place } from "../text/place.ts";
import { probeObject } from "../text/probe.ts";
import { merge } from "./merge.ts";
import { putAt } from "./put.ts";

/** A layer while it is being made. */
export interface Draft {
  data: unknown;
  faults: Fault[];
  origin(keys: Keys): Origin;
  /** Notes which variable or flag gave a path. */
  credit(keys: Keys, entry: TextValue): void;
}

/** Converts `texts` and puts them into the draft's data. Returns those that match nothing. */
export function* layTexts(
  store: Store,
  source: Source,
  texts: readonly TextValue[],
  draft: Draft,
  lower: unknown,
): Task<TextValue[]> {
  const { shape } = store;
  const known = merge(lower, draft.data, shape, []);
  const { placed, unmatched } = yield* place(texts, shape, known, source);
  for (const item of placed) {
    const { entry, keys } = item;
    if (yield* isNamesake(item, shape, known)) continue;
    const value = yield* choose(item, shape, known);
    draft.credit(keys, entry);
    // A path is refused in the words used for data that holds the key.
    if (keys.includes("__proto__"))
      admit(store, { ["__proto__"]: 0 }, [], () => draft.origin(keys));
    putAt(draft.data, keys, admit(store, value, keys, draft.origin));
    if (wouldBeCoerced(item, value)) {
      draft.faults.push({ keys, rule: "type", expected: item.shape?.kind ?? "", actual: value });
    }
  }
  // With no description, a union's keys show only once its tag has been placed.
  if (!placed.length || !unmatched.length) return unmatched;
  return yield* layTexts(store, source, unmatched, draft, lower);
}

/** With no prefix, `USER=root` is another program's, and not meant for a `user` object. */
function* isNamesake({ entry, keys, shape }: Placed, root: Shape, known: unknown): Task<boolean> {
  if (!entry.optional || !shape || isContainer(entry.parsed)) return false;
  if (typeof entry.text === "string" && /^\s*\{/.test(entry.text)) return false;
  return isOpaque(shape) ? yield* probeObject(root, known, keys) : takesObject(shape);
}

/** A coercing schema would take any text for true, and a flag that lacks its value for 1. */
function wouldBeCoerced({ entry, shape }: Placed, value: unknown): boolean {
  if (shape?.kind === "boolean") return typeof value === "string";
  return entry.flag === "bare" && /string|number|bigint|date/.test(shape?.kind ?? "");
}
