// Runs in a built copy of examples/sveltekit.
import { rmSync, writeFileSync } from "node:fs";
import {
  checkBuiltServer,
  checkDevelopmentServer,
  checkSettingsRoute,
  untilShown,
  withServer,
} from "./visit-server.mjs";

await checkBuiltServer({ args: ["build"] });
console.log("SvelteKit: a build with no secrets serves production.yaml, and SIGTERM stops it.");

await checkSettingsRoute({ args: ["build"] });
console.log("SvelteKit: the settings page saves, and the shop follows.");

const vite = (port) => ["node_modules/.bin/vite", "dev", "--host", "127.0.0.1", "--port", port];
await checkDevelopmentServer(vite, "src/lib/server/config.ts");
console.log("SvelteKit: five edits take effect in development, and a listener is called once.");

writeFileSync(".env", "APP_SHOP_NAME=Florist\n");
await withServer({ args: vite }, (server) => untilShown(server, "Florist"));
rmSync(".env");
console.log("SvelteKit: the development server reads .env.");
