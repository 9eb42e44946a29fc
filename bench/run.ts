// `npm run bench` runs every part; `npm run bench -- start size` runs some. With `--save`, the
// figures go into docs/performance.md and the README. `--quick` runs one round of each.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../scripts/manifest.ts";
import { growth } from "./parts/growth.ts";
import { mixed } from "./parts/mixed.ts";
import { size } from "./parts/size.ts";
import { sql } from "./parts/sql.ts";
import { start } from "./parts/start.ts";
import { writes } from "./parts/writes.ts";
import { type Part, type Target, table } from "./report.ts";

const PARTS: Record<string, Part> = { start, mixed, writes, sql, growth, size };
const PAGE = join(root, "docs/performance.md");
const README = join(root, "README.md");

const { values: flags, positionals } = parseArgs({
  options: {
    save: { type: "boolean", default: false },
    quick: { type: "boolean", default: false },
  },
  allowPositionals: true,
});
const everyName = Object.keys(PARTS);
for (const name of positionals) {
  assert(everyName.includes(name), `"${name}" is not one of ${everyName.join(", ")}`);
}
assert(
  !flags.save || positionals.length === 0,
  "--save takes no parts, as the saved figures all come from one run",
);
const names = positionals.length > 0 ? positionals : everyName;

/** The file's text, with `text` between the marks of one section. */
function withSection(file: string, name: string, text: string): string {
  const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  const page = readFileSync(file, "utf8");
  assert(section.test(page), `${file} has no section "<!-- ${name} -->"`);
  return page.replace(section, (_, open, close) => `${open}\n${text}\n${close}`);
}

function show(file: string, name: string, text: string): void {
  console.log(`\n${text}`);
  if (flags.save) writeFileSync(file, withSection(file, name, text));
}

// A missing mark is better found before minutes of measuring.
if (flags.save) {
  for (const name of names) withSection(PAGE, name, "");
  withSection(README, "headline", "");
}

const processor = `${availableParallelism()} cores of ${cpus()[0].model.trim()}`;
show(PAGE, "machine", `Node ${process.versions.node} on ${process.platform}, ${processor}.`);

const targets: Target[] = [];
const paragraphs: string[] = [];
for (const name of names) {
  console.error(`\nMeasuring ${name}, at ${process.uptime().toFixed(0)} s…`);
  const findings = await PARTS[name](flags.quick);
  show(PAGE, name, findings.table);
  targets.push(...findings.targets);
  if (findings.headline) paragraphs.push(findings.headline);
}
show(README, "headline", paragraphs.join("\n\n"));

const rows = targets.map(({ work, goal, result, isMet }) => [
  work,
  goal,
  result,
  isMet ? "met" : "**missed**",
]);
console.log(`\n${table(["Work", "Target", "Measured", ""], rows)}`);
console.error(`\nDone in ${process.uptime().toFixed(0)} s.`);
