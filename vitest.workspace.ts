import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { TestProjectInlineConfiguration } from "vitest/config";
import base from "./tsconfig.base.json" with { type: "json" };

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const alias = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fromRoot(String(path)),
}));

const project = (name: string, folder: string): TestProjectInlineConfiguration => ({
  resolve: { alias },
  test: {
    name,
    include: [`${folder}/**/*.test.{ts,tsx}`],
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});

export default [
  ...readdirSync(fromRoot("packages")).map((name) => project(name, `packages/${name}`)),
  project("examples", "examples"),
  project("project", "test"),
  {
    test: {
      name: "types",
      include: [],
      typecheck: {
        enabled: true,
        only: true,
        include: ["packages/**/*.test-d.ts"],
        tsconfig: "tsconfig.type-tests.json",
      },
    },
  },
] satisfies TestProjectInlineConfiguration[];
