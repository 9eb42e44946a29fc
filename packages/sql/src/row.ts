// A config is one row, whose document is JSON in a text column. Postgres's `jsonb` would sort the
// keys, and refuse `\0` and lone surrogates.
import { ConfigError } from "@valiconf/core";
import { isPlain } from "@valiconf/core/loader";
import {
  documentOf,
  failAt,
  jsonText,
  parseJson,
  type Snapshot,
  type SourceContext,
  tooLarge,
} from "@valiconf/load";
import type { Settings } from "./options.ts";

export const FORMAT = 1;

export const NO_SECRETS = "dumps and replicas of a database travel";

/** It differs after any change to the row, by hand too. It is `null` while there is no row. */
export type Stamp = string | null;

export interface Row {
  format: unknown;
  document: string;
}

export function snapshotOf(
  row: Row | undefined,
  stamp: Stamp,
  settings: Settings,
  { maxBytes, maxDepth }: SourceContext,
): Snapshot<Stamp> {
  const fail = failAt({ source: settings.source, name: settings.location });
  if (!row) return saved(undefined, stamp, settings);
  try {
    if (Number(row.format) !== FORMAT) {
      fail(`it is in format ${row.format}, which needs a newer release of this program`);
    }
    if (Buffer.byteLength(row.document) > maxBytes) fail(tooLarge(maxBytes));
    const { data, texts } = parseJson(documentOf(row.document, maxDepth, fail));
    if (!isPlain(data)) fail("expected a JSON object in its document column");
    return { ...saved(data, stamp, settings), texts };
  } catch (error) {
    return { ...saved(undefined, stamp, settings), error: error as ConfigError };
  }
}

export function saved(document: unknown, stamp: Stamp, { location }: Settings): Snapshot<Stamp> {
  return { document, revision: stamp, origin: () => ({ name: location }) };
}

/** What could not be read again is not stored. */
export function textOf(document: object, { maxBytes }: SourceContext): string {
  const text = jsonText(document);
  if (Buffer.byteLength(text) <= maxBytes) return text;
  throw new ConfigError("too_large", `Nothing was saved: ${tooLarge(maxBytes)} with this change`);
}

export function missingTables(statements: string[], settings: Settings, cause: unknown): never {
  const sql = statements.map((statement) => `${statement};`).join("\n");
  const reason = `its tables are missing, and cannot be made: ${(cause as Error).message}. Have their owner run:\n${sql}`;
  return failAt({ source: settings.source })(reason);
}
