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
  // Two of ArkType's own checks pose as predicates. Unlike an author's, they have `meta`.
  const isPosing = input.code === "predicate" && input.meta && input.expected;
  const ownCode = input.expected === "removed" ? "undeclared" : "discriminant";
  const code = isPosing ? ownCode : input.code;
  const isScalar = data !== undefined && Object(data) !== data;
  // It looks for a union's tag even in a value that is not an object.
  const isPastScalar = code === "discriminant" && input.actual === "undefined" && isScalar;
  const path = isPastScalar ? [...error.path].slice(0, -1) : error.path;
  const authored = { ...meta, ...input };
  const message = authored.message ? error.message : authored.problem && error.problem;
  return [{ ...input, code, path, data, message, meta: { format, ...meta } }];
}
