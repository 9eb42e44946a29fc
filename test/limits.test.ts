import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { root } from "../scripts/manifest.ts";

const folder = mkdtempSync(join(tmpdir(), "valiconf-limits-"));
afterAll(() => rmSync(folder, { recursive: true }));

const PROGRAM = `
  import { dotenv, file, loadConfig } from "valiconf/node";
  import * as v from "valibot";
  const path = process.argv[1];
  const sources = [path.endsWith(".env") ? dotenv(path) : file(path)];
  await loadConfig(v.looseObject({ A40: v.optional(v.string()) }), { sources }).catch((error) => console.log(String(error)));
`;

const MANY = 8_000_000;
const doubling = (line) => Array.from({ length: 40 }, (_, n) => line(n + 1, n)).join("\n");

test.each([
  ["large.json", () => `{"a":"${"x".repeat(17 << 20)}"}`, /larger than 16777216 bytes/],
  ["deep.json", () => "[".repeat(MANY) + "]".repeat(MANY), /more than 100 levels/],
  ["deep.yaml", () => `a: ${"[".repeat(MANY)}`, /more than 100 levels/],
  ["lists.yaml", () => `${"- ".repeat(MANY)}x`, /more than 100 levels/],
  ["deep.toml", () => `a = ${"[".repeat(MANY)}`, /more than 100 levels/],
  ["dotted.toml", () => `${"a.".repeat(MANY)}a = 1`, /more than 100 levels/],
  [".dottedrc", () => `${"a.".repeat(MANY)}a=1`, /more than 100 levels/],
  [
    "aliases.yaml",
    () => `a0: &a0 [x]\n${doubling((n, m) => `a${n}: &a${n} [*a${m}, *a${m}]`)}`,
    /aliases expand/,
  ],
  [
    "padded.yaml",
    () =>
      `# ${"x".repeat(15 << 20)}\na0: &a0 [x]\n${doubling((n, m) => `a${n}: &a${n} [*a${m}, *a${m}]`)}`,
    /aliases expand/,
  ],
  [
    "merges.yaml",
    () => `a0: &a0 {k: x}\n${doubling((n, m) => `a${n}: &a${n} {<<: [*a${m}, *a${m}]}`)}`,
    /aliases expand/,
  ],
  ["cycle.yaml", () => "a: &a [*a]", /cycle/],
  ["cycle.mjs", () => "const a = {}; a.b = a; export default a;", /without a cycle/],
  ["growing.env", () => `A0=xx\n${doubling((n, m) => `A${n}=\${A${m}}\${A${m}}`)}`, /larger than/],
  ["long.yaml", () => `a:\n${"- b: 1\n".repeat(500_000)}`, /--max-old-space-size=\d+/],
  [
    "section.ini",
    () => `[${"a".repeat(100_000)}]\n${"b[]=1\n".repeat(5000)}`,
    /--max-old-space-size/,
  ],
])("%s is refused within a 256 MB heap", async (name, content, message) => {
  writeFileSync(join(folder, name), content());
  const flags = [
    "--max-old-space-size=256",
    "--input-type=module",
    "-e",
    PROGRAM,
    join(folder, name),
  ];
  const { stdout } = await promisify(execFile)(process.execPath, flags, { cwd: root });
  expect(stdout).toMatch(/^(ConfigLoad|Validation)Error/);
  expect(stdout).toMatch(message);
});
