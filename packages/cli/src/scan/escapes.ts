/** One way of escaping text: what an escape looks like, and what it stands for. */
export interface Escaping {
  name: string;
  pattern: RegExp;
  decode(sequence: string): string;
}

const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** It takes the escapes of JavaScript's strings too, which minifiers choose freely. */
const JSON_STRING: Escaping = {
  name: "JSON",
  pattern: /\\(?:u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|x[\da-fA-F]{2}|[^ux])/g,
  decode(sequence) {
    const letter = sequence.charAt(1);
    if (sequence.length === 2) return CONTROLS[letter] ?? letter;
    return character(Number.parseInt(sequence.replace(/[\\ux{}]/g, ""), 16)) ?? sequence;
  },
};

const PERCENT: Escaping = {
  name: "URL",
  // The bytes of one character in UTF-8.
  pattern: /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi,
  decode: (sequence) => Buffer.from(sequence.replaceAll("%", ""), "hex").toString(),
};

/** In a query string `+` is a space. Elsewhere in a URL it is itself. */
const QUERY: Escaping = {
  name: "URL",
  pattern: new RegExp(`\\+|${PERCENT.pattern.source}`, "gi"),
  decode: (sequence) => (sequence === "+" ? " " : PERCENT.decode(sequence)),
};

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const HTML: Escaping = {
  name: "HTML",
  pattern: /&(?:amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);/gi,
  decode(sequence) {
    const name = sequence.slice(1, -1).toLowerCase();
    return ENTITIES[name] ?? character(Number(name.replace("#", "0"))) ?? sequence;
  },
};

export const ESCAPINGS: readonly Escaping[] = [JSON_STRING, PERCENT, QUERY, HTML];

function character(codePoint: number): string | undefined {
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
}

export function decoded(text: string, { pattern, decode }: Escaping): string {
  return text.replace(pattern, decode);
}

/** Where in `text` the character stood that is at `offset` once `text` is decoded. */
export function offsetBeforeDecoding(text: string, escaping: Escaping, offset: number): number {
  let original = offset;
  for (const { 0: sequence, index } of text.matchAll(escaping.pattern)) {
    if (index >= original) break;
    original += sequence.length - escaping.decode(sequence).length;
  }
  return original;
}
