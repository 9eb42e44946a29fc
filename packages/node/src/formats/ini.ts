import { isIndex, type Keys, parsePath, pick, startsWith, valueAt } from "@valiconf/core/loader";
import {
  checkMemory,
  createMemoryMeter,
  type Document,
  failTooDeep,
  failTwice,
  type Parsed,
  putAt,
  type TextValue,
} from "@valiconf/load";
import { readIniValue } from "./ini-value.ts";
import { refusalOf } from "./two-readings.ts";

interface Entry extends TextValue {
  path: Keys;
  text: string;
}

export const INI_HEADER = /^\[(.*?)\]\s*(?:[;#]|$)/s;

/** `key=value` lines under optional `[sections]`, as many rc files are. Every value is text. */
export function parseIni(document: Document): Parsed {
  // Each dot in a key or a section's name makes another object.
  checkMemory(document, { perValue: 300, perCharacter: 6, marks: /[=.[\\]/g });
  const count = createMemoryMeter(document);
  const data = {};
  const texts: Entry[] = [];
  const starts: number[] = [];
  let section: string[] = [];
  for (const { 0: line, index } of document.text.matchAll(/\S[^\r\n]*/g)) {
    if (/^[;#]/.test(line)) continue;
    const header = INI_HEADER.exec(line)?.[1];
    if (header !== undefined) {
      section = pathOf(document, header.trim(), index);
      continue;
    }
    const equals = line.indexOf("=");
    const name = line.slice(0, Math.max(equals, 0)).trim();
    const path = [...section, ...pathOf(document, name, index)];
    if (!name || !path.length)
      document.fail("expected key=value or a [section]", document.position(index));
    count(path);
    const addsItem = name.endsWith("[]");
    const taken = takenPart(data, path, addsItem);
    if (taken) {
      const earlier = texts.findIndex((entry) => startsWith(entry.path, taken));
      failTwice(document, taken, starts[earlier] as number, index);
    }
    if (addsItem) {
      const list = (valueAt(data, path) ?? []) as unknown[];
      putAt(data, path, list);
      path.push(String(list.length));
    }
    const start = index + equals + 1;
    const written = line.slice(equals + 1);
    const { text, doubt } = readIniValue(written);
    const fail = refusalOf(document, start + written.search(/\S/), doubt);
    putAt(data, path, text);
    texts.push({ path, text, fail });
    starts.push(start);
  }
  const offsets: Parsed["offsets"] = (found) => {
    for (const [index, { path }] of texts.entries()) found(path, starts[index] as number);
  };
  return { data, texts, offsets };
}

function pathOf(document: Document, name: string, offset: number): string[] {
  const { maxDepth } = document;
  if (name.split(/[.[]/, maxDepth + 1).length > maxDepth) failTooDeep(document, offset);
  try {
    return parsePath(name);
  } catch {
    return document.fail("a quoted key has an invalid escape", document.position(offset));
  }
}

/** The start of `path` at which an earlier line put something that this line would replace. */
function takenPart(data: unknown, path: Keys, addsItem: boolean): Keys | undefined {
  let present = data;
  for (const [depth, key] of path.entries()) {
    present = pick(present, key);
    if (present === undefined) return undefined;
    const next = path[depth + 1];
    const hasRoom = Array.isArray(present)
      ? isIndex(next ?? "") || (next === undefined && addsItem)
      : typeof present === "object" && next !== undefined;
    if (!hasRoom) return path.slice(0, depth + 1);
  }
  return undefined;
}
