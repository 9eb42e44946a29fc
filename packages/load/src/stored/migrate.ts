import { ConfigError } from "@valiconf/core";
import { copy, isContainer, isPlain, mapEntries, valueAt } from "@valiconf/core/loader";
import type { Content } from "../source.ts";
import { encode } from "./encode.ts";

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

export function migrate(
  name: string,
  { content, version, whole }: { content: Content; version: number; whole: unknown },
  migrations: Migrations,
): unknown {
  const noted = valueAt(whole, ["__internal__", "migrations", "version"]);
  const confVersion = typeof noted === "string" ? noted : undefined;
  let data = copy(content.data ?? {});
  for (const next of versionsOf(migrations).filter((next) => next > version)) {
    try {
      const result = migrations[next]?.(data, { confVersion }) ?? data;
      if (result instanceof Promise) result.catch(() => {});
      if (!isPlain(result))
        throw new TypeError("a migration must be synchronous and give a plain object");
      data = copy(result, 1000);
      encode(withoutBigInts(data), { raw: content.data, typed: content.data }, undefined);
    } catch (cause) {
      const reason = `The migration of ${name} to version ${next} failed, and nothing was changed: ${cause}`;
      throw new ConfigError("migration_failed", reason, cause);
    }
  }
  return data;
}

/** An exact integer that the file gave may be moved, and is written as the digits that it was. */
function withoutBigInts(value: unknown): unknown {
  if (!isContainer(value)) return typeof value === "bigint" ? 0 : value;
  return mapEntries(value, (item, key) => [key, withoutBigInts(item)]);
}
