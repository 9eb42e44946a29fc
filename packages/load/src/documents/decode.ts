import { nodeProcess } from "../contracts/process.ts";
import type { Fail } from "./document.ts";

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  encoding: string;
  marked: boolean;
}

/** A byte-order mark wins over `given`. Bytes that do not fit are an error, never U+FFFD. */
export function decode(bytes: Uint8Array, given: string | undefined, fail: Fail): Decoded {
  const [marked] =
    BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte)) ?? [];
  // Config starts with ASCII, so a zero in the first pair gives away UTF-16 that has no mark.
  const wide = bytes[0] === 0 ? "utf-16be" : bytes[1] === 0 ? "utf-16le" : "utf-8";
  const encoding = marked ?? given ?? wide;
  let text: string;
  try {
    text = run(bytes, encoding, true);
  } catch (error) {
    if (error instanceof RangeError)
      fail(`the encoding ${encoding} is not supported: save it as UTF-8`);
    const loose = run(bytes, encoding, false);
    const line = loose.slice(0, firstFault(bytes, loose, encoding)).split(/\r\n?|\n/).length;
    const remedy = 'save it as UTF-8, or set the `encoding` option (such as "windows-1252")';
    fail(`these bytes are not ${encoding.toUpperCase()}: ${remedy}`, { line });
  }
  if (text.includes("\0")) fail("it holds NUL bytes, so it is not text in a known `encoding`");
  // Tools that add a mark do not always check for one.
  return { text: text.replace(/^\uFEFF+/, ""), encoding, marked: !!marked };
}

function run(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new (codecs().TextDecoder)(encoding, { fatal, ignoreBOM: true });
  if (encoding === "utf-8") return decoder.decode(bytes);
  // Streaming avoids a shortcut in Node 20 that reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Passes over any U+FFFD that the text really holds. */
function firstFault(bytes: Uint8Array, loose: string, encoding: string): number {
  if (encoding !== "utf-8") return loose.indexOf("\uFFFD");
  const end = new (codecs().TextEncoder)()
    .encode(loose)
    .findIndex((byte, at) => byte !== bytes[at]);
  return run(bytes.subarray(0, end), encoding, false).length;
}

type Codecs = Pick<typeof globalThis, "TextDecoder" | "TextEncoder">;

/** Under Jest's jsdom these are not globals, but Node's own modules can still be reached. */
function codecs(): Codecs {
  if (typeof TextDecoder === "function" && typeof TextEncoder === "function") return globalThis;
  return nodeProcess().getBuiltinModule?.("node:util") as unknown as Codecs;
}
