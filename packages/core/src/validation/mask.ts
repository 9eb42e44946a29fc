// The one mask. `hide` decides, and its callers say only how far a value can be trusted.

import type { Container } from "../data/containers.ts";
import { isContainer, mapEntries } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import { nearest } from "../data/nearest.ts";
import { MASK } from "../errors/format.ts";
import { branchesOf, childShape, declaredKeys, unwrapped } from "../schema/navigate.ts";
import {
  holdsSecrets,
  isSecret,
  type Secrets,
  secretsAt,
  secretsUnder,
} from "../schema/secrets.ts";
import type { Shape } from "../schema/shape.ts";
import { maskUrlPassword } from "./url-password.ts";

/** Where else a secret may be, in a config that has any. */
type Doubt =
  /** Under a key that the schema does not know, such as an old name. */
  | "saved"
  /** Wherever a slip may have put it. Only what is declared and fits is shown. */
  | "refused";

/** `value` with its secrets replaced, or `value` itself if it has none. `found` collects them. */
export function mask(secrets: Secrets, value: unknown, found?: unknown[]): unknown {
  return hide(secrets, value, undefined, found);
}

/** The same for the input at `keys`, which the schema may not have passed. */
export function maskInput(root: Secrets, keys: Keys, value: unknown, doubt: Doubt): unknown {
  if (doubt === "refused") return maskRefused(root, keys, value);
  const here = secretsAt(root, keys);
  if (!holdsSecrets(root)) return mask(here, value);
  const isStray = (key: Keys[number], depth: number): boolean =>
    isUnknownKey(secretsAt(root, keys.slice(0, depth)), String(key));
  return value !== undefined && keys.some(isStray) ? MASK : hide(here, value, doubt);
}

export function maskRefused(root: Secrets, keys: Keys, value: unknown): unknown {
  const here = secretsAt(root, keys);
  if (holdsSecrets(root)) return hide(here, value, "refused");
  const shown = mask(here, value);
  return typeof shown === "string" && !root.isRevealed ? maskUrlPassword(shown, true) : shown;
}

function hide(secrets: Secrets, value: unknown, doubt?: Doubt, found?: unknown[]): unknown {
  if (value === undefined || secrets.isRevealed) return value;
  const isRefused = doubt === "refused";
  const isText = typeof value === "string";
  // A Map or class instance above a secret cannot be masked in part.
  const isSealed = Object(value) === value && !isContainer(value) && !(value instanceof Date);
  // Text given in place of an object with secrets is likely a connection string.
  const mayHoldOne = (isSealed || (isText && doubt)) && holdsSecrets(secrets);
  if (isSecret(secrets, value) || mayHoldOne || (isText && isRefused && RUN_TOGETHER.test(value))) {
    found?.push(value);
    return MASK;
  }
  if (isText || (isSealed && value instanceof URL)) {
    const shown = maskUrlPassword(String(value), isRefused, found);
    return shown === String(value) ? value : shown;
  }
  if (!isContainer(value)) return value;
  const isMisfit = isRefused && !fits(secrets.shape, value);
  return mapEntries(value, (item, key) =>
    isMisfit || (doubt && isUnknownKey(secrets, key))
      ? [isRefused ? maskKey(key, item) : key, MASK]
      : [key, hide(secretsUnder(secrets, key), item, doubt, found)],
  );
}

/** A quote that is not closed, or a missing line end, runs several settings together. */
const RUN_TOGETHER = /[\r\n]|[\w"]\s*=|\w"?:\s/;

function fits(shape: Shape | undefined, container: Container): boolean {
  const fitting = Array.isArray(container) ? /unknown|array|tuple/ : /unknown|object|record/;
  return !!shape && branchesOf(unwrapped(shape)).some(({ kind }) => fitting.test(kind));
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
    value == null || value === true || (typeof value === "string" && /^(=|$)/.test(value));
  return isName && !isBare ? key : MASK;
}
