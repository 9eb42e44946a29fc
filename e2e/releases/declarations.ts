import assert from "node:assert/strict";
import { join } from "node:path";
import ts from "typescript";

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  strict: true,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

const FORMATS = { import: ts.ModuleKind.ESNext, require: ts.ModuleKind.CommonJS } as const;

/** Lists the values, types and members that the entries of an app's valiconf declare. */
export function declaredNames(app: string, entries: string[]): string[] {
  const files = new Map<string, string>();
  for (const entry of entries) {
    for (const [format, mode] of Object.entries(FORMATS)) {
      files.set(`${entry} (${format})`, findDeclarations(app, entry, mode));
    }
  }

  const program = ts.createProgram([...files.values()], OPTIONS);
  const checker = program.getTypeChecker();
  return [...files].flatMap(([label, file]) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    assert(module, `${label} has no declarations`);
    const names = checker.getExportsOfModule(module).flatMap((symbol) => namesOf(symbol, checker));
    return names.map((name) => `${label}: ${name}`);
  });
}

function findDeclarations(app: string, entry: string, mode: ts.ResolutionMode): string {
  const from = join(app, "index.ts");
  const found = ts.resolveModuleName(entry, from, OPTIONS, ts.sys, undefined, undefined, mode);
  assert(found.resolvedModule, `${entry} does not resolve`);
  return found.resolvedModule.resolvedFileName;
}

function namesOf(symbol: ts.Symbol, checker: ts.TypeChecker): string[] {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias;
  const target = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
  const names: string[] = [];
  if (target.flags & ts.SymbolFlags.Value) names.push(`value ${symbol.name}`);
  if (target.flags & ts.SymbolFlags.Type) {
    const type = checker.getDeclaredTypeOfSymbol(target);
    const members = checker.getPropertiesOfType(type).filter(isPublicMember);
    names.push(`type ${symbol.name}`);
    names.push(...members.map((member) => `member ${symbol.name}.${member.name}`));
  }
  return names;
}

/** Leaves out what a program cannot name, and what is inherited from the language's own types. */
function isPublicMember(member: ts.Symbol): boolean {
  const [declaration] = member.declarations ?? [];
  if (!declaration) return true;
  const isSymbolKey = member.name.startsWith("__@");
  const isPrivate = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private;
  const isOurs = declaration.getSourceFile().fileName.includes("/node_modules/valiconf/");
  return isOurs && !isSymbolKey && !isPrivate;
}
