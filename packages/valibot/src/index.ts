import { type DefineConfig, defineWith } from "@valiconf/core/adapter";
import { valibotAdapter } from "./adapter.ts";

export { valibotAdapter };

/**
 * `defineConfig` for Valibot, which leaves the other adapters out of a bundle.
 *
 * @example
 * const config = defineConfig(schema, { initial: { port: 80 } });
 */
export const defineConfig: DefineConfig = /* @__PURE__ */ defineWith(valibotAdapter);
