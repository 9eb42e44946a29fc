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
  type PartialFinding,
  refusedKey,
} from "@valiconf/core/adapter";
import type { Internal } from "./internals.ts";

/** Translates Zod 3's issues and Zod 4's, raw or finalized. */
export function findingsOf(
  issues: Internal[],
  base: readonly PropertyKey[] = [],
): PartialFinding[] {
  return issues.flatMap((issue): PartialFinding | PartialFinding[] => {
    const keys = [...base, ...(issue.path ?? [])];
    const message = messageOf(issue);
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key: string) => ({
        keys: [...keys, key],
        message,
        ...expectDeclaredKey,
      }));
    }
    if (issue.code === "invalid_key") {
      const [reason] = findingsOf(issue.issues);
      return refusedKey({ ...reason, keys, message: reason?.message ?? message });
    }
    if (issue.code !== "invalid_union" || issue.discriminator) {
      return { keys, message, ...expectationOf(issue) };
    }
    // Paths inside a union start at the union in Zod 4, and at the root in Zod 3.
    const branches: PartialFinding[][] =
      issue.errors?.map((branch: Internal[]) => findingsOf(branch, keys)) ??
      issue.unionErrors?.map((error: Internal) => findingsOf(error.issues)) ??
      [];
    // Zod 4 measures the length even of a value that the branch has refused for its type.
    const refused = ([first]: PartialFinding[]): boolean =>
      first?.keys.length === keys.length && first.rule === "type" && first.expected !== "integer";
    return { keys, message, within: () => branches.filter((branch) => !refused(branch)).flat() };
  });
}

const TYPE_NAMES: Record<string, string> = { int: "integer", record: "object", tuple: "array" };

function expectationOf(issue: Internal): Expectation | undefined {
  switch (issue.code) {
    case "invalid_type":
      // Neither a key that must be present nor Zod 3's list of an enum's values names a type.
      if (/^nonoptional$|^\d|['|]/.test(issue.expected)) return undefined;
      return expectType(TYPE_NAMES[issue.expected] ?? issue.expected);
    case "invalid_date":
      return expectType("date");
    case "not_finite":
      return expectType("number");
    case "too_small":
    case "too_big": {
      const origin = issue.origin ?? issue.type;
      const isMin = issue.code === "too_small";
      const limit = isMin ? issue.minimum : issue.maximum;
      const items = /^(array|set|map)$/.test(origin) ? "item" : undefined;
      return expectBound(
        isMin ? "min" : "max",
        origin === "date" ? new Date(limit) : limit,
        issue.exact ? "exact" : issue.inclusive === false ? "exclusive" : "inclusive",
        origin === "string" ? "character" : items,
      );
    }
    case "not_multiple_of":
      return expectMultiple(issue.divisor ?? issue.multipleOf);
    case "invalid_literal":
      return expectOneOf([issue.expected]);
    case "invalid_value":
    case "invalid_enum_value":
    case "invalid_union":
    case "invalid_union_discriminator": {
      const values = issue.values ?? issue.options;
      return values && expectOneOf(values);
    }
    case "invalid_format":
    case "invalid_string":
      return formatOf(issue);
  }
  return expectCustom;
}

function formatOf(issue: Internal): Expectation {
  const format = issue.format ?? issue.validation;
  const start = issue.prefix ?? format.startsWith;
  const end = issue.suffix ?? format.endsWith;
  const part = issue.includes ?? format.includes;
  if (typeof start === "string") return expectText("starts_with", start);
  if (typeof end === "string") return expectText("ends_with", end);
  if (typeof part === "string") return expectText("includes", part);
  return /^(regex|template_literal)$/.test(format)
    ? expectPattern(issue.pattern)
    : expectFormat(format);
}

// Both error maps only take note. A `catch` can read the messages, so they must stay as they are.

/** Zod 4 asks this map only about an issue that has no message of the author's. */
export function noteDefault4(issue: Internal): undefined {
  issue.hasDefaultMessage = true;
}

const DEFAULT_MESSAGE =
  /^(Required$|Expected .+, received |Invalid( input| date)?$|Invalid (input:|\w+ value[.,])|Unrecognized key|Intersection results|(String|Number|BigInt|Array|Date|Set) must )/;

/** An issue's path is the one object that Zod 3 carries over from what it shows the map. */
const pathsWithDefault = /* @__PURE__ */ new WeakSet<object>();

/** Zod 3 hands this map the schema's own message and its default alike, so only the text tells. */
export function noteDefault3(issue: Internal, { defaultError }: Internal): { message: string } {
  if (DEFAULT_MESSAGE.test(defaultError) || defaultError === `Invalid ${issue.validation}`) {
    pathsWithDefault.add(issue.path);
  }
  return { message: defaultError };
}

function messageOf(issue: Internal): string | undefined {
  if (issue.hasDefaultMessage || pathsWithDefault.has(issue.path)) return undefined;
  const message =
    issue.message ||
    (issue.inst?._zod.def?.error?.(issue) ?? issue.schema?._zod.def.error?.(issue));
  return message?.message ?? message;
}
