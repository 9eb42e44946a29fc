import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { run } from "../../scripts/run.ts";
import type { Tool } from "./tool.ts";

export interface BundleJob {
  entry: string;
  out: string;
  format: "esm" | "cjs";
  /** Leave jiti out, in the way that the manual shows for this bundler. */
  withoutJiti: boolean;
  forBrowser?: boolean;
}

export interface Bundler extends Tool {
  formats: BundleJob["format"][];
  /** `command` and `folder` are those of the installed tool. */
  bundle(job: BundleJob, command: string, folder: string): void;
}

export const ESBUILD: Bundler = {
  name: "esbuild",
  version: "0.28.2",
  formats: ["esm", "cjs"],
  bundle({ entry, out, format, withoutJiti, forBrowser }, command, folder): void {
    const platform = forBrowser ? "browser" : "node";
    const flags = ["--bundle", `--platform=${platform}`, `--format=${format}`, `--outfile=${out}`];
    run(command, [entry, ...flags, ...(withoutJiti ? ["--external:jiti"] : [])], folder);
  },
};

const WEBPACK: Bundler = {
  name: "webpack",
  version: "5.113.0",
  formats: ["cjs"],
  bundle({ entry, out, withoutJiti, forBrowser }, _command, folder): void {
    const options = {
      entry,
      mode: "production",
      target: forBrowser ? "web" : "node",
      optimization: { minimize: false },
      output: { path: dirname(out), filename: basename(out) },
      externals: withoutJiti ? { jiti: "commonjs jiti" } : {},
    };
    const program = `require("webpack")(${JSON.stringify(options)}, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
    });`;
    run(process.execPath, ["--eval", program], folder);
  },
};

const ROLLUP: Bundler = {
  name: "rollup",
  version: "4.71.1",
  plugins: [
    "@rollup/plugin-commonjs@29.1.2",
    "@rollup/plugin-json@6.2.0",
    "@rollup/plugin-node-resolve@16.1.0",
  ],
  formats: ["esm"],
  bundle({ entry, out, format, withoutJiti, forBrowser }, command, folder): void {
    const options = {
      input: entry,
      output: { file: out, format, inlineDynamicImports: true },
      external: withoutJiti ? ["jiti"] : [],
    };
    const resolving = forBrowser
      ? { browser: true }
      : { preferBuiltins: true, exportConditions: ["node"] };
    const config = `import commonjs from "@rollup/plugin-commonjs";
      import json from "@rollup/plugin-json";
      import resolve from "@rollup/plugin-node-resolve";
      const plugins = [resolve(${JSON.stringify(resolving)}), commonjs(), json()];
      export default { ...${JSON.stringify(options)}, plugins };`;
    writeFileSync(join(folder, "rollup.config.mjs"), config);
    run(command, ["--config", "--silent"], folder);
  },
};

export const BUNDLERS: readonly Bundler[] = [ESBUILD, WEBPACK, ROLLUP];
