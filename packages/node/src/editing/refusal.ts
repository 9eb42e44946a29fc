// Why an edit cannot be saved.
import { ConfigLoadError } from "@valiconf/core";
import {
  equal,
  formatOrigin,
  formatPath,
  isContainer,
  type Keys,
  pick,
} from "@valiconf/core/loader";
import type { Document } from "@valiconf/load";
import { yaml } from "@valiconf/node/libraries";
import { composeYaml } from "../formats/yaml-tree.ts";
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
      : `${formatPath(firstDifference(meant, result))} would not read back as it should`;
  const line = format === "yaml" ? lineOfUnusualKey(old) : undefined;
  const hint = line
    ? `. The key on line ${line} has a ?, an anchor, a tag or no colon, which cannot be edited`
    : "";
  return `${fault}${hint}. Make the change by hand`;
}

function firstDifference(meant: unknown, result: unknown): Keys {
  if (!isContainer(meant) || !isContainer(result)) return [];
  const keys = Object.keys({ ...meant, ...result });
  const key = keys.find((name) => !equal(pick(meant, name), pick(result, name)));
  if (key === undefined) return [];
  const step = Array.isArray(meant) ? Number(key) : key;
  return [step, ...firstDifference(pick(meant, key), pick(result, key))];
}

function lineOfUnusualKey(document: Document): number | undefined {
  const { isScalar, visit } = yaml();
  let line: number | undefined;
  visit(composeYaml(document), {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !key.range) return undefined;
      const [start] = key.range;
      const isExplicit = document.text.startsWith("? ", start - 2);
      if (value && !key.anchor && !key.tag && !isExplicit) return undefined;
      line = document.position(start).line;
      return visit.BREAK;
    },
  });
  return line;
}
