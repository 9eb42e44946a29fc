import { execFile, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readManifest, root } from "../scripts/manifest.ts";
import { type CodeBlock, codeBlocks } from "./code-blocks.ts";
import {
  adminRecipeFile,
  ORM_CLIENTS,
  RECIPE_CLIENTS,
  usesClient,
  webRecipeFile,
} from "./recipes.ts";

const read = (page: string) => readFileSync(join(root, page), "utf8");
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
/** The tarball check compiles and runs these. */
const isRecipe = (block: CodeBlock) =>
  webRecipeFile(block) !== undefined ||
  adminRecipeFile(block) !== undefined ||
  Object.values({ ...RECIPE_CLIENTS, ...ORM_CLIENTS }).some((client) => usesClient(block, client));
const blocks = pages
  .flatMap((page) => codeBlocks(page, read(page)))
  .filter((block) => !isRecipe(block));

let app: string;
let program: ts.Program;

/** Its blocks are the files of one project, each named in its first line. */
const TUTORIAL = "docs/getting-started.md";
const fileNameIn = (code: string) => /^(?:\/\/|#) (\S+)\n/.exec(code)?.[1];

// Elsewhere each block has a folder, so that one which writes files cannot disturb another.
const folderOf = (block: CodeBlock) =>
  join(app, block.page === TUTORIAL ? TUTORIAL : `${block.page}-${block.line}`);
const sourceOf = (block: CodeBlock) =>
  join(
    folderOf(block),
    (block.page === TUTORIAL && fileNameIn(block.code)) || `block.${block.language}`,
  );

/** Lets a block import the built package, and any library that the workspace installs. */
function linkPackages() {
  const link = (name: string, target: string) => {
    const path = join(app, "node_modules", name);
    if (existsSync(path)) return;
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  };
  link("valiconf", root);
  const folders = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
  for (const folder of [".", ...folders]) {
    const { dependencies, devDependencies } = readManifest(folder);
    for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
      link(name, join(root, folder, "node_modules", name));
    }
  }
}

beforeAll(() => {
  app = mkdtempSync(join(tmpdir(), "valiconf-docs-"));
  writeFileSync(join(app, "package.json"), JSON.stringify({ type: "module" }));
  linkPackages();
  for (const block of blocks) {
    mkdirSync(folderOf(block), { recursive: true });
    writeFileSync(sourceOf(block), block.code);
  }
  program = ts.createProgram(blocks.map(sourceOf), {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    strict: true,
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [join(app, "node_modules/@types")],
  });
});

afterAll(() => rmSync(app, { recursive: true, force: true }));

describe.each(blocks.map((block) => [`${block.page}:${block.line}`, block] as const))(
  "%s",
  (_, block) => {
    test("compiles", () => {
      const source = program.getSourceFile(sourceOf(block));
      const errors = ts.getPreEmitDiagnostics(program, source).map((error) => {
        const line = error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0;
        const message = ts.flattenDiagnosticMessageText(error.messageText, "\n");
        return `${block.page}:${block.line + line + 1} ${message}`;
      });
      expect(errors).toEqual([]);
    });

    if (block.output === undefined) return;

    test("prints what the page shows", async () => {
      program.emit(program.getSourceFile(sourceOf(block)));
      const { stdout } = await promisify(execFile)(process.execPath, ["block.js"], {
        cwd: folderOf(block),
        env: { ...process.env, FORCE_COLOR: "0" },
        timeout: 30_000,
      });
      expect(stdout).toBe(block.output);
    });
  },
);

test("the tutorial's commands print what it shows", { timeout: 60_000 }, () => {
  const cwd = join(app, TUTORIAL);
  const fences = read(TUTORIAL)
    .replaceAll("\r\n", "\n")
    .matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm);
  expect.hasAssertions();
  for (const [, language, body = ""] of fences) {
    const name = fileNameIn(body);
    if (name) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), body);
    }
    if (language !== "console") continue;
    const [, variables = "", args = "", shown = ""] =
      /^\$ (.*)npx tsx (.*)\n([\s\S]*)/.exec(body) ?? [];
    const pairs = [...variables.matchAll(/(\w+)=(\S+)/g)].map(([, key, value]) => [key, value]);
    const run = spawnSync(process.execPath, ["--import", "tsx", ...args.split(" ")], {
      cwd,
      env: { ...process.env, ...Object.fromEntries(pairs), XDG_CONFIG_HOME: cwd },
      encoding: "utf8",
    });
    if (shown) expect(run.stdout + run.stderr).toBe(shown);
    else expect(run.status, run.stdout + run.stderr).toBe(0);
  }
});

test("the recipes for Next.js and SvelteKit are their examples' files", () => {
  const page = "docs/web-apps.md";
  const recipes = codeBlocks(page, read(page)).map(webRecipeFile);
  expect.hasAssertions();
  for (const recipe of recipes) {
    if (!recipe || recipe.framework === "nuxt") continue;
    const file = read(`examples/${recipe.framework}/${recipe.path}`);
    expect(recipe.code).toBe(file.replaceAll("\r\n", "\n"));
  }
});

const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("%s links only to files and headings that exist", (page) => {
  const links = [...read(page).matchAll(/\]\((?!\w+:)([\w./-]*)(?:#([\w-]+))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("output belongs to the block before it, unless a heading comes between", () => {
  const page = "```ts\na\n```\nprints\n```text\nA\n```\n```tsx\nb\n```\n# Next\n```text\nB\n```\n";
  expect(codeBlocks("page.md", page)).toEqual([
    { page: "page.md", line: 1, language: "ts", code: "a\n", output: "A\n" },
    { page: "page.md", line: 8, language: "tsx", code: "b\n" },
  ]);
  expect(blocks.some((block) => block.output)).toBe(true);
});
