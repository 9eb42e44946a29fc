import { type ConfigError, ValidationError } from "@valiconf/core";
import {
  isPlain,
  type Keys,
  pick,
  startsWith,
  upToList,
  valueAt,
  withValue,
} from "@valiconf/core/loader";
import { documentOf, failAt } from "../documents/document.ts";
import { parseJson } from "../documents/json.ts";
import type { Content, SourceContext } from "../source.ts";
import { markerIn, NOT_CONFIG } from "../stored/marker.ts";
import { type Migrations, migrate } from "../stored/migrate.ts";

/** What the key held at one moment, with as much of it as can be used. */
export interface StoredText extends Content {
  text: string | null;
  whole?: unknown;
  /** The last migration that has run on `text`. */
  version: number;
  /** Some or all of `text` is left out of `data`. */
  isRefused?: boolean;
}

/** Text that cannot be read gives no values, as a visitor has no way to mend it. */
export function parseStoredText(
  key: string,
  text: string | null,
  migrations: Migrations,
  context: SourceContext,
): StoredText {
  const origin = (): { name: string } => ({ name: `localStorage "${key}"` });
  const fail = failAt({ source: "localStorageStore", ...origin() });
  if (!text?.trim()) return { text, version: 0, origin };
  try {
    const whole = parseJson(documentOf(text, context.maxDepth, fail)).data;
    if (!isPlain(whole)) fail("expected keys and values at the top level");
    const { version, ...marker } = markerIn(whole, fail);
    const values = NOT_CONFIG.reduce((rest, name) => withValue(rest, [name], undefined), whole);
    const data = migrate(origin().name, { content: { data: values }, version, whole }, migrations);
    return { text, whole, version, origin, data, ...marker };
  } catch (error) {
    context.warn(`no stored value is used. ${(error as ConfigError).message}`);
    return { text, version: 0, origin, isRefused: true };
  }
}

/** Leaves out the values that `error` is about, or all if it names none of them. */
export function withoutRefused(stored: StoredText, error: unknown): StoredText {
  const { data, removed, modes } = stored;
  const nearestStored = (keys: Keys): Keys =>
    keys.length && valueAt(data, keys) === undefined ? nearestStored(keys.slice(0, -1)) : keys;
  const named = error instanceof ValidationError ? error.issues.map(({ keys }) => keys) : [[]];
  const paths = named.map((keys) => nearestStored(upToList(keys, data)));
  const stays = (keys: unknown): boolean =>
    Array.isArray(keys) && !paths.some((path) => startsWith(keys, path));
  return {
    ...stored,
    data: paths.reduce((rest, path) => withValue(rest, path, undefined), data),
    removed: removed?.filter(stays),
    modes: modes?.filter((mark) => stays(pick(mark, "keys"))),
    isRefused: true,
  };
}
