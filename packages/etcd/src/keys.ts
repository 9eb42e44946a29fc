import { isUtf8 } from "node:buffer";

/** A byte that is not text is named by a lone surrogate, which no text has, so no two keys share a name. */
const SURROGATES = 0xdc00;

export function rangeOf(prefix: string): { key: Buffer; range_end: Buffer } {
  // The prefix ends in "/", and "0" is the next character.
  return { key: Buffer.from(prefix), range_end: Buffer.from(`${prefix.slice(0, -1)}0`) };
}

/** An etcd key, which is any bytes, as text without the prefix. */
export function nameOf(key: Buffer, prefix: string): string {
  const bytes = key.subarray(Buffer.byteLength(prefix));
  return bytes.toString("latin1").split("/").map(nameOfPart).join("/");
}

function nameOfPart(latin1: string): string {
  const bytes = Buffer.from(latin1, "latin1");
  if (isUtf8(bytes)) return bytes.toString();
  return latin1.replace(/[\x80-\xff]/g, (byte) =>
    String.fromCharCode(SURROGATES + byte.charCodeAt(0)),
  );
}

/** The reverse of `nameOf`. */
export function keyNamed(name: string, prefix: string): Buffer {
  const pieces = name.split(/([\udc80-\udcff])/u);
  const bytes = pieces.map((piece, index) =>
    index % 2 ? Buffer.of(piece.charCodeAt(0) - SURROGATES) : Buffer.from(piece),
  );
  return Buffer.concat([Buffer.from(prefix), ...bytes]);
}
