import { ConfigError, ConfigLoadError } from "@valiconf/core";
import { type Container, equal, formatPath } from "@valiconf/core/loader";
import {
  type BuiltInContent,
  type Decoded,
  type Document,
  documentOf,
  failAt,
  MARKER,
  markerIn,
  NOT_CONFIG,
  type SourceContext,
  type Stored,
  tooLarge,
  wholeOf,
} from "@valiconf/load";
import { editText } from "../editing/edit-text.ts";
import { withInherited } from "../editing/inherited.ts";
import { passOnOutline } from "../editing/outline-of.ts";
import { misreading, nullIn } from "../editing/refusal.ts";
import type { StoreFormat } from "../editing/render.ts";
import { decodeFile, encodeLike } from "../files/encoding.ts";
import { formatOf, parse, sniff } from "../formats/format.ts";
import { contentOf, type FileContent, without } from "../sources/file-content.ts";

/** The store's file as it was at one moment. */
export interface StoredFile {
  /** `undefined` if there is no file. */
  bytes: Buffer | undefined;
  decoded: Decoded;
  document: Document;
  format: StoreFormat;
  /** All that the file holds, the marker too. */
  whole: unknown;
  /** The last migration that has run on it. */
  version: number;
  content: FileContent & Stored;
}

export function refuseFormat(
  file: string,
  format: string | undefined,
): asserts format is StoreFormat | undefined {
  if (format === undefined || ["json", "json5", "yaml", "toml"].includes(format)) return;
  const reason = `${file} cannot be a store: only JSON, JSONC, JSON5, YAML and TOML can be edited without loss. Read it with file(), and save to another`;
  throw new ConfigError("invalid_option", reason);
}

export function parseStored(
  file: string,
  bytes: Buffer | undefined,
  context: SourceContext,
  encoding?: string,
): StoredFile {
  const origin = { source: "fileStore", file };
  const fail = failAt(origin);
  // A store takes no legacy encoding, as it could not write every value in one.
  const decoded = decodeFile(bytes ?? new Uint8Array(), encoding, (reason, at) =>
    fail(reason.replace('"windows-1252" or ', ""), at),
  );
  const document = documentOf(decoded.text, context.maxDepth, fail);
  const format = formatOf(file) ?? (decoded.text.trim() ? sniff(decoded.text) : "json");
  refuseFormat(file, format);
  const parsed = parse(document, format);
  const all = contentOf(document, parsed, origin);
  const failInMarker = (reason: string): never => {
    throw new ConfigLoadError(reason, { ...origin, ...all.origin([MARKER]) });
  };
  const { version, ...marker } = markerIn(parsed.data, failInMarker);
  const inherited: BuiltInContent["inherited"] = (paths) => {
    const found = withInherited(document, parsed.data, paths);
    if (!found) return undefined;
    const { content } = parseStored(file, Buffer.from(found.text), context);
    return { paths: found.paths, content };
  };
  const mayMerge = format === "yaml" && decoded.text.includes("<<");
  const content = { ...without(all, NOT_CONFIG), ...marker, ...(mayMerge && { inherited }) };
  return {
    bytes,
    decoded,
    document,
    format,
    whole: parsed.data,
    version,
    content,
  };
}

/** The file as it will be with `next` in it. Nothing is written yet. */
export function editStored(
  file: string,
  old: StoredFile,
  next: Stored,
  version: number,
  context: SourceContext,
): StoredFile {
  const refuse = (reason: string): never => {
    throw new ConfigError("not_storable", `Nothing was saved to ${file}: ${reason}`);
  };
  const isToml = old.format === "toml";
  const whole = wholeOf(isToml ? withoutNullMarks(next) : next, version, old.whole, refuse);
  const nullPath = isToml ? nullIn(next.data) : undefined;
  if (nullPath) refuse(`${formatPath(nullPath)} is null, which TOML cannot hold. Reset it instead`);
  // A migration moves values that it sees only as numbers, so their spelling goes with them.
  const moved = version > old.version ? old.content.texts : [];
  const spellings = new Map(
    moved.flatMap(({ parsed, text }) =>
      typeof parsed === "number" ? [[parsed, String(text)]] : [],
    ),
  );
  const bytes = encodeLike(
    editText(old.document, old.format, old.whole, whole, spellings),
    old.decoded,
  );
  if (bytes.length > context.maxBytes) refuse(`${tooLarge(context.maxBytes)} with this change`);
  try {
    const edited = parseStored(file, bytes, context, old.decoded.encoding);
    passOnOutline(old.document, edited.document);
    if (equal(edited.whole ?? {}, whole)) return edited;
    return refuse(misreading(old.document, old.format, whole, edited.whole ?? {}));
  } catch (error) {
    if (!(error instanceof ConfigLoadError)) throw error;
    return refuse(misreading(old.document, old.format, whole, error));
  }
}

/** TOML has no `null`, and a mark can do without its `was`. */
function withoutNullMarks(stored: Stored): Stored {
  const modes = stored.modes?.map((mark) => {
    const { was, ...rest } = mark as Container;
    return was === null ? rest : mark;
  });
  return { ...stored, modes };
}
