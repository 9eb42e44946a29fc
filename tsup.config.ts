import { readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { transform } from "esbuild";
import { defineConfig, type Options } from "tsup";
import base from "./tsconfig.base.json" with { type: "json" };

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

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
  "core-adapter": _adapterDoor,
  "core-binding": _bindingDoor,
  "core-loader": _loaderDoor,
  [EDITING]: _editingDoor,
  [ADAPTER]: _adapterChain,
  ...entry
} = sources;
entry[CORE] = "./packages/core/src/all-doors.ts";

/**
 * Leaves imports between packages as imports, so that every entry shares one copy of core and of
 * load. Those named in `builtIn` are copied into the importer.
 */
const linkSiblings = (...builtIn: string[]): Plugin => ({
  name: "link-siblings",
  setup(build): void {
    const extension = build.initialOptions.outExtension?.[".js"] ?? ".js";
    const core = { path: `./${CORE}${extension}`, external: true };
    build.onResolve({ filter: new RegExp(`^${SCOPE}`) }, ({ path }) => {
      const name = outputName(path);
      const source = sources[name];
      if (!source) return { errors: [{ text: `${path} is not a path in tsconfig.base.json` }] };
      if (name.startsWith("core")) return core;
      if ([EDITING, ADAPTER, ...builtIn].includes(name)) return { path: resolve(source) };
      if (name === LIBRARIES || name === JITI) return { path: `./${name}.cjs`, external: true };
      return { path: `./${name}${extension}`, external: true };
    });
  },
});

/** Built as an entry, core's public door takes its exports from the one copy of core. */
const linkPublicDoor: Plugin = {
  name: "link-public-door",
  setup(build): void {
    const filter = /core[\\/]src[\\/]index\.ts$/;
    build.onResolve({ filter }, ({ kind, path }) =>
      kind === "entry-point" ? { path: resolve(path), suffix: "?entry" } : undefined,
    );
    build.onLoad({ filter }, ({ path, suffix }) => {
      if (!suffix) return undefined;
      const contents = readFileSync(path, "utf8").replace(/"\.\/.*"/g, `"${SCOPE}core"`);
      return { contents, loader: "ts" };
    });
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

/** A function or class at the top level of esbuild's output. The group makes `split` keep it. */
const DECLARATION =
  /^((?:(?:async )?function\b|var \w+ = class (?:extends|\{)).*\n[\s\S]*?^\};?\n)/m;
/** esbuild wraps long strings with a backslash, and Rollup would indent the rest of the string. */
const WRAP_IN_STRING = /(?<=[^\\](?:\\\\)*)\\\n/g;

async function shorten(declaration: string): Promise<string> {
  // Node prints the line that threw, so lines stay short.
  const options = { minifyWhitespace: true, minifyIdentifiers: true, lineLimit: 100 };
  const { code } = await transform(declaration, options);
  return code.replace(WRAP_IN_STRING, "");
}

/**
 * Node reads every function at each start, called or not, and short ones sooner. Only the insides
 * are minified. Stack traces need the names, and bundlers what stands between the declarations.
 */
const shortenFunctions: NonNullable<Options["plugins"]>[number] = {
  name: "shorten-functions",
  async renderChunk(code, { path }) {
    if (!/[\\/](core-internal|load|node|yaml)\.c?js$/.test(path)) return undefined;
    const parts = code.split(DECLARATION).map((part, index) => (index % 2 ? shorten(part) : part));
    return { code: (await Promise.all(parts)).join("") };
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
    plugins: [shortenFunctions],
  };
});

/** `load` has one small function of this library built in, as importing it all would slow every start. */
const creditBytes: NonNullable<Options["plugins"]>[number] = {
  name: "credit-bytes",
  renderChunk(code, { path }) {
    if (!/[\\/]load\.c?js$/.test(path)) return undefined;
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
  plugins: [shortenFunctions, creditBytes],
};

const packages: Options = {
  ...bothFormats,
  entry,
  // The other builds run at the same time.
  clean: [
    ...[LIBRARIES, JITI, "node", ...Object.keys(COPIES)].map((name) => `!${name}.cjs`),
    ...[IN_BROWSER, "node", "cli"].map((name) => `!${name}.js`),
  ],
  // All entries go through one declaration build, which moves the types they share into chunks.
  // It would check the source again for each entry; `npm run typecheck` does that once.
  dts: { entry: { ...entry, node }, compilerOptions: { noCheck: true } },
  esbuildPlugins: [linkPublicDoor, linkSiblings()],
};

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

export default defineConfig([libraries, ...copies, browserRefusal, command, nodeEntry, packages]);
