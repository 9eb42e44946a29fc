import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";
import type { Fail } from "./document.ts";

export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  encoding: string;
  marked: boolean;
}

const REMEDY =
  'save it as UTF-8, or set the `encoding` option (such as "windows-1252" or "utf-16le")';

type DecoderClass = new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

/**
 * A byte-order mark wins over `given`. Bytes that do not fit are an error, never U+FFFD. Code that runs
 * in Node passes the `Decoder` of `node:util`, as test runners that pose as a browser hide the global.
 */
export function decode(
  Decoder: DecoderClass,
  bytes: Uint8Array,
  given: string | undefined,
  fail: Fail,
): Decoded {
  const marked = getBOMEncoding(bytes);
  const encoding = marked ?? given ?? "utf-8";
  const read = (fatal: boolean): string => {
    const decoder = new Decoder(encoding, { fatal });
    // Streaming avoids a shortcut in Node 20 that reads windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: encoding !== "utf-8" }) + decoder.decode();
  };
  let text: string;
  try {
    text = read(true);
  } catch (error) {
    if (error instanceof RangeError)
      fail(`the encoding ${encoding} is not supported: save it as UTF-8`);
    const [before = ""] = read(false).split("\uFFFD", 1);
    const line = before.split(/\r\n?|\n/).length;
    fail(`these bytes are not ${encoding.toUpperCase()}: ${REMEDY}`, { line });
  }
  if (text.includes("\0")) fail(`it holds NUL bytes: ${REMEDY}`);
  // Tools that add a mark do not always check for one.
  return { text: text.replace(/^\uFEFF+/, ""), encoding, marked: !!marked };
}
