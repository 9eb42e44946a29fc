import { test } from "vitest";
import { root } from "../scripts/manifest.ts";
import { run } from "../scripts/run.ts";

test("every assertion in the .test-d.ts files holds", () => {
  run(
    process.execPath,
    ["node_modules/typescript/bin/tsc", "-p", "tsconfig.type-tests.json"],
    root,
  );
});
