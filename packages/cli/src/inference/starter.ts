import { type Dialect, inferMerged, keyText, spell } from "./model.ts";

/** Zod and Valibot name their schemas alike. */
const calls = (library: string): Dialect => ({
  scalar: (kind) => `${library}.${kind}()`,
  list: (item) => `${library}.array(${item})`,
  object: (members) =>
    members
      ? `${library}.object(${members})`
      : `${library}.record(${library}.string(), ${library}.unknown())`,
  member: (key, type, isOptional) =>
    `${keyText(key)}: ${isOptional ? `${library}.optional(${type})` : type},`,
  union: (branches) => `${library}.union([${branches.join(", ")}])`,
});

const ARKTYPE: Dialect = {
  scalar: (kind) => `"${kind === "date" ? "Date" : kind}"`,
  list: (item) => (/^"\w+"$/.test(item) ? `${item.slice(0, -1)}[]"` : `type(${item}).array()`),
  object: (members) => members ?? '{ "[string]": "unknown" }',
  member(key, type, isOptional) {
    // In ArkType a key's own spelling can mean something: optional, an index, a spread.
    const literal = isOptional
      ? key
      : key.replace(/\?$/, "\\?").replace(/^(\+|\.\.\.|\[.*\])$/s, "\\$&");
    return `${keyText(literal + (isOptional ? "?" : ""))}: ${type},`;
  },
  union: (branches) =>
    branches.every((branch) => branch[0] === '"')
      ? `"${branches.map((branch) => branch.slice(1, -1)).join(" | ")}"`
      : `type.or(${branches.join(", ")})`,
};

const LIBRARIES = {
  zod: { head: 'import { z } from "zod";', dialect: calls("z") },
  valibot: { head: 'import * as v from "valibot";', dialect: calls("v") },
  arktype: { head: 'import { type } from "arktype";', dialect: ARKTYPE },
};

export function starterSchema(
  files: ReadonlyMap<string, unknown>,
  library: keyof typeof LIBRARIES,
): string {
  const { head, dialect } = LIBRARIES[library];
  const schema = spell(inferMerged(files), dialect);
  return `${head}\n\nexport const schema = ${library === "arktype" ? `type(${schema})` : schema};\n`;
}
