import { ConfigError } from "valiconf/node";
import { readScript, readYaml, save } from "./file-jobs.js";

async function main(): Promise<void> {
  await readYaml();
  save();
  try {
    await readScript();
    console.log("passed");
  } catch (error) {
    if (!(error instanceof ConfigError) || error.code !== "missing_package") throw error;
    console.log(`passed but for the script: ${error.message}`);
  }
}

main();
