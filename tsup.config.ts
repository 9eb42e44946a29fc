import { readFileSync, realpathSync } from "node:fs";
import { parse, resolve } from "node:path";
import type { Plugin, PluginBuild } from "esbuild";
import { defineConfig, type Options } from "tsup";
import * as page from "./packages/admin/src/page/bundled.ts";
import base from "./tsconfig.base.json" with { type: "json" };

const SCOPE = "@valiconf/";

/** "@valiconf/node/libraries" becomes "node-libraries". dist is flat, so a sibling is always "./". */
const outputName = (specifier: string): string =>
  specifier.slice(SCOPE.length).replaceAll("/", "-");

const LIBRARIES = "node-libraries";
const JITI = "node-jiti";
/** Only the commands use these doors, and have them built in. */
const EDITING = "node-editing";
const ADAPTER = "auto-adapter";
const IN_BROWSER = "node-in-browser";
/** All of core, behind whichever door it is imported by. */
const CORE = "core-internal";

const sources: Record<string, string> = Object.fromEntries(
  Object.entries(base.compilerOptions.paths).map(([specifier, [source]]) => [
    outputName(specifier),
    String(source),
  ]),
);

const {
  [LIBRARIES]: librariesSource = "",
  [JITI]: jitiSource = "",
  cli = "",
  node = "",
  core = "",
  "core-adapter": _adapterDoor,
  "core-binding": _bindingDoor,
  "core-loader": _loaderDoor,
  [EDITING]: _editingDoor,
  [ADAPTER]: _adapterChain,
  ...entry
} = sources;
entry[CORE] = "./packages/core/src/all-doors.ts";

const extensionOf = (build: PluginBuild): string =>
  build.initialOptions.outExtension?.[".js"] ?? ".js";

/**
 * Leaves imports between packages as imports, so that every entry shares one copy of core and of
 * load. Those named in `builtIn` are copied into the importer.
 */
const linkSiblings = (...builtIn: string[]): Plugin => ({
  name: "link-siblings",
  setup(build): void {
    const extension = extensionOf(build);
    build.onResolve({ filter: new RegExp(`^${SCOPE}`) }, ({ path }) => {
      const name = outputName(path);
      const source = sources[name];
      if (!source) return { errors: [{ text: `${path} is not a path in tsconfig.base.json` }] };
      if (name.startsWith("core")) return { path: `./${CORE}${extension}`, external: true };
      if ([EDITING, ADAPTER, ...builtIn].includes(name)) return { path: resolve(source) };
      if (name === LIBRARIES || name === JITI) return { path: `./${name}.cjs`, external: true };
      return { path: `./${name}${extension}`, external: true };
    });
  },
});

/** Whatever the entry imports, it takes from the one copy of core. */
const linkAllToCore: Plugin = {
  name: "link-all-to-core",
  setup(build): void {
    const path = `./${CORE}${extensionOf(build)}`;
    build.onResolve({ filter: /./ }, ({ kind }) =>
      kind === "entry-point" ? undefined : { path, external: true },
    );
  },
};

/** In the source, the settings page is bundled when it is imported. dist gets the result. */
const finishPage: Plugin = {
  name: "finish-page",
  setup(build): void {
    const lines = Object.entries(page).map(
      ([name, text]) => `export const ${name} = ${JSON.stringify(text)};`,
    );
    build.onLoad({ filter: /page[\\/]bundled\.ts$/ }, () => ({ contents: lines.join("\n") }));
  },
};

/** The libraries that are copied into dist, and the file of each that its copy is built from. */
const COPIES: Record<string, string> = {
  // Its seventy files take five times as long to load as one. Only this build of it is made of ES
  // modules, which join with no wrappers.
  yaml: "browser/dist/index.js",
  // Finding the package takes longer than running it.
  dotenv: "dist/index.cjs",
  // It is only an ES module, which Jest and Node before 22.12 cannot `require`.
  "toml-eslint-parser": "lib/index.mjs",
};

