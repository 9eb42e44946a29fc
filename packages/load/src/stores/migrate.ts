import { ConfigError } from "@valiconf/core";
import {
  copy,
  isContainer,
  isPlain,
  type Keys,
  mapEntries,
  pathId,
  valueAt,
} from "@valiconf/core/loader";
import { encode } from "../saving/encode.ts";
import type { Content, TextValue } from "../source.ts";

/** Brings raw data up to one version. It returns the new data, or changes what it is given. */
// biome-ignore lint/suspicious/noExplicitAny: old data has a shape that no present type describes
type Migration = (data: any, file: { confVersion: string | undefined }) => unknown;

export type Migrations = Readonly<Record<number, Migration>>;

/** The versions, lowest first. */
export function versionsOf(migrations: Migrations): number[] {
  const odd = Object.keys(migrations).find((key) => !/^[1-9]\d{0,14}$/.test(key));
  if (odd !== undefined) {
    throw new ConfigError(
      "invalid_option",
      `A migration's version must be a whole number from 1, not "${odd}"`,
    );
  }
  return Object.keys(migrations)
    .map(Number)
    .sort((a, b) => a - b);
}

type Values = Pick<Content, "data" | "texts">;

/** Runs the migrations after `version`. `name` is the store's, for an error. */
export function migrate(
  name: string,
  old: Values,
  version: number,
  migrations: Migrations,
  confVersion: string | undefined,
): Values {
  let data = copy(old.data);
  for (const next of versionsOf(migrations).filter((next) => next > version)) {
    try {
      const result = migrations[next]?.(data, { confVersion }) ?? data;
      if (result instanceof Promise) result.catch(() => {});
      if (!isPlain(result)) {
        throw new TypeError("a migration must be synchronous and give a plain object");
      }
      data = copy(result, 1000);
      encode(withoutBigInts(data), { raw: old.data, typed: old.data }, undefined);
    } catch (cause) {
      const reason = `The migration of ${name} to version ${next} failed, and nothing was changed: ${cause}`;
      throw new ConfigError("migration_failed", reason, cause);
    }
  }
  return { data, texts: old.texts?.length ? movedTexts(old, data) : [] };
}

/** An exact integer that the store gave may be moved, and is written as the digits that it was. */
function withoutBigInts(value: unknown): unknown {
  if (!isContainer(value)) return typeof value === "bigint" ? 0 : value;
  return mapEntries(value, (item, key) => [key, withoutBigInts(item)]);
}

/** A migration sees `1.10` only as a number, so the spelling must follow the value that it moves. */
function movedTexts({ data: before, texts = [] }: Values, after: unknown): TextValue[] {
  const byPath = new Map(texts.map((text) => [pathId(text.path ?? []), text]));
  const byValue = new Map(texts.map((text) => [valueAt(before, text.path ?? []), text]));
  const textsAt = (value: unknown, path: Keys): TextValue[] => {
    if (isContainer(value)) {
      return Object.keys(value).flatMap((key) => textsAt(value[key], [...path, key]));
    }
    const text = value === valueAt(before, path) ? byPath.get(pathId(path)) : byValue.get(value);
    return text ? [{ ...text, path }] : [];
  };
  return textsAt(after, []);
}
