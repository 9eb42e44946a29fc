import { type Dialect, infer, inferMerged, keyText, spell } from "./model.ts";

const TYPESCRIPT: Dialect = {
  scalar: (kind) => (kind === "date" ? "Date" : kind),
  list: (item) => (/^\w+$/.test(item) ? `${item}[]` : `Array<${item}>`),
  object: (members) => members ?? "Record<string, unknown>",
  member: (key, type, isOptional) => `${keyText(key)}${isOptional ? "?" : ""}: ${type};`,
  union: (branches) => branches.join(" | "),
};

export function declarations(files: ReadonlyMap<string, unknown>): string {
  const each = Array.from(
    files,
    ([name, data]) => `  ${keyText(name)}: ${spell(infer([data]), TYPESCRIPT, "  ")};`,
  );
  return `// Made by \`valiconf generate types\`. Change the config files, not this one.

/** The config once its files are merged. */
export type Config = ${spell(inferMerged(files), TYPESCRIPT)};

export type ConfigNames = ${Array.from(files.keys(), (name) => JSON.stringify(name)).join(" | ")};

/** What one file holds. */
export type ConfigOf<Name extends ConfigNames> = {
${each.join("\n")}
}[Name];
`;
}
