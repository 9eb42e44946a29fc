// Each library loads on first use, so a program pays only for the formats that it reads. This file
// is built as CommonJS: `require` is the one way to load that is lazy, synchronous and seen by
// bundlers. The build points `yaml`, `toml` and `dotenv` at copies of one file each.

export const yaml = lazy((): typeof import("yaml") => require("yaml"));
export const toml = lazy((): typeof import("toml-eslint-parser") => require("toml-eslint-parser"));
export const dotenv = lazy((): typeof import("dotenv") => require("dotenv"));
export const momoa = lazy((): typeof import("@humanwhocodes/momoa") =>
  require("@humanwhocodes/momoa"),
);

/** An optional peer. Inside a `try`, no bundler minds that it is missing. */
export const ecies = lazy((): typeof import("eciesjs") => {
  let library: typeof import("eciesjs") | undefined;
  try {
    library = require("eciesjs");
  } catch (error) {
    if (!isNotFound(error)) throw error;
  }
  return library ?? installed("eciesjs", "An encrypted .env needs eciesjs: npm install eciesjs");
});

/** An ES module bundle that left a library out has no `require` of its own to find it with. */
export function installed<Library>(name: string, message: string): Library {
  const { createRequire } = process.getBuiltinModule("node:module");
  const { resolve } = process.getBuiltinModule("node:path");
  for (const from of [process.argv[1] ?? "index.js", "index.js"]) {
    try {
      return createRequire(resolve(from))(name);
    } catch (error) {
      if (!isNotFound(error)) throw error;
    }
  }
  throw Object.assign(new Error(message), { code: "missing_package" });
}

export function isNotFound(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND";
}

export function lazy<Library>(load: () => Library): () => Library {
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
export function withBuiltIns<Result>(load: () => Result): Result {
  if ("require" in globalThis) return load();
  Object.assign(globalThis, { require: (id: string) => process.getBuiltinModule(id) });
  try {
    return load();
  } finally {
    Reflect.deleteProperty(globalThis, "require");
  }
}
