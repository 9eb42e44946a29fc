import { existsSync, mkdirSync, readFileSync, watch, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { FileSystemError } from "@valiconf/core";
import { createSecrets, isOpaque, REVEALED } from "@valiconf/core/loader";
import { realPath } from "@valiconf/node/editing";
import { envExample } from "../generate/env-example.ts";
import { jsonSchema } from "../generate/json-schema.ts";
import { reference } from "../generate/reference.ts";
import { declarations } from "../inference/declarations.ts";
import { configFilesIn, readFolder } from "../inference/folder.ts";
import { starterSchema } from "../inference/starter.ts";
import { type ExitCode, FINE, UsageError } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { failure, success } from "../output/terminal.ts";
import { filesRead } from "../project/files-read.ts";
import type { Flags, Project } from "../project/project.ts";
import { report } from "./register.ts";

const GENERATORS = { "json-schema": jsonSchema, env: envExample, docs: reference };

export async function generate(project: Project, kind: keyof typeof GENERATORS): Promise<ExitCode> {
  if (isOpaque(project.shape)) {
    const need = "its library needs an adapter, or `~standard.jsonSchema`";
    throw new UsageError(`This schema does not describe itself: ${need}`);
  }
  const text = GENERATORS[kind](project);
  await refuseSourceFile(project, text);
  return deliver(text, project.flags);
}

async function refuseSourceFile(project: Project, text: string): Promise<void> {
  const { out, check } = project.flags;
  if (!out || check || !existsSync(out)) return;
  // A config folder takes schema.json for an environment's file.
  const isOurSchema = (json: string): boolean => /"definitions": \{\s*"variable"/.test(json);
  if (isOurSchema(text) && isOurSchema(readFileSync(out, "utf8"))) return;
  if ((await filesRead(project)).has(realPath(resolve(out)))) refuseToOverwrite(out);
}

/** With no schema, the folder's own files are the ones that count. An earlier result may be among them. */
function refuseFolderFile(folder: string, text: string, { out, check }: Flags): void {
  if (!out || check || !existsSync(out)) return;
  const old = readFileSync(out, "utf8");
  if (old === text || old.startsWith("// Made by `valiconf generate types`")) return;
  const inputs = configFilesIn(folder).map((path) => realPath(resolve(path)));
  if (inputs.includes(realPath(resolve(out)))) refuseToOverwrite(out);
}

function refuseToOverwrite(out: string): never {
  throw new UsageError(
    `${out} is read by your config, and was left as it is: choose another --out`,
  );
}

export function generateTypes(folder: string, flags: Flags): Promise<ExitCode> {
  return deliverTypes(folder, flags).catch((error) => reportWithoutSchema(error, flags));
}

/** With no schema to say what is secret, anything may be. */
function reportWithoutSchema(error: unknown, flags: Flags): ExitCode {
  const secrets = flags.reveal ? REVEALED : createSecrets([[]], undefined);
  return report(error, flags, { secrets });
}

async function deliverTypes(folder: string, flags: Flags): Promise<ExitCode> {
  if (!existsSync(folder)) throw new UsageError(`${folder} does not exist`);
  if (flags.watch && !flags.out) throw new UsageError("--watch needs --out");
  const once = async (): Promise<string> => {
    const files = await readFolder(folder, flags.out);
    const text = flags.schema ? starterSchema(files, flags.schema) : declarations(files);
    refuseFolderFile(folder, text, flags);
    return text;
  };
  if (!flags.watch) return deliver(await once(), flags);

  let last: string | undefined;
  const again = async (): Promise<void> => {
    const text = await once();
    if (text !== last) deliver(text, flags);
    last = text;
  };
  const complain = (error: unknown): void =>
    void reportWithoutSchema(error, { reveal: flags.reveal });
  let turn = again().catch(complain);
  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(folder, () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      turn = turn.then(again).catch(complain);
    }, 100);
  });
  // The process ends when its command does.
  await new Promise((closed) => watcher.on("close", closed));
  return FINE;
}

function deliver(text: string, flags: Flags): ExitCode {
  const { out } = flags;
  if (!out && flags.check) throw new UsageError("--check needs --out, the file to compare");
  if (!out) return respond({ flags }, { ok: true, text }, [text.replace(/\n$/, "")]);
  const status = update(out, text, flags);
  const lines = {
    unchanged: success(`${out} is up to date`),
    written: success(`Wrote ${out}`),
    stale: failure(`${out} is stale: run this again without --check`),
  };
  return respond({ flags }, { ok: status !== "stale", file: out, status }, [lines[status]]);
}

function update(file: string, text: string, { check }: Flags): "unchanged" | "stale" | "written" {
  try {
    // Git may have checked the file out with other line ends.
    const old = existsSync(file) && readFileSync(file, "utf8").replaceAll("\r\n", "\n");
    if (old === text) return "unchanged";
    if (check) return "stale";
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    return "written";
  } catch (cause) {
    throw new FileSystemError("write", file, cause);
  }
}
