import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "../../scripts/manifest.ts";

/** The bytes, minified and gzipped, that a bundler keeps of `defineConfig` from `entry`. */
export function defineConfigSize(entry: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { defineConfig } from "${entry}";`, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}
