// Gives keys other paths in a file's text. Each call parses it a few times, however many keys there
// are. An edit that would not read back as it should throws.
import { ConfigError } from "@valiconf/core";
import {
  type Container,
  DEFAULT_MAX_DEPTH,
  equal,
  isIndex,
  type Keys,
  leavesOf,
  pathId,
  perObject,
  startsWith,
  valueAt,
  withIndexes,
  withValues,
} from "@valiconf/core/loader";
import { type Document, documentOf, parentsOf } from "@valiconf/load";
import { parse } from "../formats/format.ts";
import { lineEnd, matchAt, type Spot } from "../formats/outline.ts";
import { isTable } from "../formats/toml.ts";
import { composeToml, visitToml } from "../formats/toml-tree.ts";
import { editText } from "./edit-text.ts";
import { outlineOf } from "./outline-of.ts";
import { extentOf } from "./own-comments.ts";
import { type StoreFormat, tomlKey, yamlScalar } from "./render.ts";
import { Splicer } from "./splice.ts";

export interface DataText extends Document {
  format: StoreFormat;
  data: Container;
}

export type Move = readonly [from: Keys, to: Keys];

const KEY = /"(?:\\.|[^"\\])*"|'(?:''|[^'])*'|.*?(?=\s*(?::|\/\*))/y;

function refuse(): never {
  throw new ConfigError("not_storable", "the way that it is written cannot be edited");
}

export function dataText(text: string, format: StoreFormat): DataText {
  const document = documentOf(text, DEFAULT_MAX_DEPTH, refuse);
  return { ...document, format, data: (parse(document, format).data ?? {}) as Container };
}

export function withData(file: DataText, values: (readonly [Keys, unknown])[]): DataText {
  if (!values.length) return file;
  const data = withValues(file.data, values) as Container;
  return checked(editText(file, file.format, file.data, data), file, data);
}

/** Each takes its own comments away. */
export function removeKeys(file: DataText, paths: Keys[]): DataText {
  if (!paths.length) return file;
  const splicer = new Splicer(file, file.format);
  const strip = (spot: Spot): void => {
    if (!isTable(spot)) return void cut(splicer, spot, " 0");
    if (spot.header) cut(splicer, spot.header, "");
    for (const member of spot.members) strip(member);
  };
  for (const keys of paths) strip(spotAt(file, keys));
  const removals = paths.map((keys) => [keys, undefined] as const);
  const { text } = withData(dataText(splicer.result(), file.format), removals);
  return checked(text, file, withValues(file.data, removals));
}

/** No path may lie inside that of another move. */
export function moveKeys(file: DataText, moves: Move[]): DataText {
  const staysInPlace = ([from, to]: Move): boolean =>
    isTable(spotAt(file, from)) || equal(from.slice(0, -1), to.slice(0, -1));
  const renamed = renameInPlace(file, moves.filter(staysInPlace));
  return cutAndPaste(
    renamed,
    moves.filter((move) => !staysInPlace(move)),
  );
}

function movedData({ data }: DataText, moves: Move[]): unknown {
  const taken = moves.map(([from]) => [from, undefined] as const);
  const put = moves.map(([from, to]) => [to, valueAt(data, from)] as const);
  return withValues(data, [...taken, ...put]);
}

function renameInPlace(file: DataText, moves: Move[]): DataText {
  if (!moves.length) return file;
  const meant = movedData(file, moves);
  const splicer = new Splicer(file, file.format);
  if (file.format === "toml") renameInToml(file, splicer, moves, meant);
  else {
    for (const [from, to] of moves) {
      const { head } = spotAt(file, from);
      const old = matchAt(KEY, file.text, head);
      splicer.replace(head, head + old.length, speltLike(old, to.at(-1), file.format));
    }
  }
  const edited = dataText(splicer.result(), file.format);
  // A TOML table that has no header is there only through what is in it.
  const gone = moves
    .flatMap(([from]) => parentsOf(from))
    .filter((keys) => valueAt(edited.data, keys) === undefined);
  const expected = withValues(
    meant,
    gone.map((keys) => [keys, undefined]),
  );
  const losesNothing = leavesOf(expected).length === leavesOf(meant).length;
  return losesNothing && equal(edited.data, expected) ? edited : refuse();
}

