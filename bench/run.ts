// `npm run bench` runs every part; `npm run bench -- startup size` runs some. With `--save`, the
// figures go into docs/performance.md.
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
import { startup } from "./parts/startup.ts";
import { types } from "./parts/types.ts";
import { writes } from "./parts/writes.ts";
import { root } from "./process.ts";
import { type Findings, table } from "./report.ts";

type Part = (saves: boolean) => Findings | Promise<Findings>;

const PARTS: Record<string, Part> = {
  mixed,
  operations,
  writes,
  memory,
  startup,
  types,
  size,
  saving,
  etcd,
  scale,
};
const PAGE = `${root}docs/performance.md`;

const { values, positionals } = parseArgs({
  options: { save: { type: "boolean", default: false } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". There are: ${Object.keys(PARTS).join(", ")}`);

/** Prints a section, and with `--save` puts it between its markers on the page. */
function show(name: string, text: string): void {
  console.log(`\n${text}`);
  if (!values.save) return;
  const section = new RegExp(`(<!-- ${name} -->\\n)[^]*?(<!-- end -->)`);
  const page = readFileSync(PAGE, "utf8");
  if (!section.test(page)) throw new Error(`docs/performance.md has no section "${name}"`);
  writeFileSync(
    PAGE,
    page.replace(section, (_, open, close) => `${open}${text}\n${close}`),
  );
}

show(
  "machine",
  `Node ${process.versions.node} on ${process.platform}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}.`,
);
for (const name of positionals.length ? positionals : Object.keys(PARTS)) {
  console.error(`\nMeasuring ${name}…`);
  const { table: figures, targets } = await PARTS[name](values.save);
  const rows = targets.map(({ work, goal, result, isMet }) => [
    work,
    goal,
    result,
    isMet ? "met" : "**missed**",
  ]);
  show(
    name,
    [rows.length && table(["Work", "Target", "Measured", ""], rows), figures]
      .filter(Boolean)
      .join("\n\n"),
  );
}
