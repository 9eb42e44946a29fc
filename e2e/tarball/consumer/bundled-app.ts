import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { ConfigError, dotenv, loadConfig } from "valiconf/node";
import { readScript, readYaml, save } from "./file-jobs.js";
import { schema } from "./schema.js";

/** The optional peer is not installed, which must break neither the bundling nor the message. */
async function askForDecrypter(): Promise<void> {
  writeFileSync(".env.sealed", "SERVER_PORT=encrypted:AAAA\n");
  writeFileSync(".env.keys", "DOTENV_PRIVATE_KEY_SEALED=00\n");
  await assert.rejects(loadConfig(schema, { sources: [dotenv(".env.sealed")] }), {
    code: "missing_package",
    message: /npm install eciesjs/,
  });
}

async function main(): Promise<void> {
  await readYaml();
  save();
  await askForDecrypter();
  try {
    await readScript();
    console.log("passed");
  } catch (error) {
    if (!(error instanceof ConfigError) || error.code !== "missing_package") throw error;
    console.log(`passed but for the script: ${error.message}`);
  }
}

main();
