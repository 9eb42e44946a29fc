import type { SourceContext } from "../source.ts";

const SOPS = "ENC[AES256_GCM,";
/** What dotenvx writes, alone or put into a longer text. */
const DOTENVX = /encrypted:[A-Za-z\d+/]{40}/;
const WHOLE_REFERENCE = /^\$\{[A-Za-z_]\w*:[^}]+\}$/;

/** A schema that wants text would take ciphertext for the value. */
export function doubtOfCiphertext(text: string): string | undefined {
  if (text.includes(SOPS)) return "ENC[…] is ciphertext: decrypt it first, with sops decrypt";
  if (!DOTENVX.test(text)) return undefined;
  return "encrypted:… is decrypted only in a .env file: keep it in one that a dotenv() source reads, with the same prefix and names as env()";
}

/** For a real variable, which is never decrypted or expanded. */
export function doubtOfVariable(text: string, { resolvers }: SourceContext): string | undefined {
  const hasResolver = Object.keys(resolvers ?? {}).some((name) => text.includes(`\${${name}:`));
  if (!hasResolver && !WHOLE_REFERENCE.test(text)) return doubtOfCiphertext(text);
  return "a ${…} in a variable is never resolved: set the value itself, or keep the reference in a file";
}
