import { type Keys, maskInput, perObject, type Secrets } from "@valiconf/core/loader";
import { hashOf, jsonText, type SavedValues } from "@valiconf/load";
import { replaceHidden } from "./hidden-parts.ts";

/**
 * Changes when the saved value does, and is the same in every instance. A hash of a secret could be
 * guessed at, so one stands in it as its sealed text. One that is saved in clear can only have a random
 * number, which differs between processes.
 */
export function versionAt(saved: SavedValues, keys: Keys, secrets: Secrets): string {
  const value = saved.valueAt(keys);
  const harmless = replaceHidden(
    value,
    maskInput(secrets, keys, value, "saved"),
    (secret, inside) => saved.sealedAt([...keys, ...inside]) ?? numberFor(secret),
  );
  return hashOf([harmless, saved.isRemoved(keys)]);
}

const numbersOf = /* @__PURE__ */ perObject((_: object) => new Map<string, number>());

function numberFor(secret: unknown): number {
  const numbers = numbersOf(numberFor);
  const text = jsonText(secret);
  if (!numbers.has(text)) numbers.set(text, Math.random());
  return numbers.get(text) as number;
}
