// Each library loads on first use, so a program pays only for the formats that it reads. This file
// is built as CommonJS: `require` is the one way to load that is lazy, synchronous and seen by
// bundlers.

export const yaml = lazy((): typeof import("yaml") => {
  try {
    return require("yaml");
  } catch (error) {
    return requireMain("yaml", error);
  }
});
export const momoa = lazy((): typeof import("@humanwhocodes/momoa") =>
  require("@humanwhocodes/momoa"),
);
/** The build points this at a CommonJS copy, as Jest cannot `require` an ES module. */
export const toml = lazy((): typeof import("toml-eslint-parser") => require("toml-eslint-parser"));
export const dotenv = lazy((): typeof import("dotenv") => require("dotenv"));
export const jiti = lazy((): typeof import("jiti") => {
  const library = bundledJiti() ?? installedJiti();
  // jiti loads its compiler on first use, which must happen while `require` is lent.
  library.createJiti(process.cwd(), { fsCache: false }).transform({ source: "", ts: true });
  return library;
});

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

/**
 * Jest's `require` fails on an ES module, which is also what it is given when it poses as a browser.
 * Node's own then loads the package by its folder, so that `main` chooses the file.
 */
function requireMain<Library>(name: string, error: unknown): Library {
  const { name: kind, code } = error as NodeJS.ErrnoException;
  if (kind !== "SyntaxError" && code !== "ERR_REQUIRE_ESM") throw error;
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
