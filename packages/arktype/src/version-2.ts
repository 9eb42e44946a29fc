import type { Internal } from "./internals.ts";

/** ArkType 2 names a keyword such as `string.email` only in prose. */
const KEYWORD = /^an? (email|IP|URL|UUID)( address| string)?$/;

/**
 * Rewrites one of ArkType 2's errors as ArkType 3 would report it. It keeps a `message` only if
 * that is the author's, as ArkType 2's own text quotes the input.
 */
export function upgradeError(error: Internal): Internal[] {
  // All the failures at one path arrive as one error.
  if (error.code === "intersection") return error.errors.flatMap(upgradeError);
  const { input, meta, data } = error;
  const format = KEYWORD.exec(meta?.description)?.[1]?.toLowerCase();
  const code = codeOf(input);
  // It looks for a union's tag even in a value that is not an object.
  const isPastScalar = code === "discriminant" && input.actual === "undefined" && isScalar(data);
  const path = isPastScalar ? [...error.path].slice(0, -1) : error.path;
  return [{ ...input, code, path, data, message: messageOf(error), meta: { format, ...meta } }];
}

const isScalar = (value: unknown): boolean => value !== undefined && Object(value) !== value;

/** Two of ArkType's own checks pose as predicates. Unlike an author's, they have `meta`. */
function codeOf({ code, meta, expected }: Internal): string {
  if (code !== "predicate" || !meta || !expected) return code;
  return expected === "removed" ? "undeclared" : "discriminant";
}

function messageOf(error: Internal): string | undefined {
  const authored = { ...error.meta, ...error.input };
  if (authored.message) return error.message;
  return authored.problem && error.problem;
}
