import { extname } from "node:path";
import type { Document, Parsed } from "@valiconf/load";
import { INI_HEADER, parseIni } from "./ini.ts";
import { parseAnyJson } from "./json.ts";
import { parseToml } from "./toml.ts";
import { parseYaml } from "./yaml.ts";

export type DataFormat = "json" | "json5" | "yaml" | "toml" | "ini";

const DATA_FORMATS = {
  json: "json",
  jsonc: "json",
  json5: "json5",
  yaml: "yaml",
  yml: "yaml",
  toml: "toml",
} as const;
const SCRIPT_EXTENSIONS = ["ts", "mts", "cts", "js", "mjs", "cjs"];

const DATA_EXTENSIONS: readonly string[] = /* @__PURE__ */ Object.keys(DATA_FORMATS);
/** The extensions that discovery looks for. */
export const EXTENSIONS: readonly string[] =
  /* @__PURE__ */ DATA_EXTENSIONS.concat(SCRIPT_EXTENSIONS);

/** The format that a file's name promises, if any. */
export function formatOf(path: string): DataFormat | "script" | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === "ini") return "ini";
  if (SCRIPT_EXTENSIONS.includes(extension)) return "script";
  if (!DATA_EXTENSIONS.includes(extension)) return undefined;
  return DATA_FORMATS[extension as keyof typeof DATA_FORMATS];
}

/** An rc file may hold any of three formats. Its first line that is not a comment tells which. */
export function sniff(text: string): DataFormat {
  const line = /^[ \t]*([^\s#;].*)/m.exec(text)?.[1] ?? "";
  if (/^(\{|\/[/*])/.test(line)) return "json";
  return INI_HEADER.test(line) || /^[^\s:=]+\s*=/.test(line) ? "ini" : "yaml";
}

export function parse(document: Document, format: DataFormat): Parsed {
  if (format === "ini") return parseIni(document);
  if (format === "toml") return parseToml(document);
  if (format === "yaml") return parseYaml(document);
  return parseAnyJson(document, format);
}
