// Each job writes its files in the working directory, which starts empty.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import {
  explain,
  file,
  fileStore,
  loadConfig,
  loadConfigSync,
  ValidationError,
} from "valiconf/node";
import { schema } from "./schema.js";

const initial = { database: { url: "postgres://localhost/shop", password: "correct horse" } };

export async function readYaml(): Promise<void> {
  writeFileSync("app.yaml", "server:\n  port: 8080\n");
  const config = await loadConfig(schema, { initial, sources: [file("app.yaml")] });
  assert.equal(config.server.port.get(), 8080);
  assert.equal(explain(config.server.port).origin?.line, 2);

  writeFileSync("app.yaml", "server:\n  port: 70000\n");
  await assert.rejects(loadConfig(schema, { initial, sources: [file("app.yaml")] }), (error) => {
    assert(error instanceof ValidationError);
    assert.match(error.message, /app\.yaml:2:9/);
    return true;
  });
}

export async function readScript(): Promise<void> {
  writeFileSync("ports.ts", "export enum Port { Web = 8443 }\n");
  writeFileSync(
    "shop.config.ts",
    'import { Port } from "./ports.ts";\nconst port: number = Port.Web;\nexport default { server: { port } };\n',
  );
  const options = { initial, sources: [file("shop.config.ts")] };
  assert.equal((await loadConfig(schema, options)).server.port.get(), 8443);
  assert.equal(loadConfigSync(schema, options).server.port.get(), 8443);
}

export function save(): void {
  writeFileSync("settings.yaml", "# Mine\nlogLevel: info\n");
  const open = () => loadConfigSync(schema, { initial, sources: [fileStore("settings.yaml")] });
  open().logLevel.set("warn");
  assert.equal(readFileSync("settings.yaml", "utf8"), "# Mine\nlogLevel: warn\n");
  assert.equal(open().logLevel.get(), "warn");
}
