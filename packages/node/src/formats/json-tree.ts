import type { MemberNode, ValueNode } from "@humanwhocodes/momoa";
import { checkMemory, type Document, failTooDeep, type ParserCost } from "@valiconf/load";
import { momoa } from "@valiconf/node/libraries";

const COST: ParserCost = { perValue: 700, perCharacter: 6, marks: /[,[{\\]/g };

/** Strings, comments, brackets, and the two spellings of JSON5 that the library refuses. */
const NOTABLE =
  /(["']).*?(?:(?<!\\)(?:\\\\)*\1|$)|\/\/[^\r\n\u2028\u2029]*|\/\*.*?(?:\*\/|$)|[[\]{}]|\b(?:null|true|false)(?=\s*:)|[+-]\.(?=\d)/gs;
const ESCAPE_OR_LINE_END = /\\(?:\r\n|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|0\d|.)|[\r\n]/gs;
const KNOWN_ESCAPE = /^\\(?:["'\\/bfnrtv0\r\n\u2028\u2029]|\r\n|[ux].+)$/;
const BACKSLASH_REMEDY = "write \\\\ for a backslash";
export const LOST_BACKSLASH = `a backslash here starts no escape, and is lost: ${BACKSLASH_REMEDY}`;

interface Fault {
  reason: string;
  offset: number;
}

/** The syntax tree of JSON, JSONC or JSON5. `undefined` if the text holds no value. */
export function composeJson(document: Document): ValueNode | undefined {
  checkMemory(document, COST);
  const { text, fault, isOpen } = prepare(document);
  if (!text.trim()) return undefined;
  let first = fault;
  let root: ValueNode | undefined;
  try {
    // At an early end the library blames the last token, so it is given one more to blame.
    root = momoa().parse(isOpen ? `${text} @` : text, { mode: "json5" }).body;
  } catch (error) {
    const found = faultOf(error, text);
    if (!first || found.offset < first.offset) first = found;
  }
  if (first) document.fail(`invalid JSON: ${first.reason}`, document.position(first.offset));
  return root;
}

/** Where in a string the first backslash stands that starts no escape. */
export function lostBackslashIn(written: string): number | undefined {
  for (const { 0: found, index } of written.matchAll(ESCAPE_OR_LINE_END)) {
    if (!KNOWN_ESCAPE.test(found)) return index;
  }
  return undefined;
}

export function keyOf({ text }: Document, { name }: MemberNode): string {
  if (name.type === "String") return name.value;
  const spelling = text.slice(name.loc.start.offset, name.loc.end.offset);
  return spelling.includes("\\") ? name.name : spelling;
}

/**
 * Makes up for where the library departs from JSON5, and moves no offset. It takes any string, it
 * refuses `-.5` and a key such as `null`, and it recurses for each comment and each level. Numbers
 * and bare keys must therefore be read from the original text.
 */
function prepare(document: Document): { text: string; fault?: Fault; isOpen: boolean } {
  let fault: Fault | undefined;
  let depth = 0;
  const checkString = (token: string, start: number): void => {
    for (const { 0: found, index } of token.matchAll(ESCAPE_OR_LINE_END)) {
      const offset = start + index;
      if (KNOWN_ESCAPE.test(found)) continue;
      if (found[0] !== "\\") fault ??= { reason: "this line ends inside a string", offset };
      else if (/[\dux]/.test(found))
        fault ??= { reason: `this is no escape: ${BACKSLASH_REMEDY}`, offset };
    }
  };
  const text = document.text.replace(NOTABLE, (token: string, quote: unknown, start: number) => {
    if (quote) checkString(token, start);
    else if (token === "{" || token === "[") depth++;
    else if (token === "}" || token === "]") depth--;
    else if (/^[+-]/.test(token)) return "-1";
    else if (token[0] !== "/") return "_".repeat(token.length);
    else if (token[1] === "/" || token.slice(2).endsWith("*/")) return " ".repeat(token.length);
    if (depth > document.maxDepth) failTooDeep(document, start);
    return token;
  });
  return { text, fault, isOpen: depth > 0 };
}

function faultOf(error: unknown, text: string): Fault {
  const { message, offset } = error as Error & { offset?: number };
  if (offset === undefined) throw error;
  if (offset >= text.length || message.includes("end of input")) {
    return { reason: "unexpected end of input (the file ends too early)", offset: text.length };
  }
  const reason = message.replace(/ found\..*| \(\d+:\d+\)$/s, "").replace(/^U/, "u");
  if (reason === "unexpected token String") {
    return { reason: "unexpected text (check for a missing comma or colon before it)", offset };
  }
  return { reason, offset };
}
