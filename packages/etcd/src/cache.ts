import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Entries } from "./layout.ts";

const FORMAT = 1;

export function writeCache(file: string, prefix: string, entries: Entries): void {
  const keys = Array.from(entries, ([key, value]) => [key, value.toString()]);
  const text = JSON.stringify({ format: FORMAT, prefix, keys });
  const temporary = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(temporary, text, { mode: 0o600, flag: "wx", flush: true });
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Throws an error whose message says why the file is of no use, and never quotes it. */
export function readCache(file: string, prefix: string): Entries {
  const text = readFileSync(file, "utf8");
  let cache: { format: unknown; prefix: unknown; entries: Entries };
  try {
    const { keys, ...rest } = JSON.parse(text);
    const pairs = keys.map(([key, value]: [string, string]) => [String(key), Buffer.from(value)]);
    cache = { ...rest, entries: new Map(pairs) };
  } catch {
    throw new Error("it is damaged");
  }
  if (cache.format !== FORMAT) throw new Error("it is in another format");
  if (cache.prefix !== prefix) throw new Error("it is a copy of another prefix");
  return cache.entries;
}
