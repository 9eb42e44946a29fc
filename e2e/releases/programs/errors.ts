// The error codes that no other program provokes.
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { fromJsonSchema } from "valiconf/json-schema";
import { batch, defineConfig, file, fileStore, has, loadConfig } from "valiconf/node";
import { z } from "zod";
import { freePorts } from "../../../test/support/etcd-server.ts";
import { failure, record } from "../app/record.ts";

const schema = z.object({ count: z.number().default(0) });

await record("invalid_schema", async () => [
  await failure("invalid_schema", () => defineConfig({ count: 5 } as never)),
  await failure("invalid_schema", () => defineConfig(fromJsonSchema({ type: "nothing" }))),
]);

await record("invalid_option", async () => {
  const twoStores = [fileStore("a.json"), fileStore("b.json")];
  return [
    await failure("invalid_option", () => defineConfig(schema, { secrets: ["other" as never] })),
    await failure("invalid_option", () => loadConfig(schema, { sources: twoStores })),
    await failure("invalid_option", () => loadConfig(schema, { sources: [fileStore("a.ini")] })),
  ];
});

await record("not_a_node", () => failure("not_a_node", () => has({} as never)));

await record("async_callback", () => {
  const config = defineConfig(schema);
  return failure("async_callback", () => batch(config, (async () => {}) as never));
});

await record("file_system", () => {
  symlinkSync("loop.yaml", "loop.yaml");
  return failure("file_system", () => loadConfig(schema, { sources: [file("loop.yaml")] }));
});

await record("listener_loop", () => {
  const errors: unknown[] = [];
  const config = defineConfig(schema, { onError: (error) => errors.push(error) });
  config.count.subscribe((count) => config.count.set(count + 1));
  config.count.set(1);
  return failure("listener_loop", () => Promise.reject(errors[0]));
});

await record("a transform that throws", async () => {
  const config = defineConfig({ json: z.string().transform((text) => JSON.parse(text)) });
  const refused = await failure("validation", () => config.json.set("{"));
  return [refused, has(config.json)];
});

/** Fills a folder outside the app with all of the app's packages but etcd3. */
function installWithoutClient(folder: string): void {
  const from = fileURLToPath(new URL("../../../node_modules", import.meta.url));
  const to = join(folder, "node_modules");
  // Copied, as Node would look for etcd3 beside a link's target.
  cpSync(join(from, "valiconf"), join(to, "valiconf"), { recursive: true });
  const others = readdirSync(from).filter((name) => name !== "valiconf" && name !== "etcd3");
  for (const name of others) symlinkSync(join(from, name), join(to, name));
}

await record("missing_package", async () => {
  const folder = mkdtempSync(join(tmpdir(), "valiconf-"));
  try {
    installWithoutClient(folder);
    const require = createRequire(join(folder, "index.js"));
    const { etcd }: typeof import("valiconf/etcd") = require("valiconf/etcd");
    const [port] = await freePorts(1);
    const sources = [etcd({ hosts: `http://127.0.0.1:${port}`, prefix: "/shop" })];
    return await failure("missing_package", () => loadConfig(schema, { sources }));
  } finally {
    rmSync(folder, { recursive: true });
  }
});