/** A key in the quotes that the `old` one had. */
function speltLike(old: string, key: unknown, format: StoreFormat): string {
  const name = String(key);
  if (old.startsWith("'") && /^[^'\\\p{C}]*$/u.test(name)) return `'${name}'`;
  if (/^["']/.test(old)) return JSON.stringify(name);
  if (format === "yaml") return yamlScalar(name);
  if (format === "toml") return tomlKey(name);
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

/** A table's name is repeated in each header and dotted key below it. */
function renameInToml(file: DataText, splicer: Splicer, moves: Move[], meant: unknown): void {
  const byPath = new Map(moves.map((move) => [pathId(move[0]), move]));
  visitToml(file, composeToml(file), (keys, node) => {
    const owner = node.type === "TOMLTable" ? node : node.parent;
    const move = keys.map((_, at) => byPath.get(pathId(keys.slice(0, at + 1)))).find(Boolean);
    if (!move || !("key" in owner)) return;
    const [from, to] = move;
    const depth = owner === node ? 0 : keys.length - owner.key.keys.length;
    if (depth >= from.length) return;
    const namesIn = (path: Keys): Keys =>
      path.slice(depth).filter((key) => typeof key === "string");
    const parts = owner.key.keys.slice(0, namesIn(keys.slice(0, from.length)).length);
    const olds = parts.map(({ range }) => file.text.slice(...range));
    const names = namesIn(withIndexes(to, meant)).map((key, at, all) =>
      speltLike(olds.at(at - all.length) ?? "", key, "toml"),
    );
    splicer.replace(owner.key.range[0], parts.at(-1)?.range[1] as number, names.join("."));
  });
}

/** Takes away a member's comments, and puts `value` in place of its own. */
function cut(splicer: Splicer, spot: Spot, value: string): void {
  const { start, comma, end } = extentOf(splicer, spot);
  const isJson = splicer.layout.format.startsWith("json");
  splicer.replace(start, spot.head);
  splicer.replace(
    leadOf(splicer, spot),
    end,
    (isJson && spot.head < spot.start ? ":" : "") + value + comma,
  );
}

/** The editor makes room at the new paths, and then the old text of each value and its comments go there. */
function cutAndPaste(file: DataText, moves: Move[]): DataText {
  if (!moves.length) return file;
  const source = new Splicer(file, file.format);
  // A value that becomes a section keeps its place, and its comments.
  const leaving = moves.flatMap(([from, to]) => (startsWith(to, from) ? [] : [from]));
  const roomy = withData(
    removeKeys(file, leaving),
    moves.map(([, to]) => [to, 0]),
  );
  const target = new Splicer(roomy, file.format);
  for (const [from, to] of moves) {
    paste(source, spotAt(file, from), target, spotAt(roomy, to), !startsWith(to, from));
  }
  return checked(target.result(), file, movedData(file, moves));
}

function paste(
  source: Splicer,
  old: Spot,
  target: Splicer,
  spot: Spot,
  hasComments: boolean,
): void {
  const { text, layout } = source;
  const oldMargin =
    layout.format === "yaml" ? source.columnAt(old.head) : source.indentAt(old.head);
  const lineStarts = new RegExp(`(\\r\\n?|\\n)[ \\t]{0,${oldMargin.length}}(?![\\r\\n])`, "g");
  const margin = target.startsLine(spot.head)
    ? target.indentAt(spot.head)
    : target.columnAt(spot.head);
  const indented = (part: string): string =>
    layout.format === "toml" ? part : part.replace(lineStarts, `$1${margin}`);
  const bare = { start: old.head, valueEnd: old.end, tail: "" };
  const { start, valueEnd, tail } = hasComments ? extentOf(source, old) : bare;
  const { endsLine } = extentOf(target, spot);
  const tailAbove = endsLine || !tail ? "" : tail.trim() + layout.eol;

  target.insert(spot.head, indented(text.slice(start, old.head) + tailAbove));
  const [oldKey, key] = [matchAt(KEY, text, old.head), matchAt(KEY, target.text, spot.head)];
  // TOML's key may be dotted, and an item of a list has none.
  if (layout.format !== "toml" && !isIndex(old.key) && !isIndex(spot.key))
    target.replace(spot.head, spot.head + key.length, speltLike(oldKey, spot.key, layout.format));
  target.replace(
    leadOf(target, spot),
    spot.end,
    indented(text.slice(leadOf(source, old), valueEnd)),
  );
  if (endsLine) target.insert(lineEnd(target.text, spot.end), indented(tail));
}

/** Where what belongs to a value starts: an anchor, a tag or a comment may stand before it. */
function leadOf({ text, layout }: Splicer, { yaml, head, start }: Spot): number {
  if (!layout.format.startsWith("json") || head === start) return yaml?.leadEnd ?? start;
  return head + matchAt(KEY, text, head).length;
}

const outlineOfFile = /* @__PURE__ */ perObject((file: DataText) => outlineOf(file, file.format));

function spotAt(file: DataText, keys: Keys): Spot {
  let spot = outlineOfFile(file);
  for (const key of keys)
    spot = spot?.isList ? spot.members[Number(key)] : spot?.byKey?.get(String(key));
  return spot ?? refuse();
}

function checked(text: string, { format }: DataText, meant: unknown): DataText {
  const edited = dataText(text, format);
  return equal(edited.data, meant) ? edited : refuse();
}
