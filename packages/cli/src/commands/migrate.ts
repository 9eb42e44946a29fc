import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { ConfigError } from "@valiconf/core";
import { equal } from "@valiconf/core/loader";
import { type Content, storeOf } from "@valiconf/load";
import { lock, writeFile } from "@valiconf/node/editing";
import { masked } from "../migrate/masked.ts";
import { type Change, planMigration } from "../migrate/plan.ts";
import { type ExitCode, FINE } from "../output/exit.ts";
import { counted, paint, printable, printJson } from "../output/terminal.ts";
import { type Project, withConfig } from "../project/project.ts";

export async function migrate(project: Project): Promise<ExitCode> {
  const { write = false, json } = project.flags;
  const { createPatch, FILE_HEADERS_ONLY } = await import("diff");
  const plan = await planMigration(project);
  const changes = [...plan.changes.values()].map((change) => {
    const [before = "", after = ""] = [change.before, change.after].map((text) =>
      masked(text, change, plan, project).replace(/\r\n?/g, "\n"),
    );
    const name = nameOf(change);
    const options = { context: 2, headerOptions: FILE_HEADERS_ONLY };
    return { name, diff: createPatch(name, before, after, undefined, undefined, options) };
  });
  const byHand = [...plan.byHand].map(([warning, reason]) => ({ warning, reason }));
  if (write) for (const change of plan.changes.values()) await save(project, change);

  if (json) {
    printJson({ ok: true, written: write, changes, byHand });
    return FINE;
  }
  for (const { diff } of changes) {
    const coloured = (line: string): string => paint(line[0] === "+" ? "green" : "red", line);
    console.log(printable(diff).replace(/^[+-].*/gm, coloured));
  }
  if (byHand.length) console.log(paint("bold", "Change these by hand:"));
  for (const { warning, reason } of byHand) console.log(printable(`  ${warning} (${reason})`));
  const places = counted(changes.length, "place");
  if (!changes.length) console.log(`Nothing ${byHand.length ? "else " : ""}to change`);
  else if (write) console.log(`${paint("green", "✓")} Changed ${places}`);
  else console.log(`Add --write to change ${places}`);
  return FINE;
}

function nameOf({ seen }: Change): string {
  return seen.file ? relative(".", seen.file) : seen.source.name;
}

/** Each change leaves the config as it was, so a run that stops halfway does no harm. */
async function save(project: Project, change: Change): Promise<void> {
  if (change.stored ? await saveStore(project, change) : saveFile(change)) return;
  const message = `${nameOf(change)} has changed meanwhile, and was left as it is: run this again`;
  throw new ConfigError("conflict", message);
}

function saveFile({ seen, bytes, oldBytes }: Change): boolean {
  const held = lock(seen.file as string);
  try {
    const isUnchanged = (): boolean => readFileSync(held.file).equals(oldBytes as Buffer);
    return writeFile(held.file, bytes as Buffer, held, isUnchanged);
  } finally {
    held.release();
  }
}

function saveStore(project: Project, { seen, stored }: Change): Promise<boolean> {
  const use = { sources: [seen.source], writes: true, repairs: true, onWarning() {} };
  return withConfig(project, use, async (config) => {
    const slot = storeOf(config);
    if (!stored) return false;
    const base = (await slot.source.load(slot.context, true)) as Content;
    const heldIn = ({ data, removed, modes }: Content): unknown => [data, removed, modes];
    if (!equal(heldIn(base), heldIn(seen.content))) return false;
    return !!(await slot.source.save?.(stored, base, slot.context));
  });
}
