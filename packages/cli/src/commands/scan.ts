import { existsSync, readFileSync } from "node:fs";
import { sep } from "node:path";
import { formatPath, MASK, placeOf, secretValues } from "@valiconf/core/loader";
import { type ExitCode, UsageError } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { counted, failure, printable, printWarning, success } from "../output/terminal.ts";
import type { Node } from "../project/paths.ts";
import { type Project, readConfig } from "../project/project.ts";
import { filesAt } from "../scan/files.ts";
import { findValue } from "../scan/search.ts";

/** A shorter value is found by chance in most builds. */
const SHORTEST = 8;

/** The texts to search for, by path. A transform gives a secret a second one. */
type Texts = Map<string, string[]>;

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
  const searched: Texts = new Map();
  const tooShort: string[] = [];
  const notText: string[] = [];
  for (const [path, texts] of secretsIn(await readConfig(project))) {
    const longEnough = new Set(texts.filter((text) => text.length >= SHORTEST));
    if (longEnough.size) searched.set(path, [...longEnough]);
    else if (texts.length) tooShort.push(path);
    else notText.push(path);
  }
  for (const path of tooShort) {
    printWarning(`${path} is too short to search for: it has fewer than ${SHORTEST} characters`);
  }
  for (const path of notText) printWarning(`${path} is not text, so it is not searched for`);
  // A scan that could not have failed must not pass.
  if (!searched.size) throw new UsageError("No secret has a value to search for");
  const { files, leaks } = searchFolders(folders, searched);
  if (!files) throw new UsageError(`There is no file in ${folders.join(", ")}`);

  const paths = [...searched.keys()];
  const result = { ok: !leaks.length, files, searched: paths, tooShort, notText, leaks };
  const summary = `No secret in ${counted(files, "file")}. Searched for ${paths.join(", ")}`;
  const heading = leaks.length
    ? failure(`${counted(leaks.length, "leak")}\n`)
    : success(printable(summary));
  return respond(project, result, [heading, ...leaks.map(leakText)]);
}

function secretsIn(config: Node): Texts {
  const found: Texts = new Map();
  for (const { keys, value } of secretValues(placeOf(config).store)) {
    const texts = found.get(formatPath(keys)) ?? [];
    const isText = /string|number|bigint|boolean/.test(typeof value) || value instanceof URL;
    // Trimmed, as a key that has lost its last line break has leaked all the same.
    if (isText) texts.push(String(value).trim());
    found.set(formatPath(keys), texts);
  }
  return found;
}

function searchFolders(folders: string[], searched: Texts): { files: number; leaks: Leak[] } {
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

function leaksIn(text: string, file: string, searched: Texts): Leak[] {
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

function leakText({ path, file, line, column, escapes }: Leak): string {
  const how = escapes.length ? ` (escaped as ${escapes.toReversed().join(", then ")})` : "";
  return printable(`  ${path}  at ${file}:${line}:${column}${how}`);
}
