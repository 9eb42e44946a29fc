// `npm run bench` runs every part; `npm run bench -- startup size` runs some. With `--save`, the
// figures go into docs/performance.md and the README.
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { etcd } from "./parts/etcd.ts";
import { memory } from "./parts/memory.ts";
import { mixed } from "./parts/mixed.ts";
import { operations } from "./parts/operations.ts";
import { saving } from "./parts/saving.ts";
import { scale } from "./parts/scale.ts";
import { size } from "./parts/size.ts";
import { start } from "./parts/start.ts";
import { startup } from "./parts/startup.ts";
import { types } from "./parts/types.ts";
import { writes } from "./parts/writes.ts";
import { root } from "./process.ts";
import { type Findings, type Target, table } from "./report.ts";

type Part = () => Findings | Promise<Findings>;

const PARTS: Record<string, Part> = {
  mixed,
  operations,
  writes,
  memory,
  start,
  startup,
  types,
  size,
  saving,
  etcd,
  scale,
};
const PAGE = "docs/performance.md";
const README = "README.md";

const { values, positionals } = parseArgs({
  options: { save: { type: "boolean", default: false } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". There are: ${Object.keys(PARTS).join(", ")}`);

const names = positionals.length ? positionals : Object.keys(PARTS);

/** The file's text, with `text` between the marks of one section. */
function withSection(file: string, name: string, text: string): string {
  const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  const page = readFileSync(root + file, "utf8");
  if (!section.test(page)) throw new Error(`${file} has no section "<!-- ${name} -->"`);
  return page.replace(section, (_, open, close) => `${open}\n${text}\n${close}`);
}

function show(file: string, name: string, text: string): void {
  console.log(`\n${text}`);
  if (values.save) writeFileSync(root + file, withSection(file, name, text));
}

// A missing mark is better found before minutes of measuring.
if (values.save) {
  for (const name of names) withSection(PAGE, name, "");
  if (names.includes("mixed")) withSection(README, "headline", "");
}

const processor = `${availableParallelism()} cores of ${cpus()[0].model.trim()}`;
show(PAGE, "machine", `Node ${process.versions.node} on ${process.platform}, ${processor}.`);

const targets: Target[] = [];
for (const name of names) {
  console.error(`\nMeasuring ${name}, at ${process.uptime().toFixed(0)} s…`);
  const findings = await PARTS[name]();
  targets.push(...findings.targets);
  show(PAGE, name, findings.table);
  if (findings.headline) show(README, "headline", findings.headline);
  if (findings.chart && values.save) writeFileSync(`${root}docs/performance.svg`, findings.chart);
}

const rows = targets.map(({ work, goal, result, isMet, floor = "" }) => [
  work,
  goal,
  result,
  isMet ? "met" : "**missed**",
  floor,
]);
if (rows.length) console.log(`\n${table(["Work", "Target", "Measured", "", "Floor"], rows)}`);
console.error(`\nDone in ${process.uptime().toFixed(0)} s.`);
