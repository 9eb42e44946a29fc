// pnpm installs the workspace. package-lock.json is there for `npm install git+…`, which builds the
// package first and takes minutes to resolve the build tools without it.
import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./manifest.ts";
import { npm } from "./run.ts";
import { inTemporaryFolder } from "./temporary-folder.ts";

// In the checkout, npm would record the links that pnpm made in node_modules.
inTemporaryFolder((folder) => {
  for (const file of ["package.json", "package-lock.json"]) {
    if (existsSync(join(root, file))) copyFileSync(join(root, file), join(folder, file));
  }
  npm(
    ["install", "--package-lock-only", "--ignore-scripts", "--omit-lockfile-registry-resolved"],
    folder,
  );
  copyFileSync(join(folder, "package-lock.json"), join(root, "package-lock.json"));
});

console.log("Both lockfiles are up to date.");
