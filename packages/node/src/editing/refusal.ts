// Why an edit cannot be saved.
import { ConfigLoadError } from "@valiconf/core";
import { changedPaths, formatOrigin, isContainer, type Keys } from "@valiconf/core/loader";
import type { Document } from "@valiconf/load";
import { outlineYaml } from "../formats/yaml.ts";
import type { StoreFormat } from "./render.ts";

/** The path of the first `null`. */
export function nullIn(value: unknown): Keys | undefined {
  if (!isContainer(value)) return value === null ? [] : undefined;
  for (const [key, item] of Object.entries(value)) {
    const rest = nullIn(item);
    if (rest) return [Array.isArray(value) ? Number(key) : key, ...rest];
  }
  return undefined;
}

/** `result` is what the edited text gave in place of what was `meant`: other data, or an error. */
export function misreading(
  old: Document,
  format: StoreFormat,
  meant: unknown,
  result: unknown,
): string {
  const fault =
    result instanceof ConfigLoadError
      ? `the edited text would not load (${result.message.slice(formatOrigin(result.origin).length + 2)})`
      : `${firstDifference(meant, result)} would not read back as it should`;
  const line = format === "yaml" ? lineOfUnusualKey(old) : undefined;
  const hint = line
    ? `. The key on line ${line} has a ?, an anchor, a tag or no colon, which cannot be edited`
    : "";
  return `${fault}${hint}. Make the change by hand`;
}

function firstDifference(meant: unknown, result: unknown): string | undefined {
  const paths: string[] = [];
  changedPaths(meant, result, "", paths);
  return paths[0];
}

function lineOfUnusualKey(document: Document): number | undefined {
  let line: number | undefined;
  outlineYaml(document, (offset) => {
    line ??= document.position(offset).line;
  });
  return line;
}
