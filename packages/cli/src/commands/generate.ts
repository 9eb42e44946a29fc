import { existsSync, mkdirSync, readFileSync, watch, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { ConfigError, FileSystemError } from "@valiconf/core";
import { createSecrets, isOpaque } from "@valiconf/core/loader";
import { envExample } from "../generate/env-example.ts";
import { jsonSchema } from "../generate/json-schema.ts";
import { reference } from "../generate/reference.ts";
import { declarations } from "../inference/declarations.ts";
import { readFolder } from "../inference/folder.ts";
import { starterSchema } from "../inference/starter.ts";
import { type ExitCode, FINE, INVALID, UsageError } from "../output/exit.ts";
import { errorText } from "../output/problems.ts";
import { paint, printJson } from "../output/terminal.ts";
import type { Flags, Project } from "../project/project.ts";

const GENERATORS = { "json-schema": jsonSchema, env: envExample, docs: reference };

export async function generate(project: Project, kind: keyof typeof GENERATORS): Promise<ExitCode> {
  if (isOpaque(project.shape)) {
    throw new UsageError(
      "This schema does not describe itself: its library needs an adapter, or `~standard.jsonSchema`",
    );
  }
  return deliver(GENERATORS[kind](project), project.flags);
}

export async function generateTypes(folder: string, flags: Flags): Promise<ExitCode> {
  if (!existsSync(folder)) throw new UsageError(`${folder} does not exist`);
  if (flags.watch && !flags.out) throw new UsageError("--watch needs --out");
  const once = async (): Promise<string> => {
    const files = await readFolder(folder, flags.out);
    return flags.schema ? starterSchema(files, flags.schema) : declarations(files);
  };
  if (!flags.watch) return deliver(await once(), flags);

  let last: string | undefined;
  const again = async (): Promise<void> => {
    try {
      const text = await once();
      if (text !== last) deliver(text, flags);
      last = text;
    } catch (error) {
      if (!(error instanceof ConfigError || error instanceof UsageError)) throw error;
      console.error(
        error instanceof ConfigError
          ? errorText(
              error,
              flags.reveal ? undefined : createSecrets([[]], undefined),
              process.stderr,
            )
          : error.message,
      );
    }
  };
  let turn = again();
  let timer: NodeJS.Timeout | undefined;
  watch(folder, () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      turn = turn.then(again);
    }, 100);
  });
  return FINE;
}

function deliver(text: string, { out, check, json }: Flags): ExitCode {
  if (!out) {
    if (check) throw new UsageError("--check needs --out, the file to compare");
    if (json) printJson({ ok: true, text });
    else process.stdout.write(text);
    return FINE;
  }
  let status: "unchanged" | "stale" | "written";
  try {
    // Git may have checked the file out with other line ends.
    const isFresh = existsSync(out) && readFileSync(out, "utf8").replaceAll("\r\n", "\n") === text;
    status = isFresh ? "unchanged" : check ? "stale" : "written";
    if (status === "written") {
      mkdirSync(dirname(out), { recursive: true });
      writeFileSync(out, text);
    }
  } catch (cause) {
    throw new FileSystemError("write", out, cause);
  }
  if (json) printJson({ ok: status !== "stale", file: out, status });
  else if (status === "stale")
    console.log(`${paint("red", "✗")} ${out} is stale: run this again without --check`);
  else
    console.log(
      `${paint("green", "✓")} ${status === "written" ? `Wrote ${out}` : `${out} is up to date`}`,
    );
  return status === "stale" ? INVALID : FINE;
}
