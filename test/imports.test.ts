import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { root } from "../scripts/manifest.ts";

const PORTABLE = ["auto", "load", "json-schema", "zod", "valibot", "arktype", "core"];

/** What each package may import. A new package needs a row here. */
const MAY_IMPORT: Record<string, string[]> = {
  cli: ["etcd", "node", "react", "settings", ...PORTABLE],
  etcd: ["load", "core"],
  sql: ["load", "core"],
  admin: ["settings", "load", "core"],
  settings: ["load", "core"],
  node: ["auto", "load", "core"],
  react: ["core"],
  vue: ["core"],
  svelte: ["core"],
  auto: ["load", "zod", "valibot", "arktype", "core"],
  load: ["core"],
  "json-schema": ["core"],
  zod: ["core"],
  valibot: ["core"],
  arktype: ["core"],
  core: [],
};

/** The only outside code that a portable package may load. */
const MAY_LOAD: Record<string, string[]> = {
  load: ["@exodus"],
  "json-schema": ["ajv", "ajv-draft-04", "ajv-formats"],
};

/** Each folder imports only from those before it, types included. */
const FOLDERS: Record<string, string[]> = {
  core: ["data", "errors", "schema", "layers", "validation", "tree", "store", "api"],
  load: [
    "source.ts",
    "store.ts",
    "sources",
    "matching",
    "layers",
    "loader",
    "saving",
    "stores",
    "api",
  ],
};

/** Which of core's inner doors a package may use, besides the public one. */
const DOORS: Record<string, string[]> = {
  adapter: ["zod", "valibot", "arktype", "json-schema", "auto"],
  binding: ["react", "vue", "svelte"],
  loader: ["load", "node", "etcd", "sql", "settings", "admin", "cli"],
};

function orderViolation(file: string, target: string): string | undefined {
  const [name = "", , own = "", below] = file.split(sep);
  const imported = target.split(sep)[2] ?? "";
  const order = FOLDERS[name];
  const isDoor = !below && !order?.includes(own);
  if (!order || isDoor) return undefined;
  const isAllowed = order.slice(0, order.indexOf(own) + 1).includes(imported);
  return isAllowed ? undefined : `imports ${imported}`;
}

/** For each import that closes a circle, the files in that circle. */
function circles(files: string[], importsOf: (file: string) => string[]): string[] {
  const done = new Set<string>();
  const visit = (file: string, trail: string[]): string[] => {
    if (trail.includes(file)) return [[...trail.slice(trail.indexOf(file)), file].join(" → ")];
    if (done.has(file)) return [];
    done.add(file);
    return importsOf(file).flatMap((next) => visit(next, [...trail, file]));
  };
  return files.flatMap((file) => visit(file, []));
}

interface Import {
  specifier: string;
  typeOnly: boolean;
}

function scan(text: string): { imports: Import[]; evaluates: boolean } {
  const imports: Import[] = [];
  let evaluates = false;
  const add = (node: ts.Node | undefined, typeOnly: boolean) => {
    if (node && ts.isStringLiteralLike(node)) imports.push({ specifier: node.text, typeOnly });
  };
  const visit = (node: ts.Node) => {
    // `import { type A }` is not type-only: under verbatimModuleSyntax it still loads the module.
    if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, !!node.importClause?.isTypeOnly);
    if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly);
    if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
      add(node.argument.literal, true);
    }
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const callee = node.expression.getText();
      if (callee === "import" || callee === "require") add(node.arguments?.[0], false);
      if (/(^|\.)Function$/.test(callee)) evaluates = true;
    }
    if (ts.isIdentifier(node) && node.text === "eval") evaluates = true;
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("source.ts", text, ts.ScriptTarget.Latest, true));
  return { imports, evaluates };
}

/** `file` is relative to packages/. */
function violations(file: string, text: string): string[] {
  const [name = ""] = file.split(sep);
  const portable = PORTABLE.includes(name);
  const { imports, evaluates } = scan(text);
  const found = portable && evaluates ? ["evaluates a string"] : [];
  for (const { specifier, typeOnly } of imports) {
    const [first = "", second = "", door] = specifier.split("/");
    if (specifier.startsWith(".")) {
      const target = join(dirname(file), specifier);
      const upward = orderViolation(file, target);
      if (target.split(sep)[0] !== name) found.push("leaves its package");
      else if (upward) found.push(upward);
    } else if (first === "@valiconf") {
      if (second !== name && !MAY_IMPORT[name]?.includes(second)) found.push(`imports ${second}`);
      const isWrongDoor = second === "core" && door && !DOORS[door]?.includes(name);
      if (isWrongDoor) found.push(`uses the ${door} door`);
    } else if (first === "valiconf") {
      found.push("imports the built package");
    } else if (portable && isBuiltin(specifier)) {
      found.push(`needs ${specifier}`);
    } else if (portable && !typeOnly && !MAY_LOAD[name]?.includes(first)) {
      found.push(`loads ${specifier}`);
    }
  }
  return found;
}

const packages = join(root, "packages");

