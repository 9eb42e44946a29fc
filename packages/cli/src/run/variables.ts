// A config as variables. They carry input: a child would transform output a second time.
import type { Shape } from "@valiconf/core";
import {
  childShape,
  declaredKeys,
  defaultInput,
  isPlain,
  type Keys,
  pick,
} from "@valiconf/core/loader";
import { bare } from "../output/terminal.ts";

/** Any other key of a record would lose its spelling in a name, or make it a `NAME_FILE`. */
const SIMPLE_KEY = /^(?!file$)[a-z][a-z\d]*$/;

/** Fills in the defaults, which another program cannot know. */
export function withDefaults(given: unknown, shape: Shape | undefined): unknown {
  const input = given === undefined ? defaultInput(shape) : given;
  const isFinished = given === undefined && shape?.defaultIsOutput;
  if (!shape || !isPlain(input) || isFinished) return input;
  // An unknown key is no setting, and loading has warned of it.
  const known = Object.keys(input).filter((key) => childShape(shape, key));
  const keys = [...known, ...declaredKeys(shape, input)];
  const filled = (key: string): unknown =>
    withDefaults(pick(input, key), childShape(shape, key, input));
  const entries = keys.map((key) => [key, filled(key)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The paths that get a variable each. */
export function settingsIn(input: unknown, shape: Shape | undefined, keys: Keys = []): Keys[] {
  if (!isPlain(input)) return [keys];
  const names = Object.keys(input);
  const declared = shape ? declaredKeys(shape) : [];
  const isWhole =
    !names.length || names.some((key) => !declared.includes(key) && !SIMPLE_KEY.test(key));
  if (isWhole && keys.length) return [keys];
  return names.flatMap((key) => settingsIn(input[key], childShape(shape, key), [...keys, key]));
}

/** Gives nothing for a default with no known input, and for text that no variable can hold. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "symbol") return undefined;
  const text = bare(value);
  return /[\0\p{Cs}]/u.test(text) ? undefined : text;
}
