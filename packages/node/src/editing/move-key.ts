// Gives a key another path in a file's text. An edit that would not read back as it should throws.
import { ConfigError } from "@valiconf/core";
import {
  type Container,
  DEFAULT_MAX_DEPTH,
  equal,
  type Keys,
  startsWith,
  valueAt,
  withIndexes,
  withValue,
} from "@valiconf/core/loader";
import { type Document, documentOf } from "@valiconf/load";
import { parse } from "../formats/format.ts";
import { lineEnd, matchAt, type Spot } from "../formats/outline.ts";
import { isTable } from "../formats/toml.ts";
import { composeToml, visitToml } from "../formats/toml-tree.ts";
import { editText } from "./edit-text.ts";
import { dotted } from "./edit-toml.ts";
import { outlineOf } from "./outline-of.ts";
import { type StoreFormat, yamlScalar } from "./render.ts";
import { Splicer } from "./splice.ts";

export interface DataText extends Document {
  format: StoreFormat;
  data: Container;
}

const KEY = /"(?:\\.|[^"\\])*"|'(?:''|[^'])*'|.*?(?=\s*:)/y;
const LAST_COMMENT = /((?:[ \t]*,)?)([ \t]*(?:#.*|\/\/.*|\/\*.*\*\/)?)[ \t]*$/my;

function refuse(): never {
  throw new ConfigError("not_storable", "the way that it is written cannot be edited");
}

export function dataText(text: string, format: StoreFormat): DataText {
  const document = documentOf(text, DEFAULT_MAX_DEPTH, refuse);
  return { ...document, format, data: (parse(document, format).data ?? {}) as Container };
}

/** `undefined` takes the key out. */
export function withData(file: DataText, keys: Keys, value: unknown): DataText {
  const data = withValue(file.data, keys, value) as Container;
  return checked(editText(file, file.format, file.data, data), file, data);
}

export function moveKey(file: DataText, from: Keys, to: Keys): DataText {
  const meant = withValue(withValue(file.data, from, undefined), to, valueAt(file.data, from));
  const spot = spotAt(file, from);
  const staysInPlace = isTable(spot) || equal(from.slice(0, -1), to.slice(0, -1));
  if (!staysInPlace) return checked(cutAndPaste(file, from, to), file, meant);
  const splicer = new Splicer(file, file.format);
  if (file.format === "toml") renameInToml(file, splicer, from, withIndexes(to, meant));
  else {
    const old = matchAt(KEY, file.text, spot.head);
    const name = /^["']/.test(old) || file.format !== "yaml" ? JSON.stringify : yamlScalar;
    splicer.replace(spot.head, spot.head + old.length, name(to.at(-1)));
  }
  return checked(splicer.result(), file, meant);
}

/** A table's name is repeated in each header and dotted key below it. */
function renameInToml(file: DataText, splicer: Splicer, from: Keys, to: Keys): void {
  visitToml(file, composeToml(file), (keys, node) => {
    const owner = node.type === "TOMLTable" ? node : node.parent;
    if (!("key" in owner) || !startsWith(keys, from)) return;
    const depth = owner === node ? 0 : keys.length - owner.key.keys.length;
    const renamed = [...to.slice(depth), ...keys.slice(from.length)];
    if (depth < from.length) splicer.replace(...owner.key.range, dotted(renamed));
  });
}

/** The editor makes room at the new path, and then the old text of the value and its comments go there. */
function cutAndPaste(file: DataText, from: Keys, to: Keys): string {
  const { text, format } = file;
  const old = spotAt(file, from);
  const cut = new Splicer(file, file.format);
  const commentStart = cut.aboveComments(old.head);
  const [rest = "", comma = "", comment = ""] = restOfLine(text, old.end);
  cut.replace(commentStart, old.head);
  cut.replace(leadOf(old), old.end + rest.length, ` 0${comma}`);
  const emptied = withData(dataText(cut.result(), format), from, undefined);
  const roomy = withData(emptied, to, 0);

  const spot = spotAt(roomy, to);
  const paste = new Splicer(roomy, format);
  const [oldIndent, indent] = [cut.columnAt(old.head), paste.columnAt(spot.head)];
  const lineStarts = new RegExp(`(\\r\\n?|\\n)[ \\t]{0,${oldIndent.length}}(?![\\r\\n])`, "g");
  const margin = paste.startsLine(spot.head) ? paste.indentAt(spot.head) : indent;
  const indented = (part: string): string =>
    format === "toml" ? part : part.replace(lineStarts, `$1${margin}`);
  const isLast = restOfLine(roomy.text, spot.end)[2] === "";
  const below = isLast || !comment ? "" : comment.trim() + paste.layout.eol;
  paste.insert(spot.head, indented(text.slice(commentStart, old.head) + below));
  paste.replace(leadOf(spot), spot.end, indented(text.slice(leadOf(old), old.end)));
  if (isLast) paste.insert(lineEnd(roomy.text, spot.end), comment);
  return paste.result();
}

function restOfLine(text: string, at: number): string[] {
  LAST_COMMENT.lastIndex = at;
  return LAST_COMMENT.exec(text) ?? [];
}

/** In YAML a value's anchor, tag and first comment follow the colon. */
function leadOf({ yaml, start }: Spot): number {
  return yaml?.leadEnd ?? start;
}

function spotAt(file: DataText, keys: Keys): Spot {
  let spot = outlineOf(file, file.format);
  for (const key of keys) spot = spot?.members.find((member) => member.key === String(key));
  return spot ?? refuse();
}

function checked(text: string, { format }: DataText, meant: unknown): DataText {
  const edited = dataText(text, format);
  return equal(edited.data, meant) ? edited : refuse();
}
