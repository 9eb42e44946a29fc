import { ConfigError, ConfigLoadError } from "@valiconf/core";
import { type Container, equal, formatPath, valueAt, withValue } from "@valiconf/core/loader";
import {
  type Decoded,
  type Document,
  documentOf,
  failAt,
  MARKER,
  type Snapshot,
  type SourceContext,
  type TextValue,
  tooLarge,
} from "@valiconf/load";
import { editText } from "../editing/edit-text.ts";
import { withInherited } from "../editing/inherited.ts";
import { withMovesFirst } from "../editing/moves-first.ts";
import { passOnOutline } from "../editing/outline-of.ts";
import { misreading, nullIn } from "../editing/refusal.ts";
import type { StoreFormat } from "../editing/render.ts";
import type { EditOptions } from "../editing/splice.ts";
import { decodeFile, encodeLike } from "../files/encoding.ts";
import { formatOf, parse, sniff } from "../formats/format.ts";
import { contentOf, without } from "../sources/file-content.ts";

/** The store's file as it was at one moment. */
export interface StoredFile {
  /** What the disk must still hold for a commit to replace it. `undefined` if there is no file. */
  bytes: Buffer | undefined;
  decoded: Decoded;
  document: Document;
  format: StoreFormat;
  /** All that the file holds, the marker too. */
  whole: unknown;
  texts: readonly TextValue[];
}

export type FileSnapshot = Snapshot<StoredFile>;

/** Kept in the file, and hidden from the schema. `__internal__` is where conf keeps its version. */
const NOT_CONFIG = ["$schema", "__internal__"];
const VERSION = [MARKER, "version"];
const MODES = [MARKER, "modes"];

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
): FileSnapshot {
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
  const { data, texts, origin: placeOf } = without(contentOf(document, parsed, origin), NOT_CONFIG);
  const inherited: FileSnapshot["inherited"] = (paths) => {
    const found = withInherited(document, parsed.data, paths);
    if (!found) return undefined;
    return { paths: found.paths, snapshot: parseStored(file, Buffer.from(found.text), context) };
  };
  const confVersion = valueAt(parsed.data, ["__internal__", "migrations", "version"]);
  return {
    // A blank file counts as a new one: an editor may be about to fill it.
    document: data ?? (decoded.text.trim() ? {} : undefined),
    revision: { bytes, decoded, document, format, whole: parsed.data, texts },
    texts,
    origin: placeOf,
    confVersion: typeof confVersion === "string" ? confVersion : undefined,
    inherited: format === "yaml" && decoded.text.includes("<<") ? inherited : undefined,
  };
}

/** The file as it will be with `next` in it. Nothing is written yet. */
export function editStored(
  file: string,
  old: StoredFile,
  next: object,
  context: SourceContext,
  options: EditOptions,
): FileSnapshot {
  const moved = withMovesFirst(old.whole, next) as object;
  if (moved !== next) {
    const halfway = editStored(file, old, moved, context, options);
    return editStored(file, halfway.revision, next, context, options);
  }
  const refuse = (reason: string): never => {
    throw new ConfigError("not_storable", `Nothing was saved to ${file}: ${reason}`);
  };
  const isToml = old.format === "toml";
  const reserved = NOT_CONFIG.find((key) => Object.hasOwn(next, key));
  if (reserved) refuse(`the key ${reserved} is reserved`);
  const kept = Object.entries(old.whole ?? {}).filter(([key]) => NOT_CONFIG.includes(key));
  const whole = { ...Object.fromEntries(kept), ...(isToml ? withoutNullMarks(next) : next) };
  const nullPath = isToml ? nullIn(whole) : undefined;
  if (nullPath) refuse(`${formatPath(nullPath)} is null, which TOML cannot hold. Reset it instead`);
  // A migration moves values that it sees only as numbers, so their spelling goes with them.
  const isMigrated = valueAt(whole, VERSION) !== valueAt(old.whole, VERSION);
  const spellings = new Map(
    (isMigrated ? old.texts : []).flatMap(({ parsed, text }) =>
      typeof parsed === "number" ? [[parsed, String(text)]] : [],
    ),
  );
  const bytes = encodeLike(
    editText(old.document, old.format, old.whole, whole, { ...options, spellings }),
    old.decoded,
  );
  if (bytes.length > context.maxBytes) refuse(`${tooLarge(context.maxBytes)} with this change`);
  try {
    const edited = parseStored(file, bytes, context, old.decoded.encoding);
    passOnOutline(old.document, edited.revision.document);
    if (equal(edited.revision.whole ?? {}, whole)) return edited;
    return refuse(misreading(old.document, old.format, whole, edited.revision.whole ?? {}));
  } catch (error) {
    if (!(error instanceof ConfigLoadError)) throw error;
    return refuse(misreading(old.document, old.format, whole, error));
  }
}

/** TOML has no `null`, and a mark can do without its `was`. */
function withoutNullMarks(document: object): object {
  const modes = (valueAt(document, MODES) as Container[] | undefined)?.map((mark) => {
    const { was, ...rest } = mark;
    return was === null ? rest : mark;
  });
  return withValue(document, MODES, modes) as object;
}
