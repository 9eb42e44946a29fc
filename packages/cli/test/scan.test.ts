import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "./project.ts";

const TOKEN = 'hunter2 <&> "live"';
const FILES = {
  "valiconf.config.ts": `import { z } from "zod";
    const text = z.string().optional();
    export default { schema: { token: text, pin: text }, name: "app", secrets: ["token", "pin"] };`,
  "dist/clean.js": "hunter2 live 1234",
};
const VARIABLES = { APP_TOKEN: TOKEN, APP_PIN: "1234" };

test("scan passes clean files, and says what it could not search for", async () => {
  const box = project(FILES);
  symlinkSync(box.path("dist"), box.path("dist/loop"));
  expect(await box.valiconf("scan dist", VARIABLES)).toEqual({
    code: 0,
    out: "✓ No secret in 1 file. Searched for token\n",
    err: "warning: pin is too short to search for: it has fewer than 8 characters\n",
  });
});

test("scan names the path and the place of each leak, and never the value", async () => {
  const box = project({
    ...FILES,
    "dist/.hidden/a.js": `// a\nx = ${JSON.stringify(TOKEN)}`,
    [`public/${encodeURIComponent(TOKEN)}`]: TOKEN,
  });
  const text = await box.valiconf("scan dist public", VARIABLES);
  expect(text).toMatchObject({
    code: 1,
    out: `✗ 2 leaks

  token  at dist/.hidden/a.js:2:6 (escaped as JSON)
  token  at public/[secret]:1:1
`,
  });
  const json = await box.valiconf("scan dist public --json", VARIABLES);
  expect(JSON.parse(json.out)).toMatchObject({ ok: false, files: 3, tooShort: ["pin"] });
  expect(text.err + json.out + json.err).not.toMatch(/hunter2|1234/);
});

test.each([
  ["scan dist", {}, "No secret has a value"],
  ["scan dist build", VARIABLES, "build does not exist"],
  ["scan dist --reveal", VARIABLES, "never shows a secret"],
])("%s is wrong use where it could not do its job", async (line, variables, message) => {
  const { code, err } = await project(FILES).valiconf(line, variables);
  expect([code, err]).toEqual([2, expect.stringContaining(message)]);
});
