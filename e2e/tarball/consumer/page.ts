import * as valiconf from "valiconf";
import { schema } from "./schema.js";

declare function report(value: unknown): void;

// Keeps every export in the bundle, so that none can hide a need for Node.
Object.assign(globalThis, { valiconf });

const { env, loadConfigSync, ValidationError } = valiconf;
const config = loadConfigSync(schema, {
  initial: { database: { url: "postgres://localhost/shop", password: "correct horse" } },
  sources: [env({ prefix: "SHOP", from: { SHOP_SERVER_PORT: "8080" } })],
});
config.server.port.subscribe(report, { immediate: true });
config.server.port.set(8081);
try {
  config.server.port.set(70000);
} catch (error) {
  report(error instanceof ValidationError && error.path);
}
