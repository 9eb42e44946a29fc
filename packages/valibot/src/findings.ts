import type { Shape } from "@valiconf/core";
import {
  type Expectation,
  expectBound,
  expectCustom,
  expectDeclaredKey,
  expectFormat,
  expectMultiple,
  expectOneOf,
  expectPattern,
  expectText,
  expectType,
  locate,
  type PartialFinding,
  refusedKey,
  unitOf,
} from "@valiconf/core/adapter";
import type { Internal } from "./internals.ts";

const IS_LIBRARY_TEXT = Symbol();

/**
 * Valibot asks this for a message only where the author wrote none. Its own text quotes the input,
 * so it is marked to be left out of findings, but it stays for a fallback that reads it.
 */
export const CONFIG = {
  message(issue: Internal): string {
    issue[IS_LIBRARY_TEXT] = true;
    return issue.message;
  },
};

/** Translates Valibot's issues. Their paths hold the parent objects, so only the keys are kept. */
export function findingsOf(
  issues: Internal[],
  root: Shape,
  input: unknown,
  base: readonly PropertyKey[] = [],
): PartialFinding[] {
  return issues.flatMap((issue): PartialFinding | PartialFinding[] => {
    const { type, path = [] } = issue;
    const message = issue[IS_LIBRARY_TEXT] ? "" : issue.message;
    const keys = [...base, ...path.map((step: Internal) => step.key)];
    const last = path.at(-1);
    if (last?.origin === "key") {
      if (issue.input === undefined) return { keys, message };
      if (type !== "strict_object") return refusedKey({ keys, message, ...wanted(issue) });
      // A strict object stops at the first key that it does not know.
      const parent = keys.slice(0, -1);
      const shapeAt = (...tail: string[]) => locate(root, input, [...parent, ...tail])[0];
      const described = shapeAt()?.keys ?? shapeAt()?.options;
      const strangers = Object.keys(last.input).filter(
        (key) => key === last.key || (described && !shapeAt(key)),
      );
      return strangers.map((key) => ({ keys: [...parent, key], message, ...expectDeclaredKey }));
    }
    if (type === "strict_tuple" && issue.expected === "never") {
      return {
        keys: keys.slice(0, -1),
        message,
        ...expectBound("max", last.key, "inclusive", "item"),
      };
    }
    if (type === "union") {
      return { keys, message, within: () => findingsOf(issue.issues ?? [], root, input, keys) };
    }
    return { keys, message, ...wanted(issue) };
  });
}

function wanted(issue: Internal): Expectation | undefined {
  if (issue.kind !== "schema") return checkWanted(issue);
  const { type, expected } = issue;
  if (type === "custom") return expectCustom;
  if (/^(non_|intersect)/.test(type)) return undefined;
  if (/^(literal|picklist|enum|variant)$/.test(type) && expected !== "Object") {
    // The values survive only as text, such as `(("a" | "b") | "c")`.
    const values: string[] = expected.match(/".*?"(?=\)*( \| |$))|[^\s()|]+/gs) ?? [];
    return expectOneOf(values.join(", "));
  }
  return expectType(type === "instance" ? expected : expected.toLowerCase());
}

function checkWanted({ type, requirement, input, received }: Internal): Expectation {
  const [, side, measure] = /^(?:(min|max|gt|lt)_)?(.*)/.exec(type) as string[];
  const units: Record<string, string> = { bytes: "byte", words: "word", entries: "key" };
  const unit = measure === "value" ? undefined : (units[measure as string] ?? unitOf(input));
  if (side) {
    const rule = side === "min" || side === "gt" ? "min" : "max";
    return expectBound(rule, requirement, side === rule ? "inclusive" : "exclusive", unit);
  }
  if (/^(length|size|bytes|entries|words|graphemes|code_points)$/.test(type)) {
    return expectBound(Number(received) < requirement ? "min" : "max", requirement, "exact", unit);
  }
  switch (type) {
    case "integer":
    case "safe_integer":
      return expectType("integer");
    case "finite":
      return expectType("number");
    case "non_empty":
      return expectBound("min", 1, "inclusive", unit);
    case "empty":
      return expectBound("max", 0, "exact", unit);
    case "value":
    case "values":
      return expectOneOf([requirement].flat());
    case "multiple_of":
      return expectMultiple(requirement);
    case "regex":
      return expectPattern(requirement);
    case "starts_with":
    case "ends_with":
    case "includes":
      if (typeof input === "string") return expectText(type, requirement);
  }
  return /check|item|guard|cludes|^raw_|^not_/.test(type)
    ? expectCustom
    : expectFormat(type.replace(/^(to|parse)_/, ""));
}
