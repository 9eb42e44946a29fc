import type { Keys } from "@valiconf/core/loader";
import type { Document } from "@valiconf/load";
import { namesIn, type TomlNode, visitToml } from "../formats/toml-tree.ts";
import type { Spot } from "./outline.ts";

/** A table, or a list of them, that headers and dotted keys make. `end` is that of its last line. */
export interface Table extends Spot {
  path: Keys;
  byKey: Map<string, Table>;
  header?: Spot;
  /** The line that a new key follows, and the length of the path of the header above that line. */
  lastLine?: { spot: Spot; depth: number };
}

export function isTable(spot: Spot): spot is Table {
  return "byKey" in spot;
}

export function outlineToml(document: Document): Table {
  const root = createTable([], 0);
  let depth = 0;
  visitToml(document, (keys, node) => {
    const [start] = node.range;
    if (node.type === "TOMLTable") {
      const headerEnd =
        document.text.indexOf("]", node.key.range[1]) + (node.kind === "array" ? 2 : 1);
      const header = { key: "", head: start, start: headerEnd, end: headerEnd, members: [] };
      depth = keys.length;
      const table = tablesAlong(root, keys, header).at(-1) as Table;
      table.header = header;
      table.lastLine = { spot: header, depth };
    } else if (
      node.parent.type === "TOMLKeyValue" &&
      node.parent.parent.type !== "TOMLInlineTable"
    ) {
      const spot = spotOf(node, String(keys.at(-1)), node.parent.range[0]);
      const tables = tablesAlong(root, keys.slice(0, -1), spot);
      tables.at(-1)?.members.push(spot);
      for (const table of tables.slice(depth)) table.lastLine = { spot, depth };
    }
  });
  return root;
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
    let table = parent.byKey.get(String(key));
    if (!table) {
      table = createTable(keys.slice(0, index + 1), line.head);
      parent.byKey.set(table.key, table);
      parent.members.push(table);
    }
    table.end = line.end;
    tables.push(table);
  }
  return tables;
}

function spotOf(node: TomlNode, key: string, head: number): Spot {
  const place = { key, head, start: node.range[0], end: node.range[1] };
  if (node.type === "TOMLValue") return { ...place, members: [] };
  if (node.type === "TOMLArray") {
    const members = node.elements.map((item, index) => spotOf(item, String(index), item.range[0]));
    return { ...place, style: "flow", members };
  }
  const members = node.body.map(({ key, value, range }) =>
    spotOf(value, namesIn(key).join("."), range[0]),
  );
  const isRigid = node.body.some((pair) => pair.key.keys.length > 1);
  return { ...place, style: "flow", members, isRigid };
}
