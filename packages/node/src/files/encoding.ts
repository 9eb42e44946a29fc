import { TextDecoder } from "node:util";
import { type Decoded, decode, type Fail } from "@valiconf/load";

/** A file's bytes as text. With no mark and no `encoding`, they are UTF-8. */
export function decodeFile(bytes: Uint8Array, encoding: string | undefined, fail: Fail): Decoded {
  return decode(TextDecoder, bytes, encoding, fail);
}

/** `text` as bytes, in the UTF-8 or UTF-16 of the file that it replaces. */
export function encodeLike(text: string, { encoding, marked }: Decoded): Buffer {
  const whole = marked ? `\uFEFF${text}` : text;
  if (encoding === "utf-8") return Buffer.from(whole);
  const wide = Buffer.from(whole, "utf16le");
  return encoding === "utf-16be" ? wide.swap16() : wide;
}
