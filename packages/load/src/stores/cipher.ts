// Sealed text is `sealed:v1:` and then, in base64url, a nonce, the AES-256-GCM ciphertext of the value's
// JSON, and the tag. The value's path is authenticated too, so it opens nowhere else in the document.
import { ConfigError } from "@valiconf/core";
import { type Keys, pick } from "@valiconf/core/loader";
import { jsonText } from "../saving/encode.ts";
import { documentOf, failAt } from "../sources/document.ts";
import { parseJson } from "../sources/json.ts";
import { nodeProcess } from "../sources/process.ts";

const START = "sealed:v1:";
const NONCE = 12;
const TAG = 16;

export const MAKE_A_KEY = "Make one with: openssl rand -base64 32";

export interface Cipher {
  seal(value: unknown, keys: Keys): string;
  /** Gives nothing if no key fits. */
  open(sealed: string, keys: Keys): { value: unknown; isByNewestKey: boolean } | undefined;
}

/** The start alone decides, so that damaged text, or a later format's, never passes for the value. */
export function isSealed(value: unknown): value is string {
  return typeof value === "string" && /^sealed:v\d+:/.test(value);
}

export function cipherOf(secretKey: string | readonly string[]): Cipher {
  const texts = [secretKey].flat();
  const isKey = (text: unknown): boolean =>
    typeof text === "string" && /^[\w+/-]{43}=?$/.test(text.trim());
  if (!texts.length || !texts.every(isKey)) {
    const message = `secretKey is 32 bytes in base64, or a list of such with the newest first. ${MAKE_A_KEY}`;
    throw new ConfigError("invalid_option", message);
  }
  // WebCrypto has to be awaited, and `set` cannot wait.
  const crypto = nodeProcess().getBuiltinModule?.("node:crypto");
  const bytes = nodeProcess().getBuiltinModule?.("node:buffer").Buffer;
  if (!crypto || !bytes) throw new ConfigError("invalid_option", "secretKey needs node:crypto");
  const secrets = texts.map((text) => bytes.from(text.trim(), "base64"));
  const pathOf = (keys: Keys): Uint8Array => bytes.from(JSON.stringify(keys.map(String)));

  return {
    seal(value, keys) {
      const nonce = crypto.randomBytes(NONCE);
      const cipher = crypto.createCipheriv("aes-256-gcm", secrets[0] as Uint8Array, nonce);
      cipher.setAAD(pathOf(keys));
      const parts = [nonce, cipher.update(jsonText(value)), cipher.final(), cipher.getAuthTag()];
      return START + bytes.concat(parts).toString("base64url");
    },
    open(sealed, keys) {
      const all = bytes.from(sealed.slice(START.length), "base64url");
      // Decoding skips what it does not understand.
      if (START + all.toString("base64url") !== sealed || all.length < NONCE + TAG)
        return undefined;
      for (const [index, secret] of secrets.entries()) {
        try {
          const decipher = crypto.createDecipheriv("aes-256-gcm", secret, all.subarray(0, NONCE));
          decipher.setAAD(pathOf(keys));
          decipher.setAuthTag(all.subarray(-TAG));
          const json = bytes.concat([decipher.update(all.subarray(NONCE, -TAG)), decipher.final()]);
          return { value: parsed(json.toString()), isByNewestKey: index === 0 };
        } catch {
          // The cipher is authenticated, so a wrong key always ends here.
        }
      }
      return undefined;
    },
  };
}

/** Unlike `JSON.parse`, it keeps a large integer exact. The loader checks the depth. */
function parsed(json: string): unknown {
  const document = documentOf(`[${json}]`, Infinity, failAt({ source: "secretKey" }));
  return pick(parseJson(document).data, 0);
}
