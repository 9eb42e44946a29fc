// Apart from the other libraries, as a bundler keeps a CommonJS file whole or not at all.
import { installed, isNotFound, lazy } from "@valiconf/node/libraries";

const MISSING = "a script config needs jiti. Bundle it, or run: npm install jiti";

export const jiti = lazy((): typeof import("jiti") => bundledJiti() ?? installed("jiti", MISSING));

/** Outside a `try`, Rollup would turn the `require` of an external into an import at the start. */
function bundledJiti(): typeof import("jiti") | undefined {
  try {
    return require("jiti");
  } catch (error) {
    if (!isNotFound(error)) throw error;
    return undefined;
  }
}
