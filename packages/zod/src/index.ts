import { type DefineConfig, defineWith } from "@valiconf/core/adapter";
import { zodAdapter } from "./adapter.ts";

export { zodAdapter };

/**
 * `defineConfig` for Zod, which leaves the other adapters out of a bundle.
 *
 * @example
 * const config = defineConfig(schema, { initial: { port: 80 } });
 */
export const defineConfig: DefineConfig = /* @__PURE__ */ defineWith(zodAdapter);
