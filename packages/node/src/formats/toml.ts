import type { Container, Keys } from "@valiconf/core/loader";
import { type Document, type Parsed, readDate, type TextValue } from "@valiconf/load";
import type { AST } from "toml-eslint-parser";
import { visitToml } from "./toml-tree.ts";
import { warnOfEscapeInPath } from "./two-readings.ts";

export function parseToml(document: Document): Parsed {
  const data = createTable();
  const texts: TextValue[] = [];
  visitToml(document, (keys, node) => {
    const parent = parentOf(data, keys);
    const key = keys.at(-1) as string;
    if (node.type === "TOMLValue") parent[key] = convert(document, node, keys, texts);
    // A header may follow that of a table inside it.
    else parent[key] ??= node.type === "TOMLArray" ? [] : createTable();
  });
  return {
    data,
    texts,
    // The tree is many times the size of the data, so it is not kept.
    offsets: (found) => visitToml(document, (keys, node) => found(keys, node.range[0])),
  };
}

/** With no prototype, `__proto__` is a key like any other until the loader refuses it. */
function createTable(): Container {
  return Object.create(null);
}

/** Makes the tables that a dotted key or a header implies. */
function parentOf(data: Container, keys: Keys): Container {
  let parent = data;
  for (const [depth, key] of keys.slice(0, -1).entries()) {
    parent[key] ??= typeof keys[depth + 1] === "number" ? [] : createTable();
    parent = parent[key] as Container;
  }
  return parent;
}

function convert(document: Document, node: AST.TOMLValue, path: Keys, texts: TextValue[]): unknown {
  if (node.kind === "string") warnOfEscapeInPath(document, node.range[0], node.value);
  if (node.kind === "string" || node.kind === "boolean") return node.value;
  const spelling = document.text.slice(...node.range);
  if (node.kind === "integer" || node.kind === "float") {
    const parsed = node.kind === "float" ? node.value : integerOf(node);
    if (typeof parsed === "bigint" || String(parsed) !== spelling)
      texts.push({ path, text: spelling, parsed });
    return parsed;
  }
  const text = isoText(spelling);
  // A time of day is only ever text.
  if (node.kind === "local-time") return text;
  const parsed =
    readDate(text) ??
    document.fail("a date cannot hold this time", document.position(node.range[0]));
  texts.push({ path, text, parsed });
  return parsed;
}

function integerOf({ bigint }: AST.TOMLIntegerValue): number | bigint {
  const number = Number(bigint);
  return Number.isSafeInteger(number) ? number : bigint;
}

/** TOML also allows a space for the T, small letters, and no seconds. Schemas ask for the full form. */
function isoText(spelling: string): string {
  const text = spelling.toUpperCase().replace(" ", "T");
  return text.replace(/(?<=^|T)\d\d:\d\d(?!:)/, "$&:00");
}
