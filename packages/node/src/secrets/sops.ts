import type { Document } from "@valiconf/load";

/** A schema that wants text would take the ciphertext for the value. */
export function warnOfSops({ text, warn, position }: Document): void {
  const at = text.indexOf("ENC[AES256_GCM,");
  if (at < 0) return;
  warn("ENC[…] stays as it is: decrypt the file first, with sops decrypt", position(at));
}
