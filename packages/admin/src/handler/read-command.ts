import { DEFAULT_MAX_DEPTH, isPlain } from "@valiconf/core/loader";
import { documentOf, parseJson } from "@valiconf/load";
import type { Command } from "../protocol.ts";
import { refuse } from "./refusal.ts";

const MOST_BYTES = 1024 * 1024;
const LONGEST_REASON = 1000;

const malformed = (reason: string): never => refuse(400, "malformed", reason);

export async function readCommand(request: Request): Promise<Command> {
  // No form can send this type, and another site's script must ask before it does.
  const isJson = /^application\/json\s*(;|$)/i.test(request.headers.get("content-type") ?? "");
  const text = await readText(request);
  if (!isJson) malformed("Send JSON, with Content-Type: application/json");
  if (!text) malformed("The body is empty: mount the handler before any body parser");
  const fail = (): never => malformed("The body is not valid JSON, or is nested too deeply");
  return checkCommand(parseJson(documentOf(text, DEFAULT_MAX_DEPTH, fail)).data);
}

async function readText({ body, bodyUsed, headers }: Request): Promise<string> {
  if (bodyUsed) throw new TypeError("settingsHandler: the request's body has already been read");
  const tooLarge = (): never => refuse(413, "too_large", "The request is larger than 1 MiB");
  if (Number(headers.get("content-length")) > MOST_BYTES) tooLarge();
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) tooLarge();
    chunks.push(next.value);
  }
  const bytes = await new Blob(chunks).arrayBuffer();
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return malformed("The body is not UTF-8");
  }
}

type Tests = Record<string, (value: unknown) => boolean>;

const isText = (value: unknown): value is string => typeof value === "string";
const isTrue = (value: unknown): boolean => value === true;
const isReason = (value: unknown): boolean => isText(value) && value.length <= LONGEST_REASON;

/** A key that we would ignore could be a misspelt `dryRun` or `seen`, so none is. */
function fits(value: unknown, required: Tests, optional: Tests): boolean {
  if (!isPlain(value)) return false;
  const tests = new Map(Object.entries({ ...required, ...optional }));
  return (
    Object.keys(required).every((key) => key in value) &&
    Object.entries(value).every(([key, item]) => tests.get(key)?.(item))
  );
}

function isChange(change: unknown): boolean {
  const kinds: Tests[] = [{ value: () => true }, { reset: isTrue }, { clear: isTrue }];
  return kinds.some((kind) => fits(change, { path: isText, ...kind }, { seen: isText }));
}

function checkCommand(data: unknown): Command {
  const changes = (list: unknown): boolean => Array.isArray(list) && list.every(isChange);
  const dryRun = (value: unknown): boolean => typeof value === "boolean";
  const isCommand =
    fits(data, { changes }, { reason: isReason, dryRun }) ||
    fits(data, { undo: Number.isSafeInteger }, { reason: isReason }) ||
    fits(data, { revertTo: Number.isSafeInteger }, { reason: isReason });
  if (isCommand) return data as Command;
  return malformed(
    `Send { changes: [{ path, value or reset or clear, seen }], dryRun }, { undo: id } or { revertTo: id }. Each may have a reason of up to ${LONGEST_REASON} characters`,
  );
}
