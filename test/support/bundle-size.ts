import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "../../scripts/manifest.ts";

/** The bytes, minified and gzipped, that a bundler keeps of what `source` exports. */
export function bundleSize(source: string, folder = "."): number {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: join(root, folder) },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}

export function defineConfigSize(entry: string): number {
  return bundleSize(`export { defineConfig } from "${entry}";`);
}
