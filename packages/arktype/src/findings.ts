import type { Verdict } from "@valiconf/core";
import {
  type Expectation,
  expectBound,
  expectCustom,
  expectDeclaredKey,
  expectFormat,
  expectMultiple,
  expectOneOf,
  expectPattern,
  expectType,
  type PartialFinding,
  unitOf,
} from "@valiconf/core/adapter";
import type { Internal } from "./internals.ts";
import { upgradeError } from "./version-2.ts";

/** Translates ArkType's errors. Only ArkType 3 has `isAuthored`, which tells an author's message. */
export function findingsOf(
  errors: Internal[],
  isAuthored?: (error: Internal) => boolean,
): PartialFinding[] {
  if (isAuthored) return errors.map((error) => findingOf(error, isAuthored(error)));
  return errors.flatMap(upgradeError).map((error) => findingOf(error, !!error.message));
}

function findingOf(error: Internal, authored: boolean): PartialFinding {
  const keys: PropertyKey[] = [...error.path];
  const wanted = expectationOf(error);
  // `ctx.mustBe("odd")` is the author's text too, and only a message may quote the input.
  const told =
    wanted === expectCustom &&
    !error.description &&
    error.expected?.startsWith("valid according to") === false;
  const message = authored ? error.message : told ? `must be ${error.expected}` : undefined;
  if (wanted || error.code === "required") return { keys, message, ...wanted };
  return {
    keys,
    message,
    // A union keeps only each branch's first error, so the branch that fits is asked again.
    within(branch, value, union) {
      const verdict = branch === union ? undefined : (branch.validate?.(value) as Verdict);
      const issues = verdict?.issues ?? [];
      return issues.map((issue) => ({ ...issue, keys: [...keys, ...issue.keys] }));
    },
  };
}

function expectationOf(error: Internal): Expectation | undefined {
  const { code, rule, data, meta } = error;
  const edge = error.exclusive ? "exclusive" : "inclusive";
  switch (code) {
    case "domain":
      return expectType(error.domain);
    case "proto":
      // The class is named only in prose, which `describe` replaces. The shape knows it then.
      return meta?.description
        ? undefined
        : expectType(error.description.replace(/^an? /, "").replace("Date", "date"));
    case "unit":
      return expectOneOf([error.unit]);
    case "discriminant":
      if (!error.onKey) return undefined;
      return error.discriminantKind === "unit"
        ? expectOneOf(error.cases)
        : expectType(error.cases.join(" or "));
    case "required":
      return undefined;
    case "undeclared":
      return expectDeclaredKey;
    case "min":
    case "after":
      return expectBound("min", rule, edge);
    case "max":
    case "before":
      return expectBound("max", rule, edge);
    case "minLength":
      return expectBound("min", rule, edge, unitOf(data));
    case "maxLength":
      return expectBound("max", rule, edge, unitOf(data));
    case "exactLength":
      return expectBound(data.length < rule ? "min" : "max", rule, "exact", unitOf(data));
    case "divisor":
      return rule === 1 ? expectType("integer") : expectMultiple(rule);
  }
  // Describing a keyword anew drops its name, but not its format.
  const format = meta?.keyword?.split(".")[1] ?? meta?.format ?? meta?.jsonSchema?.format;
  if (format && typeof data === "string") return expectFormat(format === "uri" ? "url" : format);
  if (code === "union") return undefined;
  return code === "pattern" ? expectPattern(`/${rule}/${error.flags ?? ""}`) : expectCustom;
}
