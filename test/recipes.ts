import type { CodeBlock } from "./code-blocks.ts";

/** The secret managers' clients, by resolver. Only the tarball check installs them. */
export const RECIPE_CLIENTS = {
  aws: { name: "@aws-sdk/client-secrets-manager", version: "3" },
  vault: { name: "node-vault", version: "0.12.0" },
};

/** The libraries whose connection docs/sql.md hands over. Only the tarball check installs them. */
export const ORM_CLIENTS = {
  drizzle: { name: "drizzle-orm", version: "0.45.4" },
  prisma: { name: "@prisma/adapter-pg", version: "7.10.1" },
  kysely: { name: "kysely", version: "0.28.21" },
  postgres: { name: "postgres", version: "4.4.0" },
};

export function usesClient({ code }: CodeBlock, { name }: { name: string }): boolean {
  return code.includes(`from "${name}"`) || code.includes(`from "${name}/`);
}

/** A block of a web framework's recipe names its file in its first line. */
export function webRecipeFile(block: CodeBlock) {
  const [, path, code = ""] = /^\/\/ (\S+\.ts)\n([\s\S]*)/.exec(block.code) ?? [];
  if (block.page !== "docs/web-apps.md" || !path) return undefined;
  if (path.startsWith("server/")) return { framework: "nuxt", path, code };
  return { framework: path.startsWith("src/") ? "sveltekit" : "next", path, code };
}

/** What the recipes of docs/admin.md import. Only the tarball check installs them. */
export const SERVER_PACKAGES = {
  express: "5.3.0",
  "@types/express": "5.0.6",
  hono: "5.0.7",
  "@hono/node-server": "2.2.0",
};

/** The blocks of docs/admin.md that name their file. */
export function adminRecipeFile({ page, code }: CodeBlock) {
  return page === "docs/admin.md" ? /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] : undefined;
}
