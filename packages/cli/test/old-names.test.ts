import { expect, test } from "vitest";
import { project } from "./project.ts";

test("check lists old names, and fails on them only with --strict", async () => {
  const { valiconf, json } = project({
    "valiconf.config.ts": `import { z } from "zod";
      export default { name: "app", schema: z.object({ name: z.string() }), renamed: { host: "name" } };`,
    "config/staging.yaml": "host: a\n",
    "config/production.yaml": "name: b\n",
  });
  const warning = "config/staging.yaml:1:7: host has been renamed: write name instead";
  const err = expect.stringContaining(warning);
  expect(await valiconf("check -e staging")).toMatchObject({ code: 0, err });
  expect(await valiconf("check -e staging --strict")).toMatchObject({ code: 1, err });
  expect(await json("check --all-envs --strict")).toEqual({
    ok: false,
    environments: [
      { environment: "production", ok: true, warnings: [] },
      { environment: "staging", ok: false, warnings: [warning] },
    ],
  });
});
