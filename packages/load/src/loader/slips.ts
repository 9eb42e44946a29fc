// Says which declared paths an unknown name may be a slip of. A false alarm stops a program that
// would have run, so the rules are narrower than those of a mere suggestion.
import type { Shape } from "@valiconf/core";
import {
  branchesOf,
  declaredKeys,
  isContainer,
  isOneEditFrom,
  isOpaque,
  isPlain,
  type Keys,
  narrowed,
  pathId,
  shapeAt,
  startsWith,
  unwrapped,
  valueAt,
} from "@valiconf/core/loader";
import type { Renames } from "../layers/renames.ts";
import { takesObject } from "../matching/match-name.ts";
import { knownPaths, wordsOf } from "../sources/key-names.ts";
import { parentsOf } from "../sources/paths.ts";

interface SlipFinder {
  forKey(keys: Keys): Keys[];
  /** For the name of a variable or flag. */
  forName(name: readonly string[]): Keys[];
}

/** Anything may say these of itself, so they are no sign of a wrong depth. */
const COMMON = /^(name|id|type|kind|version|title|description|comment|env|environment)$/;

const lettersOf = (keys: Keys): string => keys.flatMap(wordsOf).join("");

/** Where nothing describes the schema, `output` shows which keys it has. */
export function createSlipFinder(root: Shape, input: unknown, output: unknown): SlipFinder {
  const cache = new Map<string, [letters: string, keys: Keys][]>();

  /** The paths under a section, counted from it. */
  function pathsIn(section: Keys): [letters: string, keys: Keys][] {
    let paths = cache.get(pathId(section));
    if (!paths) {
      const shape = narrowed(shapeAt(root, section, input) as Shape, valueAt(input, section));
      const all = knownPaths(shape, isOpaque(shape) ? valueAt(output, section) : undefined);
      paths = all.map((keys) => [lettersOf(keys), keys]);
      cache.set(pathId(section), paths);
    }
    return paths;
  }

  function find(section: Keys, typed: string, value: unknown): Keys[] {
    const inside = pathsIn(section);
    const paths = inside.filter(([letters]) => isSlipOf(typed, letters));
    if (!COMMON.test(typed)) {
      paths.push(...inside.filter(([, [, ...rest]]) => rest.length && lettersOf(rest) === typed));
    }
    const meant = paths.map(([, keys]) => [...section, ...keys]);
    // What stands in an item of a list or a record is about that item.
    const above = section.slice(0, -1);
    const around = section.length && !COMMON.test(typed) ? pathsIn(above) : [];
    if (around.some(([, keys]) => keys[0] === section.at(-1) && keys.length === 1)) {
      const found = around.filter(
        ([letters, keys]) => letters === typed && keys[0] !== section.at(-1),
      );
      meant.push(...found.map(([, keys]) => [...above, ...keys]));
    }
    // A place under a single value is in a branch of a union that the author did not take.
    const hasRoom = (keys: Keys): boolean =>
      parentsOf(keys).every((parent) => isContainer(valueAt(input, parent) ?? {}));
    return meant.filter((keys) => hasRoom(keys) && couldHold(shapeAt(root, keys, input), value));
  }

  /** Goes down for as long as the first words name a section. */
  function findByWords(section: Keys, words: string[]): Keys[] {
    const keysIn = (path: Keys): readonly string[] => {
      const [shape, data] = [shapeAt(root, path, input), valueAt(input, path)];
      return shape ? [...declaredKeys(shape), ...(isContainer(data) ? Object.keys(data) : [])] : [];
    };
    for (const key of keysIn(section)) {
      const count = wordsOf(key).length;
      const isNamed = count < words.length && words.slice(0, count).join("") === lettersOf([key]);
      if (isNamed && keysIn([...section, key]).length) {
        return findByWords([...section, key], words.slice(count));
      }
    }
    return find(section, words.join(""), undefined);
  }

  return {
    forKey(keys) {
      // `_port` and `$schema` are set apart on purpose.
      if (!/^\p{L}/u.test(String(keys.at(-1)))) return [];
      const meant = find(keys.slice(0, -1), lettersOf(keys.slice(-1)), valueAt(input, keys));
      return meant.filter((path) => pathId(path) !== pathId(keys));
    },
    forName: (name) => (name.length ? findByWords([], name.flatMap(wordsOf)) : []),
  };
}

/** An old name finds no path where nothing describes the schema, or the section that is converted. */
export function newPathsOf(name: readonly string[], renames: Renames): Keys[] {
  const words = name.flatMap(wordsOf);
  return renames.flatMap(({ from, to, convert }) => {
    const old = from.flatMap(wordsOf);
    const isOld = startsWith(words, old) && (convert || words.length === old.length);
    return isOld && to ? [to] : [];
  });
}

/** `host2` is no slip of `host`, nor `ssh` of `ssl`, but `ulr` is one of `url`. */
function isSlipOf(typed: string, declared: string): boolean {
  if (typed === declared) return true;
  if (!isOneEditFrom(typed, declared)) return false;
  if (typed.replace(/\d/g, "") === declared.replace(/\d/g, "")) return false;
  const sorted = (text: string): string => [...text].sort().join("");
  const length = Math.max(typed.length, declared.length);
  return length > 3 || (length === 3 && sorted(typed) === sorted(declared));
}

/** A section is not meant for a single value, nor the other way round. */
function couldHold(shape: Shape | undefined, value: unknown): boolean {
  if (!shape) return false;
  if (!isPlain(value)) return !takesObject(unwrapped(shape));
  return branchesOf(shape).some((branch) => branch.kind === "unknown" || takesObject(branch));
}
