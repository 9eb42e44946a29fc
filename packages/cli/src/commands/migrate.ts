import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { ConfigError } from "@valiconf/core";
import type { Stored } from "@valiconf/load";
import { lock, writeFile } from "@valiconf/node/editing";
import { masked } from "../migrate/masked.ts";
import { type Change, planMigration } from "../migrate/plan.ts";
import type { Seen } from "../migrate/survey.ts";
import type { ExitCode } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { paint, printable, success } from "../output/terminal.ts";
import { type Project, QUIET, withConfig } from "../project/project.ts";

export async function migrate(project: Project): Promise<ExitCode> {
  const { write = false } = project.flags;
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

  const coloured = (line: string): string => paint(line[0] === "+" ? "green" : "red", line);
  const lines = changes.map(({ diff }) => printable(diff).replace(/^[+-].*/gm, coloured));
  if (byHand.length) lines.push(paint("bold", "Change these by hand:"));
  for (const { warning, reason } of byHand) lines.push(printable(`  ${warning} (${reason})`));
  const names = printable(changes.map(({ name }) => name).join(", "));
  if (!changes.length) lines.push(`Nothing ${byHand.length ? "else " : ""}to change`);
  else lines.push(write ? success(`Changed ${names}`) : `Add --write to change ${names}`);
  return respond(project, { ok: true, written: write, changes, byHand }, lines);
}

function nameOf({ seen }: Change): string {
  return seen.file ? relative(".", seen.file) : seen.source.name;
}

/** Each change leaves the config as it was, so a run that stops halfway does no harm. */
async function save(project: Project, change: Change): Promise<void> {
  const { seen, stored } = change;
  if (stored ? await saveStore(project, seen, stored) : saveFile(change)) return;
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

function saveStore(project: Project, seen: Seen, stored: Stored): Promise<boolean> {
  const use = { ...QUIET, sources: [seen.source], writes: true };
  return withConfig(
    project,
    use,
    async (_, { store }) => !!(await store?.replace(seen.content, stored)),
  );
}
