import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/manifest.ts";
import { run } from "../../scripts/run.ts";
import { ESBUILD } from "./bundlers.ts";
import { withTool } from "./tool.ts";

const WORKERD = { name: "workerd", version: "1.20261211.1" };
const FOLDER = join(root, "e2e/tarball/runners");

export function checkWorkerd(app: string): void {
  copyFileSync(join(FOLDER, "worker.mjs"), join(app, "worker.mjs"));
  copyFileSync(join(FOLDER, "workerd.capnp"), join(app, "workerd.capnp"));
  withTool(ESBUILD, (esbuild) => {
    const flags = ["--bundle", "--format=esm", "--conditions=workerd,worker,browser"];
    run(esbuild, ["worker.mjs", ...flags, "--outfile=worker.js"], app);
  });
  withTool(WORKERD, (_, folder) => {
    const output = run(process.execPath, [join(FOLDER, "ask-worker.mjs"), folder], app);
    const db = { host: "db.internal", password: "[secret]" };
    const config = { port: 8081, retries: 3, db };
    const answer = { runtime: "Cloudflare-Workers", config, refused: "port" };
    assert.deepEqual(JSON.parse(output), [answer, answer]);
    console.log(`On workerd ${WORKERD.version}: a Worker loads its config from bindings.`);
  });
}
