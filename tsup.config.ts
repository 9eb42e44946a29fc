import { defineConfig, type Options } from "tsup";
import base from "./tsconfig.base.json" with { type: "json" };

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const SCOPE = "@valiconf/";

/** "@valiconf/core/internal" becomes "core-internal". dist is flat, so a sibling is always "./". */
const outputName = (specifier: string): string =>
  specifier.slice(SCOPE.length).replaceAll("/", "-");

const LIBRARIES = "node-libraries";

const {
  [LIBRARIES]: librariesSource = "",
  cli = "",
  ...entry
}: Record<string, string> = Object.fromEntries(
  Object.entries(base.compilerOptions.paths).map(([specifier, [source]]) => [
    outputName(specifier),
    String(source),
  ]),
);

/** Leaves imports between packages as imports, so that every entry shares one copy of core. */
const linkSiblings: Plugin = {
  name: "link-siblings",
  setup(build): void {
    const extension = build.initialOptions.outExtension?.[".js"] ?? ".js";
    build.onResolve({ filter: new RegExp(`^${SCOPE}`) }, ({ path }) => {
      const name = outputName(path);
      if (name === LIBRARIES) return { path: `./${name}.cjs`, external: true };
      return name in entry
        ? { path: `./${name}${extension}`, external: true }
        : { errors: [{ text: `${path} is not among the paths in tsconfig.base.json` }] };
    });
  },
};

const shared: Options = { target: "es2022", removeNodeProtocol: false };

/** Plain `require` calls, which load on first use, work synchronously, and are seen by bundlers. */
const libraries: Options = {
  ...shared,
  entry: { [LIBRARIES]: librariesSource },
  format: "cjs",
  platform: "node",
};

const packages: Options = {
  ...shared,
  entry,
  format: ["esm", "cjs"],
  platform: "neutral",
  external: [/^node:/],
  clean: [`!${LIBRARIES}.cjs`, "!cli.js"],
  // All entries go through one declaration build, which moves the types they share into chunks.
  // It would check the source again for each entry; `npm run typecheck` does that once.
  dts: { compilerOptions: { noCheck: true } },
  // Splitting would turn import() into require() in CJS, which cannot load every ES module.
  splitting: false,
  // Rollup then writes the CJS, with plain exports where esbuild would put a getter on each.
  treeshake: { moduleSideEffects: "no-external" },
  esbuildPlugins: [linkSiblings],
};

/** Nothing imports the command, so it needs no CommonJS and no declarations. */
const command: Options = {
  ...shared,
  entry: { cli },
  format: "esm",
  platform: "node",
  esbuildPlugins: [linkSiblings],
};

export default defineConfig([libraries, command, packages]);
