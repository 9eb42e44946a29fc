import "./main-job.js";
import assert from "node:assert/strict";
import process from "node:process";
import { loadConfig } from "valiconf";
import { etcd } from "valiconf/etcd";
import { readScript, readYaml, save } from "./file-jobs.js";
import { schema } from "./schema.js";

async function main(): Promise<void> {
  await readYaml();
  await readScript();
  save();

  // With no client installed, this fails before it could connect.
  const sources = [etcd({ hosts: "http://127.0.0.1:1", prefix: "/shop" })];
  await assert.rejects(loadConfig(schema, { sources }), {
    code: "missing_package",
    message: /npm install etcd3/,
  });

  // Bun and Deno report a Node version too, so theirs are looked for first.
  const runtime = ["bun", "deno"].find((name) => process.versions[name]) ?? "node";
  console.log(`passed on ${runtime} ${process.versions[runtime]}`);
}

main();
