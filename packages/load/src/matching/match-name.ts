import type { Shape } from "@valiconf/core";
import {
  branchesOf,
  childShape,
  declaredKeys,
  isIndex,
  isOpaque,
  isPlain,
  pathId,
  pick,
  probeKeys,
  probeTags,
  type Task,
  unwrapped,
  valueAt,
} from "@valiconf/core/loader";
import type { TextValue } from "../source.ts";
import { spellings } from "../sources/key-names.ts";
import { complaintsOf } from "./trial.ts";

export interface Fit {
  keys: string[];
  shape: Shape;
  /** How many of the keys are new entries of a record, taken from the name itself. */
  invented: number;
}

/** The paths that a text's name fits best. More than one means that it is ambiguous. */
export type Matcher = (entry: TextValue) => Task<Fit[]>;

/** One way to take a key off the front of a name. */
interface Cut {
  label: string;
  rest: readonly string[];
  /** False where trying a new record key would mean too many ways to go on. */
  mayInvent: boolean;
}

/** Past this many words, the ways to cut a name into record keys are too many to try. */
const MOST_WORDS = 12;

/** `POOL_SIZE`, `pool-size` and `poolSize` are one name. */
const normal = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Matches names to the paths of a schema. `known` is the data so far, which has record keys. */
export function createMatcher(root: Shape, known: unknown): Matcher {
  const indexes = new Map<string, Map<string, string[]>>();

  /** The keys that the schema declares or the data holds, which `label` could stand for. */
  function keysNamed(label: string, { keys, shape }: Fit, value: unknown): string[] {
    const id = pathId(keys);
    let index = indexes.get(id);
    if (!index) {
      index = new Map();
      const present = isPlain(value) ? Object.keys(value) : [];
      for (const key of new Set([...declaredKeys(shape), ...present])) {
        index.set(normal(key), [...(index.get(normal(key)) ?? []), key]);
      }
      indexes.set(id, index);
    }
    const named = (index.get(normal(label)) ?? []).filter((key) => childShape(shape, key));
    return named.includes(label) && named.length > 1 ? [label] : named;
  }

  /** The positions one key below `at` that a cut leads to. */
  function* step(entry: TextValue, at: Fit, cut: Cut, value: unknown): Task<Fit[]> {
    const { label } = cut;
    let declared = keysNamed(label, at, value);
    let open = true;
    // Variables are in capitals by custom, but a flag is spelt as it is meant.
    const newKey = entry.flag || /\p{Ll}/u.test(label) ? label : label.toLowerCase();
    // With no prefix, a record at the root would take in the whole environment.
    const mayInvent = cut.mayInvent && !(entry.optional && !at.keys.length);
    const inner = unwrapped(at.shape);
    if (inner !== at.shape) {
      // Where a lower layer spells the key for the wrapper's step, that is the one to replace.
      const present = declared.filter((key) => pick(value, key) !== undefined);
      if (present.length) declared = present;
      open = !!childShape(inner, newKey);
    }
    if (!declared.length && isOpaque(at.shape)) {
      const ask = complaintsOf(root, known);
      ({ declared, open } = yield* probeKeys(ask, at.keys, spellings(label)));
      if (!declared.length && !cut.rest.length && typeof entry.text === "string") {
        const present = valueAt(known, at.keys);
        declared = yield* probeTags(ask, at.keys, spellings(label), entry.text, present);
      }
    }
    const invents = !declared.length && open && mayInvent;
    return (invents ? [newKey] : declared).flatMap((key) => {
      const shape = childShape(at.shape, key);
      return shape
        ? { keys: [...at.keys, key], shape, invented: at.invented + Number(invents) }
        : [];
    });
  }

  /** Every path that the name can be read as. With `exact`, each part is one whole key. */
  function readAll(entry: TextValue, exact: boolean): Task<Fit[]> {
    function* walk(at: Fit, parts: readonly string[], given: unknown): Task<Fit[]> {
      if (!parts.length) return at.keys.length ? [at] : [];
      const value = given ?? at.shape.default?.();
      const fits: Fit[] = [];
      for (const cut of cutsOf(parts, at.shape, exact)) {
        for (const next of yield* step(entry, at, cut, value)) {
          fits.push(...(yield* walk(next, cut.rest, pick(value, next.keys.at(-1) as string))));
        }
      }
      return fits;
    }
    return walk({ keys: [], shape: root, invented: 0 }, entry.name ?? [], known);
  }

  return function* match(entry) {
    const exact = (entry.name ?? []).length > 1 ? yield* readAll(entry, true) : [];
    const fits = exact.some((fit) => !fit.invented) ? exact : yield* readAll(entry, false);
    return likeliest(fits, exact);
  };
}

function cutsOf([part = "", ...later]: readonly string[], shape: Shape, exact: boolean): Cut[] {
  const breaks = exact ? [] : Array.from(part.matchAll(/[_-]+/g));
  const kind = unwrapped(shape).kind === "record" ? "record" : shape.kind;
  const isBounded = isOpaque(shape) || (kind !== "unknown" && breaks.length < MOST_WORDS);
  const early = breaks.map(({ index, 0: separator }): Cut => {
    const label = part.slice(0, index);
    const rest = [part.slice(index + separator.length), ...later];
    return { label, rest, mayInvent: isBounded || isIndex(label) };
  });
  return [...early, { label: part, rest: later, mayInvent: true }].filter(({ label }) => label);
}

function likeliest(fits: Fit[], exact: Fit[]): Fit[] {
  const fewest = Math.min(...fits.map((fit) => fit.invented));
  const best = fits.filter((fit) => fit.invented === fewest);
  if (!fewest || best.length < 2) return best;
  // `SERVICES_AUTH_URL` is the url of "auth", and not a whole service named "auth_url".
  const depth = Math.max(...best.map((fit) => fit.keys.length));
  const leaves = best.filter(({ keys, shape }) =>
    isOpaque(shape) ? keys.length === depth : !takesObject(unwrapped(shape)),
  );
  const chosen = leaves.length ? leaves : best;
  const spelt = chosen.filter((fit) => exact.some((other) => `${other.keys}` === `${fit.keys}`));
  return spelt.length ? spelt : chosen;
}

export function takesObject(shape: Shape): boolean {
  return branchesOf(shape).every(({ kind }) => kind === "object" || kind === "record");
}
