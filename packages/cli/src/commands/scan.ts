import { existsSync, readFileSync } from "node:fs";
import { sep } from "node:path";
import { formatPath, MASK, placeOf, secretValues } from "@valiconf/core/loader";
import { type ExitCode, FINE, INVALID, UsageError } from "../output/exit.ts";
import { counted, paint, printable, printJson, printWarning } from "../output/terminal.ts";
import type { Node } from "../project/paths.ts";
import { type Project, withConfig } from "../project/project.ts";
import { filesAt } from "../scan/files.ts";
import { findValue } from "../scan/search.ts";

/** A shorter value is found by chance in most builds. */
const SHORTEST = 8;

interface Secrets {
  /** The texts to search for, by path. A transform gives a secret a second one. */
  searched: Map<string, string[]>;
  tooShort: string[];
  notText: string[];
}

interface Leak {
  path: string;
  file: string;
  line: number;
  column: number;
  escapes: string[];
}

export async function scan(project: Project, ...folders: string[]): Promise<ExitCode> {
  if (project.flags.reveal) throw new UsageError("scan never shows a secret: leave out --reveal");
  const missing = folders.find((folder) => !existsSync(folder));
  if (missing !== undefined) throw new UsageError(`${missing} does not exist`);
  const { searched, tooShort, notText } = await withConfig(project, {}, secretsOf);
  for (const path of tooShort) {
    printWarning(`${path} is too short to search for: it has fewer than ${SHORTEST} characters`);
  }
  for (const path of notText) printWarning(`${path} is not text, so it is not searched for`);
  // A scan that could not have failed must not pass.
  if (!searched.size) throw new UsageError("No secret has a value to search for");
  const { files, leaks } = searchFolders(folders, searched);
  if (!files) throw new UsageError(`There is no file in ${folders.join(", ")}`);

  const ok = leaks.length === 0;
  const paths = [...searched.keys()];
  if (project.flags.json) printJson({ ok, files, searched: paths, tooShort, notText, leaks });
  else if (ok) printSuccess(files, paths);
  else printLeaks(leaks);
  return ok ? FINE : INVALID;
}

function secretsOf(config: Node): Secrets {
  const textsByPath = new Map<string, string[]>();
  for (const { keys, value } of secretValues(placeOf(config).store)) {
    const path = formatPath(keys);
    textsByPath.set(path, [...(textsByPath.get(path) ?? []), ...textsOf(value)]);
  }
  const secrets: Secrets = { searched: new Map(), tooShort: [], notText: [] };
  for (const [path, texts] of textsByPath) {
    const longEnough = new Set(texts.filter((text) => text.length >= SHORTEST));
    if (longEnough.size) secrets.searched.set(path, [...longEnough]);
    else if (texts.length) secrets.tooShort.push(path);
    else secrets.notText.push(path);
  }
  return secrets;
}

/** Trimmed, as a key that has lost its last line break has leaked all the same. */
function textsOf(value: unknown): string[] {
  const isText = /string|number|bigint|boolean/.test(typeof value) || value instanceof URL;
  return isText ? [String(value).trim()] : [];
}

function searchFolders(
  folders: string[],
  searched: Secrets["searched"],
): { files: number; leaks: Leak[] } {
  const seen = new Set<string>();
  const values = [...searched.values()].flat();
  try {
    const files = folders.flatMap((folder) => [...filesAt(folder, seen)]);
    const leaks = files.flatMap((file) =>
      leaksIn(readFileSync(file).toString(), shownName(file, values), searched),
    );
    return { files: files.length, leaks };
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new UsageError(`Cannot read ${path ? shownName(path, values) : "a file"}: ${code}`);
  }
}

function leaksIn(text: string, file: string, searched: Secrets["searched"]): Leak[] {
  return [...searched].flatMap(([path, values]) => {
    const match = values.map((value) => findValue(text, value)).find(Boolean);
    if (!match) return [];
    const before = text.slice(0, match.offset);
    const line = before.split("\n").length;
    const column = match.offset - before.lastIndexOf("\n");
    return [{ path, file, line, column, escapes: match.escapes }];
  });
}

/** A page that was rendered for a URL with a token in it has the token in its name. */
function shownName(file: string, values: string[]): string {
  const holdsValue = (text: string): boolean => values.some((value) => findValue(text, value));
  const parts = file.split(sep).map((part) => (holdsValue(part) ? MASK : part));
  const name = parts.join(sep);
  return holdsValue(name) ? MASK : name;
}

function printSuccess(files: number, paths: string[]): void {
  const summary = `No secret in ${counted(files, "file")}. Searched for ${paths.join(", ")}`;
  console.log(`${paint("green", "✓")} ${printable(summary)}`);
}

function printLeaks(leaks: Leak[]): void {
  console.log(`${paint("red", "✗")} ${counted(leaks.length, "leak")}\n`);
  for (const { path, file, line, column, escapes } of leaks) {
    const how = escapes.length ? ` (escaped as ${escapes.toReversed().join(", then ")})` : "";
    console.log(printable(`  ${path}  at ${file}:${line}:${column}${how}`));
  }
}
