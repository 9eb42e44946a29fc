import type { CodeBlock } from "./code-blocks.ts";

/** The secret managers' clients, by resolver. Only the tarball check installs them. */
export const RECIPE_CLIENTS = {
  aws: { name: "@aws-sdk/client-secrets-manager", version: "3" },
  vault: { name: "node-vault", version: "0.12.0" },
};

export function usesClient({ code }: CodeBlock, { name }: { name: string }): boolean {
  return code.includes(`from "${name}"`);
}
