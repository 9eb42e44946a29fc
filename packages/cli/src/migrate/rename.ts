// Makes the renames that a layer went through in the text that it came from.

import { ConfigError, type Shape } from "@valiconf/core";
import {
  DEFAULT_MAX_DEPTH,
  equal,
  escapeRegExp,
  isContainer,
  type Keys,
  shapeAt,
  startsWith,
  upToList,
  valueAt,
} from "@valiconf/core/loader";
import {
  documentOf,
  encode,
  jsonText,
  MARKER,
  type OldUse,
  type SourceLayer,
} from "@valiconf/load";
import { type DataText, isEncrypted, moveKey, parseDotenv, withData } from "@valiconf/node/editing";
import { dotenvText } from "../generate/env-example.ts";
import type { Seen } from "./survey.ts";

/** Notes a use of an old name that must be changed by hand. */
export type Leave = (use: OldUse, reason: string) => void;

const NOT_WRITTEN_OUT = "its value must be converted, and is not written out here";

export function refuse(reason: string): never {
  throw new ConfigError("not_storable", reason);
}

/** If `work` is refused, `uses` are left to be changed by hand. */
export function attempt(uses: OldUse[], leave: Leave, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    for (const use of uses) leave(use, error.message);
  }
}

export function renameKeys(
  given: DataText,
  section: Keys,
  { layer, source }: Seen,
  shape: Shape,
  leave: Leave,
): DataText {
  let file = given;
  const at = (keys: Keys): Keys => [...section, ...keys].map(String);
  const isInLayer = (keys: Keys): boolean =>
    valueAt(layer.data, keys.slice(section.length)) !== undefined;
  // A section moves before the keys in it, and is converted or dropped only once they have left.
  const turnOf = ({ isIgnored, isConverted, from }: OldUse): number =>
    isIgnored || isConverted ? 1000 - from.length : from.length;
  const uses = layer.oldUses.toSorted((a, b) => turnOf(a) - turnOf(b));
  const places = uses.map(({ from }) => at(from));
  const vacated: Keys[] = [];

  function move(from: Keys, to: Keys): void {
    if (!equal(from, to)) file = moveKey(file, from, to);
    vacated.push(from);
    for (const [index, place] of places.entries())
      if (startsWith(place, from)) places[index] = [...to, ...place.slice(from.length)];
  }

  function rename(use: OldUse, place: () => Keys): void {
    const value = valueAt(layer.data, use.to);
    if (use.isIgnored || (use.isConverted && value === undefined)) {
      file = withData(file, place(), undefined);
      return;
    }
    const isTemplate = !source.save && jsonText(valueAt(file.data, place()))?.includes("${");
    if (use.isConverted && isTemplate) refuse(NOT_WRITTEN_OUT);
    const before = { raw: undefined, typed: undefined };
    const converted = use.isConverted && encode(value, before, shapeAt(shape, use.to), use.to);
    // A list cannot be built key by key, so the old one moves whole.
    const list = upToList(use.to, layer.data);
    if (list.length < use.to.length && !valueAt(file.data, at(list))) {
      const old = upToList(place(), file.data);
      const mustStay = old.length === place().length || isInLayer(old);
      if (mustStay) refuse("it moves into a list that the file lacks");
      move(old, at(list));
    }
    move(place(), at(use.to));
    if (use.isConverted) file = withData(file, place(), converted);
  }

  for (const [index, use] of uses.entries()) {
    attempt([use], leave, () => rename(use, () => places[index] as Keys));
  }
  // A section that held nothing else goes too.
  for (const place of [...vacated, ...places]) {
    for (let end = place.length - 1; end > section.length; end--) {
      const keys = place.slice(0, end);
      const isItem = Array.isArray(valueAt(file.data, keys.slice(0, -1)));
      if (!isInLayer(keys) && !isItem && isHollow(valueAt(file.data, keys)))
        file = withData(file, keys, undefined);
    }
  }
  for (const [name, paths] of Object.entries(source.save ? layer.marker : {}))
    if (valueAt(file.data, [MARKER, name])) file = withData(file, [MARKER, name], paths);
  return file;
}

function isHollow(value: unknown): boolean {
  return isContainer(value) && Object.values(value).every((item) => equal(item, {}));
}

/** A value of a .env file, up to its comment. */
export const DOTENV_VALUE =
  /^(?:(["'`])(?:\\.|(?!\1)[\s\S])*\1(?=[ \t]*(?:#|$))|.*?(?=[ \t]*(?:#|$)))/m;

export function assignmentsIn(text: string): ReturnType<typeof parseDotenv> {
  return parseDotenv(documentOf(text, DEFAULT_MAX_DEPTH, refuse));
}

/** `allTexts` is the text of every file, any of which may refer to a variable. */
export function renameVariables(
  given: string,
  layer: SourceLayer,
  allTexts: string,
  leave: Leave,
): string {
  let text = given;
  const lines = assignmentsIn(given);
  // From the end, so that the offsets still hold.
  for (const { name, value, offset, literal } of lines.toReversed()) {
    const uses = layer.oldUses.filter(({ origin }) => origin.name === name);
    const use = uses.find(({ newName }) => newName) ?? uses[0];
    if (!use) continue;
    const { newName, isConverted } = use;
    const start = text.slice(0, offset).search(/[^\r\n]*$/);
    const written = DOTENV_VALUE.exec(text.slice(offset))?.[0] ?? "";
    const rest = text.slice(offset + written.length);
    const isBeaten = use.isIgnored || lines.some((line) => line.name === newName);
    const isIndirect = (!literal && value.includes("${")) || isEncrypted(value);

    if (new RegExp(`\\$\\{${escapeRegExp(name)}\\b`).test(allTexts)) {
      leave(use, `a value refers to \${${name}}`);
    } else if (!newName && (!use.isIgnored || /^\s*[[{]/.test(value))) {
      leave(use, "the old key is inside its value, or in the source's options");
    } else if (isBeaten) {
      text = text.slice(0, start) + rest.replace(/^.*(\r\n?|\n)?/, "");
    } else if (isConverted && (isIndirect || name.endsWith("_FILE"))) {
      leave(use, NOT_WRITTEN_OUT);
    } else {
      const head = text.slice(start, offset).replace(/[\w.-]+(?=\s*[=:])/, () => newName as string);
      const spelled = isConverted ? dotenvText(valueAt(layer.data, use.to) ?? "") : written;
      text = text.slice(0, start) + head + spelled + rest;
    }
  }
  return text;
}
