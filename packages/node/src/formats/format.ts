import { extname } from "node:path";
import type { Document, Parsed } from "@valiconf/load";
import { INI_HEADER, parseIni } from "./ini.ts";
import { parseAnyJson } from "./json.ts";
import { parseToml } from "./toml.ts";
import { parseYaml } from "./yaml.ts";

export type DataFormat = "json" | "json5" | "yaml" | "toml" | "ini";

const FORMATS = {
  json: "json",
  jsonc: "json",
  json5: "json5",
  yaml: "yaml",
  yml: "yaml",
  toml: "toml",
  ts: "script",
  mts: "script",
  cts: "script",
  js: "script",
  mjs: "script",
  cjs: "script",
} as const;

/** The extensions that discovery looks for. */
export const EXTENSIONS: readonly string[] = /* @__PURE__ */ Object.keys(FORMATS);

/** The format that a file's name promises, if any. */
export function formatOf(path: string): DataFormat | "script" | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === "ini") return "ini";
  return EXTENSIONS.includes(extension) ? FORMATS[extension as keyof typeof FORMATS] : undefined;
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
  // JSON5 allows a backslash that means nothing, so there it is only worth a warning.
  return parseAnyJson(document, format === "json5" ? document.warn : document.fail);
}
