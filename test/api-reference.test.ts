import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { root } from "../scripts/manifest.ts";

const read = (page: string) => readFileSync(join(root, "docs", page), "utf8").replaceAll("\r", "");
const page = read("api.md");

const entries = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === "string"
    ? []
    : [{ name: `valiconf${path.slice(1)}`, types: join(root, target.import.types) }],
);

const sections = new Map(
  page
    .split(/^## /m)
    .slice(1)
    .map((text) => [text.slice(0, text.indexOf("\n")), text]),
);

/** A table's header says whether its rows are values or types. "All of `x`" takes in x's rows. */
function documented(entry: string): string[] {
  const section = sections.get(entry) ?? "";
  const base = /^All of `(.+?)`/m.exec(section)?.[1];
  const names = new Set(base ? documented(base) : []);
  for (const [table, kind] of section.matchAll(/^\| (Value|Type) \|.*(?:\n\|.*)+/gm)) {
    const firstColumn = table.match(/^\| `[^|]*/gm)?.join("") ?? "";
    for (const [, name] of firstColumn.matchAll(/`(?:await )?(\w+)[^`]*`/g))
      names.add(`${kind} ${name}`);
  }
  return [...names].sort();
}

let program: ts.Program;

beforeAll(() => {
  const files = entries.map((entry) => entry.types);
  program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
});

function exported(file: string): string[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is missing: run npm run build`);
  return checker
    .getExportsOfModule(module)
    .map((symbol) => {
      const target =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return `${target.flags & ts.SymbolFlags.Value ? "Value" : "Type"} ${symbol.name}`;
    })
    .sort();
}

test("the reference has a section for each entry, and no other", () => {
  expect([...sections.keys()].sort()).toEqual(entries.map((entry) => entry.name).sort());
});

test.each(entries)("the reference lists exactly what $name exports", ({ name, types }) => {
  expect(documented(name)).toEqual(exported(types));
});

test("each row links to a page", () => {
  const rows = page.split("\n").filter((line) => line.startsWith("| `"));
  expect(rows.filter((row) => !/\]\([\w-]+\.md/.test(row))).toEqual([]);
});
