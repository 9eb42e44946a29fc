import type { Keys } from "@valiconf/core/loader";
import { type Document, type Parsed, readDate } from "@valiconf/load";
import type { AST } from "toml-eslint-parser";
import { type Leaf, numberLeaf, readOutline, type Spot } from "./outline.ts";
import { composeToml, namesIn } from "./toml-tree.ts";
import { doubtOfPath } from "./two-readings.ts";

/** A table, or a list of them, that headers and dotted keys make. `end` is that of its last line. */
export interface Table extends Spot {
  path: Keys;
  byKey: Map<string, Spot>;
  header?: Spot;
  /** The line that a new key follows, and the length of the path of the header above that line. */
  lastLine?: { spot: Spot; depth: number };
}

export function isTable(spot: Spot): spot is Table {
  return "path" in spot;
}

export function parseToml(document: Document): Parsed {
  return readOutline(document, outlineToml);
}

export function outlineToml(document: Document): Table {
  const root = createTable([], 0);
  for (const item of composeToml(document).body) {
    const table = item.type === "TOMLTable" ? addHeader(document, root, item) : root;
    for (const pair of item.type === "TOMLTable" ? item.body : [item]) {
      const names = namesIn(pair.key);
      const spot = spotOf(document, pair.value, names.at(-1) as string, pair.range[0]);
      const tables = addAt(root, [...table.path, ...names], spot);
      const depth = table.path.length;
      for (const owner of tables.slice(depth)) owner.lastLine = { spot, depth };
    }
  }
  return root;
}

function addHeader({ text }: Document, root: Table, node: AST.TOMLTable): Table {
  const end = text.indexOf("]", node.key.range[1]) + (node.kind === "array" ? 2 : 1);
  const header = { key: "", head: node.range[0], start: end, end, members: [] };
  const table = tablesAlong(root, node.resolvedKey, header).at(-1) as Table;
  // A header may follow that of a table inside it.
  table.start = header.head;
  table.header = header;
  table.lastLine = { spot: header, depth: table.path.length };
  return table;
}

function createTable(path: Keys, head: number): Table {
  const key = String(path.at(-1));
  return { key, head, start: head, end: head, members: [], path, byKey: new Map() };
}

/** The root and each table down to `keys`, all of which `line` belongs to. */
function tablesAlong(root: Table, keys: Keys, line: Spot): Table[] {
  const tables = [root];
  for (const [index, key] of keys.entries()) {
    const parent = tables[index] as Table;
    let table = parent.byKey.get(String(key)) as Table | undefined;
    if (!table) {
      table = createTable(keys.slice(0, index + 1), line.head);
      parent.byKey.set(table.key, table);
      parent.members.push(table);
      parent.isList = typeof key === "number";
    }
    table.end = line.end;
    tables.push(table);
  }
  return tables;
}

/** Puts a value at `keys`, and gives the tables above it. */
function addAt(root: Table, keys: Keys, spot: Spot): Table[] {
  const tables = tablesAlong(root, keys.slice(0, -1), spot);
  const parent = tables.at(-1) as Table;
  parent.members.push(spot);
  parent.byKey.set(String(keys.at(-1)), spot);
  return tables;
}

function spotOf(
  document: Document,
  node: AST.TOMLContentNode,
  key: string,
  head = node.range[0],
): Spot {
  const spot: Spot = { key, head, start: node.range[0], end: node.range[1], members: [] };
  if (node.type === "TOMLValue") return Object.assign(spot, leafOf(document, node));
  if (node.type === "TOMLArray") {
    const members = node.elements.map((item, index) => spotOf(document, item, String(index)));
    return { ...spot, style: "flow", members, isList: true };
  }
  const table = createTable([], head);
  const members = node.body.map(({ key, value, range }) => {
    const member = spotOf(document, value, namesIn(key).join("."), range[0]);
    addAt(table, namesIn(key), member);
    return member;
  });
  const isRigid = node.body.some((pair) => pair.key.keys.length > 1);
  return { ...spot, style: "flow", members, byKey: table.byKey, isRigid };
}

function leafOf(document: Document, node: AST.TOMLValue): Leaf {
  if (node.kind === "boolean") return { scalar: node.value };
  const spelling = document.text.slice(...node.range);
  if (node.kind === "string") {
    const doubt = node.style === "basic" ? doubtOfPath(spelling) : undefined;
    return { scalar: node.value, doubt };
  }
  if (node.kind === "integer") return numberLeaf(node.bigint, spelling);
  if (node.kind === "float") return numberLeaf(node.value, spelling);
  const text = isoText(spelling);
  // A time of day is only ever text.
  if (node.kind === "local-time") return { scalar: text };
  const parsed =
    readDate(text) ??
    document.fail("a date cannot hold this time", document.position(node.range[0]));
  return { scalar: parsed, spelling: { text, parsed } };
}

/** TOML also allows a space for the T, small letters, and no seconds. Schemas ask for the full form. */
function isoText(spelling: string): string {
  const text = spelling.toUpperCase().replace(" ", "T");
  return text.replace(/(?<=^|T)\d\d:\d\d(?!:)/, "$&:00");
}
