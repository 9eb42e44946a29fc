// `key` alone says nothing: there are sort keys and public keys too.
const KEY_KINDS =
  "api|app|access|account|admin|auth|client|crypto|[de][en]cryption|hmac|jwt|licen[cs]e|master|priv|private|role|secret|session|shared|signing|ssh|tls";

// Words may be run together, as in PGPASSWORD. Most `…Tokens` are a language model's.
const SECRET_NAME = /* @__PURE__ */ new RegExp(
  `((passw(or)?d|passphrase|secret|(${KEY_KINDS})key)s?|token|(^|api|access|auth)tokens)$`,
);

/** Whether the last words of a key, in any spelling, say that its text is a secret. */
export function isSecretName(key: string): boolean {
  return SECRET_NAME.test(key.toLowerCase().replace(/[^a-z]/g, ""));
}
