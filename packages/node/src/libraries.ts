// Each library loads on first use, so a program pays only for the formats that it reads. This file
// is built as CommonJS: `require` is the one way to load that is lazy, synchronous and seen by
// bundlers.

export const yaml = lazy((): typeof import("yaml") => {
  try {
    return require("yaml");
  } catch (error) {
    // A resolver that poses as a browser, as Jest's does for jsdom, is given an ES module.
    if (
      (error as Error).name !== "SyntaxError" &&
      (error as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ESM"
    )
      throw error;
    return requireMain("yaml");
  }
});
export const json5 = lazy((): typeof import("json5") => require("json5/lib/index.js"));
export const toml = lazy((): typeof import("smol-toml") => require("smol-toml"));
export const ini = lazy((): typeof import("ini") => require("ini"));
export const dotenv = lazy((): typeof import("dotenv") => require("dotenv"));
export const jiti = lazy((): typeof import("jiti") => {
  const library = bundledJiti() ?? installedJiti();
  // jiti loads its compiler on first use, which must happen while `require` is lent.
  library.createJiti(process.cwd(), { fsCache: false }).transform({ source: "", ts: true });
  return library;
});
export const lockfile = lazy((): typeof import("proper-lockfile") => require("proper-lockfile"));

/** Outside a `try`, Rollup would turn the `require` of an external into an import at the start. */
function bundledJiti(): typeof import("jiti") | undefined {
  try {
    return require("jiti");
  } catch (error) {
    if (!isNotFound(error)) throw error;
    return undefined;
  }
}

/** An ES module bundle that left jiti out has no `require` of its own to find it with. */
function installedJiti(): typeof import("jiti") {
  const { createRequire } = process.getBuiltinModule("node:module");
  const { resolve } = process.getBuiltinModule("node:path");
  for (const from of [process.argv[1] ?? "index.js", "index.js"]) {
    try {
      return createRequire(resolve(from))("jiti");
    } catch (error) {
      if (!isNotFound(error)) throw error;
    }
  }
  const message = "a script config needs jiti. Bundle it, or run: npm install jiti";
  throw Object.assign(new Error(message), { code: "missing_package" });
}

function isNotFound(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND";
}

/** Loads a package by its folder, so that `main` chooses the file and `exports` does not. */
function requireMain<Library>(name: string): Library {
  const load = process.getBuiltinModule("node:module").createRequire(__filename);
  return load(load.resolve(`${name}/package.json`).replace(/package\.json$/, ""));
}

function lazy<Library>(load: () => Library): () => Library {
  let library: Library | undefined;
  return () => {
    library ??= withBuiltIns(load);
    return library;
  };
}

/**
 * In an ES module bundle, these libraries look for a global `require` to reach Node's own modules.
 * One is lent to them for as long as they take to load, during which nothing else runs.
 */
function withBuiltIns<Library>(load: () => Library): Library {
  if ("require" in globalThis) return load();
  Object.assign(globalThis, { require: (id: string) => process.getBuiltinModule(id) });
  try {
    return load();
  } finally {
    Reflect.deleteProperty(globalThis, "require");
  }
}
