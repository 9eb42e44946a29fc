import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../scripts/run.ts";

const PROJECT = {
  "valiconf.config.ts":
    'import { schema } from "../schema.mts";\nexport default { schema, name: "tarball-shop" };\n',
  "tarball-shop.yaml":
    "server: { port: 8080 }\ndatabase: { url: postgres://localhost/shop, password: correct horse }\n",
};

/** Runs the link that npm made, which also proves the bin's first line and its mode. */
export function checkCommand(app: string): void {
  // Inside the app, so that the config file can import its schema library.
  const project = mkdtempSync(join(app, "project-"));
  for (const [name, text] of Object.entries(PROJECT)) writeFileSync(join(project, name), text);
  const bin = join(app, "node_modules/.bin/valiconf");
  assert.equal(run(bin, ["get", "server.port"], project), "8080\n");
  const child = [process.execPath, "-p", "process.env.TARBALL_SHOP_SERVER_PORT"];
  assert.equal(run(bin, ["run", "--", ...child], project), "8080\n");
  console.log("The installed command reads valiconf.config.ts, prints a value and runs a program.");
}
