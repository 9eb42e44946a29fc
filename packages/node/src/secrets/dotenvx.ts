import { basename, dirname, join } from "node:path";
import { ConfigError } from "@valiconf/core";
import { ecies } from "@valiconf/node/libraries";

const MARK = "encrypted:";
const PRIVATE_KEY = "DOTENV_PRIVATE_KEY";

interface EncryptedFile {
  path: string;
  text: string;
}

type Variable = [name: string, value: string | undefined];
type Decrypt = (value: string, file: EncryptedFile, fail: (reason: string) => never) => string;

export const isEncrypted = (value: string): boolean => value.startsWith(MARK);

/** Decrypts what dotenvx wrote. `readKeys` reads a .env.keys, and is called only if one is needed. */
export function createDecrypter(readKeys: (path: string) => Variable[]): Decrypt {
  const keysFiles = new Map<string, Variable[]>();
  return (value, file, fail) => {
    const wanted = keyNameOf(file);
    const fromEnvironment = keysAmong(Object.entries(process.env), wanted);
    const text = decryptWithAny(fromEnvironment, value);
    if (text !== undefined) return text;

    const path = join(dirname(file.path), ".env.keys");
    const variables = keysFiles.get(path) ?? readKeys(path);
    keysFiles.set(path, variables);
    const isSet = process.env[wanted] || variables.some(([name, key]) => name === wanted && key);
    const reason = isSet
      ? `${wanted} is not its key, or the value is damaged`
      : `set ${wanted}, in the environment or in ${path}`;
    return decryptWithAny(keysAmong(variables, wanted), value) ?? fail(reason);
  };
}

/** The public key in the file says what the private one is called. Without one, the file's name does. */
function keyNameOf({ path, text }: EncryptedFile): string {
  const declared = /^[ \t]*(?:export[ \t]+)?DOTENV_PUBLIC_KEY(\w*)[ \t]*=/m.exec(text)?.[1];
  const ending = /\.env(\..+)$/.exec(basename(path))?.[1] ?? "";
  return PRIVATE_KEY + (declared ?? ending.replace(/\W/g, "_").toUpperCase());
}

/** Every private key, the likeliest first. A variable may hold several, with commas between them. */
function keysAmong(variables: Variable[], wanted: string): string[] {
  return variables
    .filter(([name]) => name.startsWith(PRIVATE_KEY))
    .sort(([a], [b]) => Number(b === wanted) - Number(a === wanted))
    .flatMap(([, keys = ""]) => keys.split(","))
    .map((key) => key.trim())
    .filter(Boolean);
}

function decryptWithAny(keys: string[], value: string): string | undefined {
  const bytes = Buffer.from(value.slice(MARK.length), "base64");
  for (const key of keys) {
    const { decrypt } = library();
    try {
      return Buffer.from(decrypt(key, bytes)).toString();
    } catch {
      // The cipher is authenticated, so a wrong key always ends here. Its error may quote the key.
    }
  }
  return undefined;
}

function library(): ReturnType<typeof ecies> {
  try {
    return ecies();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === "missing_package" ? new ConfigError(code, message) : error;
  }
}
