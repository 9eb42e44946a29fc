import { isContainer } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import { secretsAt } from "../schema/secrets.ts";
import { mask } from "../validation/mask.ts";
import { allSecretsOf, refusal } from "./secrets.ts";
import type { Store } from "./store.ts";

/** `new URL` escapes the brackets. */
const MASKS = /\[secret]|%5Bsecret%5D/g;

/** A form that was filled from `redact` sends the mask back, which would destroy the secret. */
export function refuseMask(store: Store, keys: Keys, value: unknown): void {
  if (isContainer(value)) {
    for (const key of Object.keys(value)) refuseMask(store, [...keys, key], value[key]);
  }
  if (typeof value !== "string" && !(value instanceof URL)) return;
  const text = String(value).replace(MASKS, "x");
  if (text === String(value)) return;
  if (mask(secretsAt(allSecretsOf(store, "input", store.stack), keys), text) === text) return;
  const message = "this is a secret's mask: give the real value, or set only other keys";
  throw refusal(
    store,
    [{ keys, rule: "custom", expected: "a secret", message, actual: value }],
    [keys],
  );
}
