// Runs the conformance suite with the libraries that are installed in VALICONF_LIBRARIES.
import assert from "node:assert/strict";
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";
import { alias } from "../../vitest.workspace.ts";

const folder = realpathSync(String(process.env.VALICONF_LIBRARIES));
const manifest = join(folder, "package.json");
const installed = Object.keys(JSON.parse(readFileSync(manifest, "utf8")).dependencies);

const otherVersions: Plugin = {
  name: "other-versions",
  enforce: "pre",
  async resolveId(id) {
    if (!installed.some((name) => id === name || id.startsWith(`${name}/`))) return undefined;
    const found = await this.resolve(id, manifest);
    // With the checkout's own version, every test would pass and prove nothing.
    assert(found?.id.startsWith(folder), `${id} was not found in ${folder}`);
    return found;
  },
};

export default defineConfig({
  plugins: [otherVersions],
  resolve: { alias },
  test: {
    include: ["packages/auto/test/conformance/*.test.ts"],
    // Loading the libraries takes longer than the tests, so it is done once.
    isolate: false,
    maxWorkers: 1,
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
  },
});
