import { leavesOf } from "../data/containers.ts";
import { escapeRegExp } from "../data/escape.ts";
import { MASK } from "../errors/format.ts";
import type { Secrets } from "../schema/secrets.ts";
import { mask } from "./mask.ts";

/** Masks the secrets of `configs` in text that may quote them. */
export function scrubber(secrets: Secrets, configs: readonly unknown[]): (text: string) => string {
  const found: unknown[] = [];
  for (const config of configs) mask(secrets, config, found);
  const patterns = found
    .flatMap(leavesOf)
    .flatMap(spellings)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const pattern = escapeRegExp(secret);
      // A secret of a letter or two would otherwise be found inside every word.
      return secret.length > 3 ? pattern : `(?<!\\w)${pattern}(?!\\w)`;
    });
  const pattern = new RegExp(patterns.join("|"), "g");
  return (text) => (patterns.length ? text.replace(pattern, MASK) : text);
}

function spellings(value: unknown): string[] {
  const text = String(value);
  const inUrl = new URLSearchParams({ "": text }).toString().slice(1);
  return [text, text.trim(), JSON.stringify(text).slice(1, -1), inUrl];
}
