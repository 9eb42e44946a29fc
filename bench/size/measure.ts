// Prints the gzipped bytes of `defineConfig` from an entry, less every function that a small program
// never calls. No layout of modules could leave the rest out of that program's bundle.
import { Session } from "node:inspector/promises";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import ts from "typescript";
import { bundleSize } from "../../test/support/bundle-size.ts";
import { root } from "../process.ts";
import { useConfig } from "./program.ts";

async function executedSize(entry: string): Promise<number> {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { defineConfig } from "${entry}";`, resolveDir: root },
    bundle: true,
    format: "esm",
    write: false,
  });
  const source = outputFiles[0].text;
  return bundleSize(withEmptyBodies(source, await uncalledFunctions(source, entry)));
}

/** Where each function that was never called ends. */
async function uncalledFunctions(source: string, filename: string): Promise<Set<number>> {
  const script = source.replace(/export \{\s*(\w+)[^}]*\};\s*$/, "return $1;");
  const opening = '(() => { "use strict"; ';
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true });
  useConfig(runInThisContext(`${opening}${script}})()`, { filename }));
  const { result } = await session.post("Profiler.takePreciseCoverage");
  await session.post("Profiler.stopPreciseCoverage");
  session.disconnect();

  const functions = result.find(({ url }) => url === filename)?.functions;
  if (!functions) throw new Error(`There is no coverage of ${filename}`);
  const uncalled = functions.map(({ ranges }) => ranges[0]).filter(({ count }) => count === 0);
  return new Set(uncalled.map(({ endOffset }) => endOffset - opening.length));
}

function withEmptyBodies(source: string, ends: Set<number>): string {
  let result = "";
  let copiedUpTo = 0;
  const visit = (node: ts.Node): void => {
    const body = ts.isFunctionLike(node) && "body" in node ? node.body : undefined;
    if (body && ends.has(node.end)) {
      result += `${source.slice(copiedUpTo, body.pos)} {}`;
      copiedUpTo = node.end;
    } else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("bundle.js", source, ts.ScriptTarget.Latest));
  return result + source.slice(copiedUpTo);
}

console.log(await executedSize(process.argv[2]));