const linkCopies: Plugin = {
  name: "link-copies",
  setup(build): void {
    const filter = new RegExp(`^(${Object.keys(COPIES).join("|")})$`);
    build.onResolve({ filter }, ({ path }) => ({ path: `./${path}.cjs`, external: true }));
  },
};

const shared: Options = { target: "es2022", removeNodeProtocol: false };

/** Plain `require` calls, which load on first use, work synchronously, and are seen by bundlers. */
const libraries: Options = {
  ...shared,
  entry: { [LIBRARIES]: librariesSource, [JITI]: jitiSource },
  format: "cjs",
  platform: "node",
  esbuildPlugins: [linkCopies, linkSiblings()],
};

/** A library's name, version and licence, and those of the dependencies that are copied with it. */
function noticesOf(folder: string): string[] {
  const read = (file: string): string => readFileSync(resolve(folder, file), "utf8");
  const { name, version, dependencies = {} } = JSON.parse(read("package.json"));
  const below = Object.keys(dependencies).flatMap((other) =>
    noticesOf(resolve(folder, "..", other)),
  );
  return [`${name} ${version}\n\n${read("LICENSE")}`, ...below];
}

const copies = Object.entries(COPIES).map(([name, file]): Options => {
  const folder = realpathSync(`node_modules/${name}`);
  return {
    ...shared,
    entry: { [name]: resolve(folder, file) },
    format: "cjs",
    platform: "node",
    banner: { js: `/*!\n${noticesOf(folder).join("\n")}*/` },
  };
});

/** `load` has one small function of this library built in, as importing it all would slow every start. */
const creditBytes: NonNullable<Options["plugins"]>[number] = {
  name: "credit-bytes",
  renderChunk(code, { path }) {
    if (parse(path).name !== "load") return undefined;
    const notices = noticesOf(realpathSync("node_modules/@exodus/bytes"));
    return { code: `${code}\n/*\n${notices.join("\n")}*/\n` };
  },
};

/**
 * package.json gives this to those who ask for both `browser` and `module`. Bundlers do. Jest and
 * Vitest, which can read files while they pose as a browser, do not ask for `module`.
 */
const browserRefusal: Options = {
  ...shared,
  entry: { [IN_BROWSER]: "packages/node/in-browser.js" },
  format: "esm",
  bundle: false,
};

const bothFormats: Options = {
  ...shared,
  format: ["esm", "cjs"],
  platform: "neutral",
  external: [/^node:/],
  // Splitting would turn import() into require() in CJS, which cannot load every ES module.
  splitting: false,
  // Rollup then writes the CJS, with plain exports where esbuild would put a getter on each.
  treeshake: { moduleSideEffects: "no-external" },
  plugins: [creditBytes],
};

const packages: Options = {
  ...bothFormats,
  entry,
  // The other builds run at the same time.
  clean: [
    ...[LIBRARIES, JITI, "core", "node", ...Object.keys(COPIES)].map((name) => `!${name}.cjs`),
    ...[IN_BROWSER, "core", "node", "cli"].map((name) => `!${name}.js`),
  ],
  // All entries go through one declaration build, which moves the types they share into chunks.
  // It would check the source again for each entry; `npm run typecheck` does that once.
  dts: { entry: { ...entry, core, node }, compilerOptions: { noCheck: true } },
  esbuildPlugins: [finishPage, linkSiblings()],
};

/** `valiconf/core` only picks the public names. */
const coreEntry: Options = { ...bothFormats, entry: { core }, esbuildPlugins: [linkAllToCore] };

/** Each file adds to a program's start, so these small ones are built in. They hold no store. */
const nodeEntry: Options = {
  ...bothFormats,
  entry: { node },
  esbuildPlugins: [linkSiblings("auto", "zod", "valibot", "arktype")],
};

/** Nothing imports the command, so it needs no CommonJS and no declarations. */
const command: Options = {
  ...shared,
  entry: { cli },
  format: "esm",
  platform: "node",
  esbuildPlugins: [linkSiblings()],
};

export default defineConfig([
  libraries,
  ...copies,
  browserRefusal,
  command,
  coreEntry,
  nodeEntry,
  packages,
]);
