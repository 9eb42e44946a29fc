import type { Keys } from "@valiconf/core/loader";
import {
  checkMemory,
  type Document,
  failTooDeep,
  failTwice,
  type ParserCost,
} from "@valiconf/load";
import { toml } from "@valiconf/node/libraries";
import type { AST } from "toml-eslint-parser";

const COST: ParserCost = { perValue: 2200, perCharacter: 12, marks: /[=,.[{#]/g };

/** The library passes each character of a string as an argument, so a longer one overflows the stack. */
const LONGEST_STRING = 20_000;
const STRING_OR_COMMENT =
  /#[^\n]*|""".*?(?:(?<!\\)(?:\\\\)*"{3,5}|$)|'''.*?(?:'{3,5}|$)|".*?(?:(?<!\\)(?:\\\\)*"|\n|$)|'[^'\n]*'?/gs;
/** Part of a string, cut neither in an escape nor in a line end. */
const PIECE = /(?:\\(?:u.{4}|U.{8}|x..|\s+|.)|\r\n|.){1,1000}/gsu;
/** A key that no file can hold, as text with NUL is refused. */
const UNUSED_KEY = "\0";

/** A header or a value. Each has the `range` of its text. */
type TomlNode = AST.TOMLTable | AST.TOMLContentNode;

/** The syntax tree, which is no deeper than `maxDepth`. */
export function composeToml(document: Document): AST.TOMLTopLevelTable {
  checkMemory(document, COST);
  const longStrings = new Map<number, string>();
  // The library does not take a lone carriage return for a line end.
  const text = withoutLongStrings(document, document.text.replace(/\r(?!\n)/g, "\n"), longStrings);
  let root: AST.TOMLTopLevelTable;
  try {
    root = compose(text);
  } catch (error) {
    failToParse(document, text, error, 0);
  }
  visitToml(document, root, (_keys, node) => {
    const long = longStrings.get(node.range[0]);
    if (long !== undefined) Object.assign(node, { value: long });
    longStrings.delete(node.range[0]);
  });
  for (const start of longStrings.keys())
    document.fail("this key is too long", document.position(start));
  return root;
}

/** The parts of a dotted key. */
export function namesIn(key: AST.TOMLKey): string[] {
  return key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
}

function compose(text: string): AST.TOMLTopLevelTable {
  // The library gives a 0 at the very end an empty range.
  const ended = text.endsWith("0") ? `${text}\n` : text;
  return toml().parseTOML(ended, { tomlVersion: "1.1" }).body[0];
}

/** Visits each header and each value with its whole path, in the order of the text. */
export function visitToml(
  document: Document,
  root: AST.TOMLTopLevelTable,
  visit: (keys: Keys, node: TomlNode) => void,
): void {
  const visitPair = (parent: Keys, { key, value }: AST.TOMLKeyValue): void => {
    visitNode([...parent, ...namesIn(key)], value);
  };
  const visitNode = (keys: Keys, node: TomlNode): void => {
    const depth = keys.length + (node.type === "TOMLValue" ? 0 : 1);
    if (depth > document.maxDepth) failTooDeep(document, node.range[0]);
    visit(keys, node);
    if (node.type === "TOMLArray") {
      for (const [index, item] of node.elements.entries()) visitNode([...keys, index], item);
    } else if (node.type !== "TOMLValue") {
      for (const pair of node.body) visitPair(keys, pair);
    }
  };
  for (const item of root.body) {
    if (item.type === "TOMLTable") visitNode(item.resolvedKey, item);
    else visitPair([], item);
  }
}

/** Reads each long string in pieces, and leaves a blank one of the same length in its place. */
function withoutLongStrings(document: Document, text: string, values: Map<number, string>): string {
  if (text.length <= LONGEST_STRING) return text;
  return text.replace(STRING_OR_COMMENT, (token: string, start: number) => {
    if (token.length <= LONGEST_STRING || token[0] === "#") return token;
    const quote = /^("""|'''|.)/.exec(token)?.[0] as string;
    if (!token.endsWith(quote))
      document.fail("invalid TOML: this string is not closed", document.position(start));
    const body = token.slice(quote.length, -quote.length).replace(/^\r?\n/, "");
    const value = body.replace(PIECE, (piece) => {
      try {
        // The bars keep a line end or a quote at either end from being taken for syntax.
        const [pair] = compose(`v=${quote}|${piece}|${quote}`).body as [AST.TOMLKeyValue];
        return (pair.value as AST.TOMLStringValue).value.slice(1, -1);
      } catch (error) {
        return failToParse(document, "", error, start);
      }
    });
    values.set(start, value);
    return '""'.padEnd(token.length);
  });
}

/** `start` is where the fault is reported if it lies in a piece of a long string. */
function failToParse(document: Document, text: string, error: unknown, start: number): never {
  if (error instanceof RangeError) {
    const reason = `it is nested more than ${document.maxDepth} levels deep (the maxDepth option)`;
    return document.fail(`${reason}, or holds a number that is far too long`);
  }
  if (!(error instanceof toml().ParseError)) throw error;
  if (error.message.includes("multiple times")) findRepeat(document, text, error.index);
  const reason = error.message.replace(/^./, (letter) => letter.toLowerCase());
  return document.fail(`invalid TOML: ${reason}`, document.position(start || error.index));
}

/** The library tells only where the second key stands. With that one renamed, the text parses. */
function findRepeat(document: Document, text: string, second: number): void {
  let root: AST.TOMLTopLevelTable;
  try {
    root = compose(`${text.slice(0, second)}"\\u0000".${text.slice(second)}`);
  } catch {
    return;
  }
  const earlier: [Keys, number][] = [];
  visitToml(document, root, (keys, node) => {
    const at = keys.indexOf(UNUSED_KEY);
    if (at < 0) return void earlier.push([keys, node.range[0]]);
    const path = keys.slice(0, at + 2).filter((key) => key !== UNUSED_KEY);
    const first = earlier.find(([other]) => path.every((key, depth) => key === other[depth]));
    if (first) failTwice(document, path, first[1], second);
  });
}
