// The one mask. A secret is hidden by its path, and so is whatever a slip may have put one in.
import { type Container, isContainer, isPlain, pick } from "../data/containers.ts";
import { nearest } from "../data/nearest.ts";
import { MASK } from "../errors/format.ts";
import { basicKind, kindOf } from "../schema/kinds.ts";
import { branchesOf, childShape, declaredKeys, unwrapped } from "../schema/navigate.ts";
import { holdsSecrets, isSecret, type Secrets, secretsAt } from "../schema/secrets.ts";
import type { Shape } from "../schema/shape.ts";

/** `value` with its secrets replaced, or `value` itself if it has none. `found` collects them. */
export function mask(secrets: Secrets, value: unknown, found?: unknown[]): unknown {
  if (value === undefined) return value;
  // A Map or class instance above a secret cannot be masked in part.
  const isSealed = Object(value) === value && !isContainer(value) && !(value instanceof Date);
  if (isSecret(secrets) || (isSealed && holdsSecrets(secrets))) {
    found?.push(value);
    return MASK;
  }
  if (!isContainer(value)) return value;
  return mapEntries(value, (item, key) => [key, mask(secretsAt(secrets, [key]), item, found)]);
}

/** For input that may be wrong, in a config that has secrets: only what is declared and fits is shown. */
export function maskInput(secrets: Secrets, value: unknown): unknown {
  if (typeof value === "string" && mayHideSecret(secrets, value)) return MASK;
  if (!isContainer(value) || isSecret(secrets)) return mask(secrets, value);
  const isMisfit = !fits(secrets.shape, value);
  return mapEntries(value, (item, key) =>
    isMisfit || isUnknownKey(secrets, key)
      ? [maskKey(key, item), MASK]
      : [key, maskInput(secretsAt(secrets, [key]), item)],
  );
}

function mayHideSecret(secrets: Secrets, text: string): boolean {
  // A quote that is not closed, or a missing line end, runs several settings together.
  if (/[\r\n]|[\w"]\s*=|\w"?:\s/.test(text)) return true;
  // Text given in place of an object with secrets is likely a connection string.
  return holdsSecrets(secrets);
}

function fits(shape: Shape | undefined, value: unknown): boolean {
  const kinds = shape ? branchesOf(unwrapped(shape)).map(({ kind }) => basicKind(kind)) : [];
  return kinds.includes("unknown") || kinds.includes(kindOf(value));
}

/** Whether `key` could be a secret's own, misspelt or in the wrong place. */
export function isUnknownKey(secrets: Secrets, key: string): boolean {
  const shape = secrets.shape && unwrapped(secrets.shape);
  if (!shape || !childShape(shape, key)) return true;
  if (declaredKeys(shape).includes(key)) return false;
  if (shape.kind === "unknown") return !!nearest(key, secrets.names);
  return shape.kind === "object" && holdsSecrets(secrets);
}

/** A forgotten colon or a stray comma turns a secret into a key, often one with no value. */
export function maskKey(key: string, value: unknown): string {
  // Above a section, a space is no sign of a forgotten colon.
  const name = isContainer(value) ? key.replaceAll(" ", "") : key;
  const isName = /^[\p{L}\p{N}_$.-]{1,32}$/u.test(name);
  const isBare =
    value == null || value === true || /^(=|$)/.test(typeof value === "string" ? value : "-");
  return isName && !isBare ? key : MASK;
}

/** Gives `value` itself if nothing changes. */
export function mapEntries(
  value: Container,
  convert: (item: unknown, key: string) => [string, unknown],
): unknown {
  const entries = Object.keys(value).map((key) => convert(value[key], key));
  if (entries.every(([key, item]) => Object.is(item, pick(value, key)))) return value;
  return isPlain(value) ? Object.fromEntries(entries) : entries.map(([, item]) => item);
}
