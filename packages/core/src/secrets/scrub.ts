import { isContainer } from "../data/containers.ts";
import { MASK, mask, type Secrets } from "./mask.ts";

/** Masks the secrets of `configs` in text that a schema's author wrote, which may quote them. */
export function scrub(text: string, secrets: Secrets, configs: readonly unknown[]): string {
  const found: unknown[] = [];
  for (const config of configs) mask(secrets, config, found);
  const patterns = found
    .flatMap(spellings)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const pattern = secret.replace(/\W/g, "\\$&");
      // A secret of a letter or two would otherwise be found inside every word.
      return secret.length > 3 ? pattern : `(?<!\\w)${pattern}(?!\\w)`;
    });
  return patterns.length ? text.replace(new RegExp(patterns.join("|"), "g"), MASK) : text;
}

function spellings(value: unknown): string[] {
  if (isContainer(value)) return Object.values(value).flatMap(spellings);
  return [String(value), JSON.stringify(String(value)).slice(1, -1)];
}
