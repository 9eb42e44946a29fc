import type { Keys } from "../data/keys.ts";

/** Where a value came from. */
export interface Origin {
  /** The source's name, or `set`, `initial` or `default`. */
  source: string;
  file?: string;
  line?: number;
  column?: number;
  /** The variable or flag, as typed. */
  name?: string;
}

/** One problem in a config. Secrets are masked in every field. */
export interface Issue {
  path: string;
  keys: Keys;
  expected: string;
  /** The offending input. */
  actual: unknown;
  rule: Rule;
  /** The schema's own message if it has one, else a sentence made from the other fields. */
  message: string;
  origin: Origin | undefined;
}

export type Rule =
  "type" | "required" | "min" | "max" | "pattern" | "format" | "enum" | "unknown_key" | "custom";
