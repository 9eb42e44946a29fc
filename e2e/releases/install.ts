import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "../../scripts/manifest.ts";
import { npm } from "../../scripts/run.ts";
import { COMPILER_OPTIONS, LIBRARIES } from "../tarball/app.ts";

const REACT = ["react", "react-dom", "@types/react", "@types/react-dom"];
const PACKAGES = [...LIBRARIES, ...REACT, "etcd3", "vue"];

/** They keep their places, so that their relative imports hold in the app. */
const SOURCES = ["test/support/etcd-server.ts", "e2e/releases/app", "e2e/releases/programs"];

const TSCONFIG = {
  compilerOptions: {
    ...COMPILER_OPTIONS,
    declaration: false,
    rewriteRelativeImportExtensions: true,
    // The tarball check covers the declarations themselves. This one is about their users.
    skipLibCheck: true,
  },
};

/** Makes a project in `app` of the tarball, its optional peers and the programs. */
export function installApp(tarball: string, app: string): void {
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), JSON.stringify({ private: true, type: "module" }));
  writeFileSync(join(app, "tsconfig.json"), JSON.stringify(TSCONFIG));
  npm(["install", "--prefer-offline", "--ignore-scripts", tarball, ...pinnedPackages()], app);
  for (const source of SOURCES) {
    cpSync(join(root, source), join(app, source), { recursive: true });
  }
}

function pinnedPackages(): string[] {
  const versions = {
    ...readManifest("packages/react").devDependencies,
    ...readManifest().devDependencies,
  };
  return PACKAGES.map((name) => `${name}@${versions[name]}`);
}
