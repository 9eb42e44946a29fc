import type { Rule } from "../errors/issue.ts";
import type { Finding } from "./shape.ts";

// The one wording of `expected`, for every library.

/** The part of a finding that says what was wanted. */
export type Expectation = Pick<Finding, "rule" | "expected">;

const expectation = (rule: Rule, expected: string): Expectation => ({ rule, expected });

function quote(value: unknown): string {
  if (value instanceof Date) return value.toJSON();
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

export const expectCustom: Expectation = { rule: "custom", expected: "a valid value" };
export const expectDeclaredKey: Expectation = { rule: "unknown_key", expected: "a known key" };

export const expectType = (name: string): Expectation => expectation("type", name);

/** Takes the values, or their list where a library has only kept the text. */
export const expectOneOf = (values: readonly unknown[] | string): Expectation =>
  expectation(
    "enum",
    `one of ${typeof values === "string" ? values : values.map(quote).join(", ")}`,
  );

export const expectFormat = (name: string): Expectation =>
  expectation("format", `a valid ${name.replaceAll("_", " ")}`);

export const expectMultiple = (divisor: unknown): Expectation =>
  expectation("format", `a multiple of ${divisor}`);

export const expectPattern = (pattern: unknown = "the pattern"): Expectation =>
  expectation("pattern", `text matching ${pattern}`);

/** `relation` is `starts_with`, `ends_with` or `includes`. */
export const expectText = (relation: string, text: unknown): Expectation =>
  expectation("pattern", `text that ${relation.replace("_", " ")} ${quote(text)}`);

/** Reads `<= 65535`, `> 0`, `>= 1 item` or `exactly 3 characters`. */
export function expectBound(
  rule: "min" | "max",
  limit: unknown,
  edge: "inclusive" | "exclusive" | "exact",
  unit?: string,
): Expectation {
  const sign = (rule === "min" ? ">" : "<") + (edge === "inclusive" ? "=" : "");
  const units = unit ? ` ${unit}${limit === 1 ? "" : "s"}` : "";
  return expectation(rule, `${edge === "exact" ? "exactly" : sign} ${quote(limit)}${units}`);
}

/** What a length is counted in. */
export const unitOf = (value: unknown): string =>
  typeof value === "string" ? "character" : "item";
