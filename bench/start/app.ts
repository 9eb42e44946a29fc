// The folder in which the programs start: their settings, and the build of valiconf.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { root } from "../../scripts/manifest.ts";
import { pathsOf, zeros } from "../grid.ts";

const DOTENV = "APP_G1_K1=5\nAPP_G3_K3=6\n";

/** Not the whole environment, in which a variable such as NODE_OPTIONS would change the start. */
export const ENVIRONMENT = {
  PATH: process.env.PATH,
  APP_G3_K3: "7",
  VARLOCK_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
};

/** What every program must print. */
export const VALUES = "0 5 7";

export function writeSettings(app: string): void {
  const variable = (name: string) => ({ __name: name, __format: "number" });
  // Every setting as a variable, for the peers that read nothing else.
  const lines = pathsOf(100).map(([group, key]) => `APP_${group}_${key}=0\n`.toUpperCase());
  const files = {
    "package.json": JSON.stringify({ private: true }),
    "config/default.yaml": stringify(zeros(100)),
    "config/custom-environment-variables.json": JSON.stringify({
      g1: { k1: variable("APP_G1_K1") },
      g3: { k3: variable("APP_G3_K3") },
    }),
    ".env": DOTENV,
    // Of two lines with one name, dotenv takes the last.
    "all.env": [...lines, DOTENV].join(""),
    ".env.schema": lines
      .map((line) => `# @type=number @required @sensitive=false\n${line}`)
      .join(""),
  };
  mkdirSync(join(app, "config"));
  for (const [path, text] of Object.entries(files)) writeFileSync(join(app, path), text);
}

/** The build is found by name, and takes its dependencies from the checkout. */
export function installBuild(app: string): void {
  for (const path of ["package.json", "dist"]) {
    cpSync(join(root, path), join(app, "node_modules/valiconf", path), { recursive: true });
  }
}
