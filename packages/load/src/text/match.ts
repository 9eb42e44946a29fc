import {
  branchesOf,
  childShape,
  declaredKeys,
  isIndex,
  isOpaque,
  isPlain,
  pick,
  type Shape,
  type Task,
} from "@valiconf/core/internal";
import { probeKeys } from "./probe.ts";

export interface Fit {
  keys: string[];
  shape: Shape;
  /** How many of the keys are new entries of a record, taken from the name itself. */
  invented: number;
}

/** Past this many words, the ways to cut a name into record keys are too many to try. */
const MOST_WORDS = 12;

/** `POOL_SIZE`, `pool-size` and `poolSize` are one name. */
const normal = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Matches names to the paths of a schema. `known` is the data so far, which has record keys. */
export function createMatcher(
  root: Shape,
  known: unknown,
): (name: readonly string[], optional?: boolean) => Task<Fit[]> {
  const indexes = new Map<string, Map<string, string[]>>();

  function keysNamed(label: string, { keys, shape }: Fit, value: unknown): string[] {
    const id = keys.join("\0");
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

  /** `parts` are what is left of the name. With `exact`, each part is one whole key. */
  function* walk(
    at: Fit,
    parts: readonly string[],
    given: unknown,
    exact: boolean,
    optional?: boolean,
  ): Task<Fit[]> {
    const [part, ...later] = parts;
    if (part === undefined) return [at];
    const value = given ?? at.shape.default?.();
    const cuts = exact ? [] : Array.from(part.matchAll(/[_-]/g), (cut) => cut.index);
    const fits: Fit[] = [];
    for (const cut of [...cuts, part.length]) {
      const label = part.slice(0, cut);
      if (!label) continue;
      const rest = cut < part.length ? [part.slice(cut + 1), ...later] : later;
      let keys = keysNamed(label, at, value);
      let open = true;
      if (!keys.length && isOpaque(at.shape)) {
        ({ declared: keys, open } = yield* probeKeys(root, known, at.keys, spellings(label)));
      }
      const isNew = !keys.length;
      const mayCut =
        cut === part.length || (at.shape.kind !== "unknown" && cuts.length < MOST_WORDS);
      if (
        isNew &&
        open &&
        (mayCut || isIndex(label) || isOpaque(at.shape)) &&
        (at.keys.length || !optional)
      ) {
        keys = [/\p{Ll}/u.test(label) ? label : label.toLowerCase()];
      }
      for (const key of keys) {
        const shape = childShape(at.shape, key);
        if (!shape) continue;
        const next = { keys: [...at.keys, key], shape, invented: at.invented + Number(isNew) };
        fits.push(...(yield* walk(next, rest, pick(value, key), exact, optional)));
      }
    }
    return fits;
  }

  return function* match(name, optional) {
    const start: Fit = { keys: [], shape: root, invented: 0 };
    const exact = name.length > 1 ? yield* walk(start, name, known, true, optional) : [];
    const fits = exact.some((fit) => !fit.invented)
      ? exact
      : yield* walk(start, name, known, false, optional);
    const fewest = Math.min(...fits.map((fit) => fit.invented));
    const best = fits.filter((fit) => fit.invented === fewest);
    if (!fewest || best.length < 2) return best;
    // `SERVICES_AUTH_URL` is the url of "auth", and not a whole service named "auth_url".
    const leaves = isOpaque(root) ? deepest(best) : best.filter((fit) => !takesObject(fit.shape));
    const chosen = leaves.length ? leaves : best;
    const spelt = chosen.filter((fit) => exact.some((other) => `${other.keys}` === `${fit.keys}`));
    return spelt.length ? spelt : chosen;
  };
}

export function takesObject(shape: Shape): boolean {
  return branchesOf(shape).every(({ kind }) => kind === "object" || kind === "record");
}

function deepest(fits: Fit[]): Fit[] {
  const depth = Math.max(...fits.map((fit) => fit.keys.length));
  return fits.filter((fit) => fit.keys.length === depth);
}

/** The ways in which programmers spell a key of these words. */
function spellings(label: string): string[] {
  const words = label.toLowerCase().split(/[_-]/);
  const camel = words.map((word, at) => (at ? word.charAt(0).toUpperCase() + word.slice(1) : word));
  const snake = words.join("_");
  return [...new Set([camel.join(""), snake, words.join("-"), snake.toUpperCase(), label])];
}
