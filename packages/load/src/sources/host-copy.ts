import type { BuiltInContext, BuiltInText } from "../contracts/built-in-source.ts";
import { useOfVariable } from "./variable-use.ts";

/** What dotenvx writes, alone or put into a longer text. */
const CIPHERTEXT = /^encrypted:|encrypted:[\w+/]{100}/;
const LEFT_AS_IT_IS =
  "a variable is never decrypted or resolved, so this one stays as it is: if the host copied it from a .env file, list a dotenv() source for that file before env(), with the same prefix and names";

/** The host may have copied the variable from a .env file, and read its line otherwise than we do. */
export function unlessCopied(
  name: string,
  text: string,
  context: BuiltInContext,
): BuiltInText | undefined {
  for (const source of context.sources ?? []) {
    const { isReplaced, warning } = source.hostCopyOf?.(name, text, context) ?? {};
    if (isReplaced && useOfVariable(name, text, context, [source])) return undefined;
    if (warning) return { text, warning };
  }
  return { text, warning: warningIfUnread(text, context) };
}

/** For a variable whose text would mean a secret in a .env file. */
export function warningIfUnread(text: string, { resolvers }: BuiltInContext): string | undefined {
  const hasReference = Object.keys(resolvers ?? {}).some((name) => text.includes(`\${${name}:`));
  return hasReference || CIPHERTEXT.test(text) ? LEFT_AS_IT_IS : undefined;
}