function importedFiles(file: string): string[] {
  const { imports } = scan(readFileSync(join(packages, file), "utf8"));
  const own = imports.filter(({ specifier }) => specifier.startsWith("."));
  return own.map(({ specifier }) => join(dirname(file), specifier));
}

/** Follows imports from the entries, so test support that never ships is left out. */
function shippedFiles(name: string): string[] {
  const { paths } = JSON.parse(
    readFileSync(join(root, "tsconfig.base.json"), "utf8"),
  ).compilerOptions;
  const files = new Set(
    Object.values<string[]>(paths)
      .map(([entry = ""]) => relative(packages, join(root, entry)))
      .filter((entry) => entry.startsWith(name + sep)),
  );
  for (const file of files) {
    for (const imported of importedFiles(file)) files.add(imported);
  }
  return [...files];
}

test.each(readdirSync(packages))("%s imports only what its place allows", (name) => {
  expect(MAY_IMPORT).toHaveProperty([name]);
  const files = shippedFiles(name);
  expect(files).not.toEqual([]);
  const found = files.flatMap((file) =>
    violations(file, readFileSync(join(packages, file), "utf8")).map((text) => `${file} ${text}`),
  );
  expect(found).toEqual([]);
});

test.each([...Object.keys(FOLDERS), "cli"])(
  "the files of %s import each other in no circle",
  (name) => {
    expect(circles(shippedFiles(name), importedFiles)).toEqual([]);
  },
);

/** The fields of a store, a tree or a cell that the files name, found by the compiler. */
function fieldsUsed(files: string[], texts: Record<string, string> = {}): string[] {
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts[file] ?? ts.sys.readFile(file);
  const program = ts.createProgram(files, { ...options, baseUrl: root }, host);
  const checker = program.getTypeChecker();
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    const owner = ts.isPropertyAccessExpression(node) ? node.expression : node;
    if (owner !== node || ts.isObjectBindingPattern(node)) {
      const type = checker.getTypeAtLocation(owner).getNonNullableType().symbol;
      const isCores = type?.declarations?.[0]?.getSourceFile().fileName.includes("/core/src/");
      if (isCores && /^(Store|Tree|Cell)$/.test(type.name)) found.push(node.getText());
    }
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(program.getSourceFile(file) as ts.Node);
  return found;
}

test("other packages use a store's operations, and none of its fields", () => {
  const files = DOORS.loader?.flatMap(shippedFiles).map((file) => join(packages, file)) ?? [];
  const planted = join(packages, "load", "src", "planted.ts");
  const text = `import type { Store } from "@valiconf/core/loader";
    export const read = (store: Store, { epoch }: Store) => store.version + epoch;`;
  expect(fieldsUsed([...files, planted], { [planted]: text })).toEqual([
    "{ epoch }",
    "store.version",
  ]);
});

describe("the check itself", () => {
  test("finds a circle, and takes two ways to one file for none", () => {
    const imports: Record<string, string[]> = { a: ["b", "c"], b: ["d"], c: ["d", "e"], e: ["c"] };
    expect(circles(["a"], (file) => imports[file] ?? [])).toEqual(["c → e → c"]);
  });

  test.each([
    ["layers/a.ts", 'import type { Loader } from "../loader/loader.ts";', ["imports loader"]],
    ["source.ts", 'import type { A } from "./sources/a.ts";', ["imports sources"]],
    ["layers/a.ts", 'import type { Source } from "../source.ts";', []],
  ])("in load's %s: %s", (file, text, expected) => {
    expect(violations(join("load", "src", file), text)).toEqual(expected);
  });

  test.each([
    ["layers", 'import type { Store } from "../store/store.ts";', ["imports store"]],
    ["layers", 'import { at } from "../index.ts";', ["imports index.ts"]],
    ["store", 'import { resolve } from "../layers/resolve.ts";', []],
    ["elsewhere", 'import { copy } from "../data/copy.ts";', ["imports data"]],
  ])("in core's %s: %s", (folder, text, expected) => {
    expect(violations(join("core", "src", folder, "file.ts"), text)).toEqual(expected);
  });

  test.each([
    ["core", 'import type { A } from "@valiconf/zod";', ["imports zod"]],
    ["zod", 'export * from "@valiconf/valibot";', ["imports valibot"]],
    ["zod", 'import { a } from "../../core/src/a.ts";', ["leaves its package"]],
    ["auto", 'await import("node:fs");', ["needs node:fs"]],
    ["zod", 'import { type ZodType } from "zod";', ["loads zod"]],
    ["core", 'new Function("return 1");', ["evaluates a string"]],
    ["core", '(0, eval)("1");', ["evaluates a string"]],
    ["zod", 'import { transact } from "@valiconf/core/loader";', ["uses the loader door"]],
    ["zod", 'import type { ZodType } from "zod";', []],
    ["node", 'import "node:fs"; import "@valiconf/core/loader";', []],
  ])("in %s: %s", (name, text, expected) => {
    expect(violations(join(name, "src", "index.ts"), text)).toEqual(expected);
  });
});
