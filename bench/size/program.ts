import { deepStrictEqual, throws } from "node:assert";
import type { defineConfig as DefineConfig } from "../../dist/auto.js";
import { INITIAL, schema } from "../mixed/schema.ts";

/** Uses nothing but `defineConfig` and the methods of nodes, with the mistakes that people make. */
export function useConfig(defineConfig: typeof DefineConfig): void {
  const config = defineConfig(schema, { initial: INITIAL, onEvent() {} });
  config.server.subscribe(() => {});
  for (const count of [1, 2, 3]) {
    config.server.port.set(count);
    config.database.pool.min.set(count);
    config.limits.team.set(count);
    config.proxy.set({ host: "proxy", port: count });
    config.storage.quota.set(count);
    config.server.origins[0].set(`https://${count}.example`);
  }
  config.proxy.set(undefined);
  deepStrictEqual(JSON.parse(JSON.stringify(config)).mail.token, "[secret]");

  const mistakes = [
    () => config.server.port.set(0),
    () => config.database.pool.min.set(100),
    () => config.auth.signingKey.set("short"),
    () => config.proxy.set({ host: "proxy", prot: 1 } as never),
    () => defineConfig(schema, { initial: { server: { port: -1 } } }),
  ];
  for (const mistake of mistakes) throws(mistake, { code: "validation" });

  const draft = defineConfig(schema);
  draft.server.port.set(8080);
  deepStrictEqual(draft.server.port.get(), 8080);
}
