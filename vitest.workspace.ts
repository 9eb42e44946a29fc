import { fileURLToPath } from "node:url";
import { defaultExclude, type TestProjectInlineConfiguration } from "vitest/config";
import base from "./tsconfig.base.json" with { type: "json" };

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const alias = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fromRoot(String(path)),
}));

/** These replace a module or the globals, or measure the heap, so each needs a process of its own. */
const ISOLATED = [
  "packages/**/memory.test.ts",
  "packages/etcd/src/slow-start.test.ts",
  "packages/node/src/files/tracker.test.ts",
  "packages/{react,svelte,vue}/**/*.test.ts",
];

const shared = {
  // DEP0123: gRPC gives an IP address as the server's name, in the test of etcd over TLS.
  execArgv: ["--expose-gc", "--disable-warning=DEP0123"],
  testTimeout: 60_000,
  hookTimeout: 60_000,
  restoreMocks: true,
};

export default [
  {
    resolve: { alias },
    test: {
      ...shared,
      name: "shared",
      include: ["{packages,examples,test}/**/*.test.ts"],
      exclude: [...defaultExclude, ...ISOLATED],
      // Loading the source and the schema libraries takes longer than most files' tests.
      isolate: false,
    },
  },
  { resolve: { alias }, test: { ...shared, name: "isolated", include: ISOLATED } },
] satisfies TestProjectInlineConfiguration[];
