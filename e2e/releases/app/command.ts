// Runs the installed valiconf command.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Issue, Origin } from "valiconf";
import { issueFields, originFields } from "./fields.ts";

export const BIN: string = fileURLToPath(
  new URL("../../../node_modules/.bin/valiconf", import.meta.url),
);

interface ReportedError {
  code: string;
  issues?: Issue[];
  origin?: Origin;
}

/** Runs a command line whose arguments hold no spaces. */
export function valiconf(line: string): { status: number | null; stdout: string } {
  const { status, stdout } = spawnSync(BIN, line.split(" "), { encoding: "utf8", timeout: 60_000 });
  return { status, stdout };
}

/** Runs it with `--json`, and returns the exit code and the report less its wording. */
export function report(line: string): { status: number | null; json: Record<string, unknown> } {
  const { status, stdout } = valiconf(`${line} --json`);
  return { status, json: JSON.parse(stdout, withoutWording) };
}

function withoutWording(key: string, value: unknown): unknown {
  if (key === "warnings") return (value as string[]).length;
  if (key !== "error") return value;
  const { code, issues, origin } = value as ReportedError;
  return { code, issues: issues?.map(issueFields), origin: originFields(origin) };
}
