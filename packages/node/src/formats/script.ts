import { types } from "node:util";
import { ConfigError, ConfigLoadError, type Origin } from "@valiconf/core";
import { mustLoadAsync } from "@valiconf/load";
import { codeOf } from "../files/read.ts";
import { inThisRealm } from "./realm.ts";
import { type ImportedFiles, runModule } from "./script-modules.ts";

/** Runs a TypeScript or JavaScript module and gives its default export, or else its named exports. */
export function runScript(
  source: string,
  origin: Origin & { file: string },
  async: boolean,
  imports: ImportedFiles,
): unknown {
  const { file } = origin;
  const fail = (error: unknown): never => {
    if (error instanceof ConfigError) throw error;
    if (codeOf(error) === "missing_package") {
      throw new ConfigError("missing_package", `${file}: ${(error as Error).message}`, error);
    }
    const { name, message = String(error), stack = "" } = Object(error) as Partial<Error>;
    // What compiled and still has bad syntax has an `await` outside any function.
    if (
      !async &&
      name === "SyntaxError" &&
      /\bawait\b/.test(source) &&
      stack.includes("new Script")
    )
      throw mustLoadAsync(file);
    const isSyntax = message.startsWith("ParseError");
    const [, after] = (isSyntax ? message : stack).split(`${file}:`);
    const [line, column] =
      /^(\d+):(\d+)/
        .exec(after ?? "")
        ?.slice(1)
        .map(Number) ?? [];
    // The compiler counts columns from zero, and a stack's columns are those of compiled code.
    const at = line && { line, ...(isSyntax && { column: Number(column) + 1 }) };
    const reason = message
      .split("\n")[0]
      ?.replace(/^ParseError: /, "invalid syntax: ")
      .trim();
    throw new ConfigLoadError(String(reason), { ...origin, ...at }, error);
  };
  try {
    const exports = runModule(source, file, async, imports);
    if (async) return Promise.resolve(exports).then(exported).then(inThisRealm).catch(fail);
    const value = exported(exports);
    if (!types.isPromise(value)) return inThisRealm(value);
    value.catch(() => {});
    throw mustLoadAsync(file);
  } catch (error) {
    return fail(error);
  }
}

function exported(exports: unknown): unknown {
  const module = Object(exports) as { __esModule?: boolean; default?: unknown };
  const value = module.__esModule
    ? "default" in module
      ? module.default
      : { ...module }
    : exports;
  return typeof value === "function" ? value() : value;
}
