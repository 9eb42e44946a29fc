// The page, as text. tsup.config.ts puts the finished strings in this file's place, so users need no esbuild.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** esbuild writes ASCII, and escapes `</script` and `</style`. */
function bundle(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(entry, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    target: ["chrome111", "firefox121", "safari16.4"],
  });
  const text = outputFiles.map((file) => file.text).join("");
  if (/<\/script|<\/style|<!--/i.test(text)) throw new Error(`${entry} could end its own element`);
  return text;
}

const preact = dirname(createRequire(import.meta.url).resolve("preact/package.json"));
const notice = `/*! Preact\n\n${readFileSync(join(preact, "LICENSE"), "utf8")}*/\n`;

export const script: string = notice + bundle("main.tsx");
export const style: string = bundle("styles/page.css");
