// Apart from the other libraries, as a bundler keeps a CommonJS file whole or not at all.
import { installed, isNotFound, lazy } from "@valiconf/node/libraries";

export const jiti = lazy((): typeof import("jiti") => {
  const library =
    bundledJiti() ??
    installed<typeof import("jiti")>(
      "jiti",
      "a script config needs jiti. Bundle it, or run: npm install jiti",
    );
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
