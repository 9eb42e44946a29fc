import { isBuiltin } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { ConfigLoadError } from "@valiconf/core";
import { jiti } from "@valiconf/node/jiti";
import { withBuiltIns } from "@valiconf/node/libraries";
import type { Jiti, JitiOptions, ModuleCache, TransformOptions } from "jiti";

/** How a script's imports reach the disk, so that a watcher hears of them. */
export interface ImportedFiles {
  read(file: string): string | undefined;
  /** An import of this path, which may lack its extension, found nothing. */
  missing(path: string): void;
}

/** The module through which compiled code asks for its `require` and its `import`. */
const LINKER = "valiconf:linker";

/** Such as `data:`, `bun:` and `npm:`. One letter is a drive. */
const NO_FILE_URL = /^(?!file:)[a-z]{2,}:/;

/** With both caches off, nothing is written to disk and each run sees the files as they are now. */
const OPTIONS: JitiOptions = { fsCache: false, moduleCache: false, interopDefault: false };

/**
 * Runs a module and gives its exports. jiti resolves and compiles, but it would hand JSON and plain
 * JavaScript to Node, which never reads a file twice. So the project's own files are loaded here,
 * once for each run, and only packages are left to jiti.
 */
export function runModule(
  source: string,
  file: string,
  async: boolean,
  files: ImportedFiles,
): unknown {
  const cache: ModuleCache = {};
  const documents = new Map<string, unknown>();
  const compiler = jiti().createJiti(file, OPTIONS);
  const runner = jiti().createJiti(file, {
    ...OPTIONS,
    transform: (options) => ({ code: linked(compile(compiler, options), options.async) }),
    virtualModules: { [LINKER]: link },
  });

  function evaluate(text: string, filename: string, async: boolean): unknown {
    return runner.evalModule(text, { filename, async, cache, forceTranspile: true });
  }

  function load(parent: Jiti, importer: string, id: string, async: boolean): unknown {
    const leaveToJiti = (name: string): unknown => (async ? parent.import(name) : parent(name));
    if (isBuiltin(id) || NO_FILE_URL.test(id)) return leaveToJiti(id);
    const { path, isOwn } = locate(parent, importer, id, async, files);
    if (!isOwn) return leaveToJiti(path);
    if (cache[path]) return cache[path].exports;
    if (documents.has(path)) return documents.get(path);
    const text = files.read(path);
    if (text === undefined) throw new Error(`Cannot find module '${id}'`);
    if (!path.endsWith(".json")) return evaluate(text, path, async);
    documents.set(path, parseImportedJson(text, path));
    return documents.get(path);
  }

  function link(parent: Jiti, importer: string): unknown[] {
    const require = (id: string): unknown => load(parent, importer, id, false);
    const importModule = async (id: string | URL): Promise<unknown> =>
      markAsModule(await load(parent, importer, String(id), true));
    return [Object.assign(require, parent), importModule];
  }

  return evaluate(source, file, async);
}

function compile(compiler: Jiti, options: TransformOptions): string {
  const { source, ts } = options;
  // Compiling would put old CommonJS into strict mode.
  const isPlainCommonJs = !ts && !/^#!|\b(import|export|await)\b/.test(source);
  if (isPlainCommonJs) return source;
  // The default import of a module that is no ES module is then the whole of it, as in Node.
  const transform = (): string => compiler.transform({ ...options, interopDefault: true });
  // jiti loads its compiler on first use.
  return withBuiltIns(transform);
}

/** Gives code our loaders in place of jiti's. It starts on the same line, so errors keep theirs. */
function linked(code: string, async: boolean | undefined): string {
  const loaders = `require("${LINKER}")(require, __filename)`;
  return `return (${async ? "async " : ""}function (require, jitiImport) { ${code}\n}).apply(exports, ${loaders});`;
}

/** Compiled code knows an ES module by `__esModule`, which those that Node loaded do not have. */
function markAsModule(exports: unknown): unknown {
  const module: Record<PropertyKey, unknown> = Object(exports);
  if (module[Symbol.toStringTag] !== "Module") return exports;
  const marked = Object.defineProperty({}, "__esModule", { value: true });
  for (const name of Object.keys(module)) {
    if (name === "__esModule") continue;
    Object.defineProperty(marked, name, { enumerable: true, get: () => module[name] });
  }
  return marked;
}

interface Located {
  path: string;
  /** A file of the project. A package is shared with the program, even one linked from a workspace. */
  isOwn: boolean;
}

function locate(
  parent: Jiti,
  importer: string,
  id: string,
  async: boolean,
  files: ImportedFiles,
): Located {
  const name = id.startsWith("file:") ? fileURLToPath(id) : id;
  const isPath = name.startsWith(".") || isAbsolute(name);
  const resolveWith = (resolver: Jiti): string =>
    resolve(async ? fileURLToPath(resolver.esmResolve(name)) : resolver.resolve(name));
  let path: string;
  let isPackage = !isPath && !name.startsWith("#");
  try {
    path = resolveWith(parent);
  } catch (error) {
    if (isPath) {
      files.missing(resolve(dirname(importer), name));
      throw error;
    }
    // Only now, as a deployed tsconfig.json often extends a package that is not installed there.
    path = resolveWith(aliasResolver(importer, id));
    isPackage = false;
  }
  const isInstalled = /[\\/]node_modules[\\/]/.test(path);
  const isTypeScript = /\.[cm]?tsx?$/.test(path);
  const isJavaScriptOrJson = /\.([cm]?js|json)$/.test(path);
  return { path, isOwn: !isInstalled && (isTypeScript || (isJavaScriptOrJson && !isPackage)) };
}

function aliasResolver(importer: string, id: string): Jiti {
  try {
    return jiti().createJiti(importer, { ...OPTIONS, tsconfigPaths: true });
  } catch (cause) {
    const reason = (cause as Error).message;
    const message = `Cannot find module '${id}', and tsconfig.json cannot be used: ${reason}`;
    // A script may try an optional package and look at the code.
    throw Object.assign(new Error(message, { cause }), { code: "MODULE_NOT_FOUND" });
  }
}

function parseImportedJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's message may quote a secret.
    const reason = "invalid syntax: a file that a script imports must be plain JSON";
    throw new ConfigLoadError(reason, { source: "import", file });
  }
}
