import { type DefineConfig, defineWith } from "@valiconf/core/adapter";
import { arktypeAdapter } from "./adapter.ts";

export { arktypeAdapter };

/**
 * `defineConfig` for ArkType, which leaves the other adapters out of a bundle.
 *
 * @example
 * const config = defineConfig(schema, { initial: { port: 80 } });
 */
export const defineConfig: DefineConfig = /* @__PURE__ */ defineWith(arktypeAdapter);
