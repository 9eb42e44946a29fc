import { dirname, resolve } from "node:path";
import { manifestIn } from "../files/project-folders.ts";
import { realPath } from "../files/read.ts";

/**
 * Why a script that bears the application's bare name is a program and no config, if it is one.
 * Nothing is run or compiled to find out.
 */
export function whyProgram(file: string, readText: () => string): string | undefined {
  const folder = dirname(file);
  const { main, module, bin, exports } = manifestIn(folder);
  const isThisFile = (path: string): boolean => stemOf(resolve(folder, path)) === stemOf(file);
  if (pathsIn([main, module, bin, exports]).some(isThisFile)) return "package.json names it";
  if (pathsIn(process.argv[1]).some(isThisFile)) return "it is running";
  const text = readText();
  if (text.startsWith("#!")) return "it has a shebang";
  return hasExports(text) ? undefined : "it exports nothing";
}

/** `"main": "app"` and `"main": "app.js"` both stand for app.js, and for the app.ts behind it. */
function stemOf(path: string): string {
  return realPath(path)
    .replace(/\.[cm]?[jt]s$/i, "")
    .toLowerCase();
}

function pathsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Object.values(value ?? {}).flatMap(pathsIn);
}

const NOT_CODE = [
  // What compilers write into every module, even one that exports nothing.
  /defineProperty\(exports, *["']__esModule["']|exports\.__esModule/,
  /\/\/.*/,
  /\/\*[\s\S]*?(?:\*\/|$)/,
  /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?/,
  /'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/,
  /`[^`\\]*(?:\\[\s\S][^`\\]*)*`?/,
  // A slash where no value has just ended starts a regular expression.
  /\/(?<=(?:[=(,:;!&|?>[{]|\breturn)\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]?|[^/\\[\n])+\/?/,
];

const EXPORTS = [
  /(?<![.\w$])export\s+(?:default|const|let|var|async|function|abstract|class|enum)\b/,
  /(?<![.\w$])export\s*(?:[*=]|\{\s*[^\s}])/,
  /(?<![.\w$])module\s*(?:\.\s*exports\b|\[)/,
  /(?<![.\w$])exports\s*[.[,]/,
];

function hasExports(text: string): boolean {
  const notCode = new RegExp(NOT_CODE.map(({ source }) => source).join("|"), "g");
  const code = text.replace(notCode, " ");
  return EXPORTS.some((pattern) => pattern.test(code));
}
