import { decoded, ESCAPINGS, offsetBeforeDecoding } from "./escapes.ts";

export interface Match {
  offset: number;
  /** How the value is escaped there, outermost first. */
  escapes: string[];
}

/** Enough for a URL, in JSON, in a script's string, which is how Next.js sends props. */
const MOST_ESCAPINGS = 3;

/**
 * A place where `text` holds `value`. The text is decoded, as no list of a value's escaped forms
 * would be complete: each tool chooses for itself which characters to escape.
 */
export function findValue(text: string, value: string): Match | undefined {
  // Tools leave ASCII letters and digits alone, so most files are ruled out with no decoding.
  const plainParts = value.match(/[a-z\d]+/gi) ?? [];
  if (!plainParts.every((part) => text.includes(part))) return undefined;
  for (let depth = 0; depth <= MOST_ESCAPINGS; depth++) {
    const match = findAtDepth(text, value, depth);
    if (match) return match;
  }
  return undefined;
}

function findAtDepth(text: string, value: string, depth: number): Match | undefined {
  if (depth === 0) {
    const offset = text.indexOf(value);
    return offset < 0 ? undefined : { offset, escapes: [] };
  }
  for (const escaping of ESCAPINGS) {
    const inner = decoded(text, escaping);
    const match = inner === text ? undefined : findAtDepth(inner, value, depth - 1);
    if (!match) continue;
    const offset = offsetBeforeDecoding(text, escaping, match.offset);
    return { offset, escapes: [escaping.name, ...match.escapes] };
  }
  return undefined;
}
