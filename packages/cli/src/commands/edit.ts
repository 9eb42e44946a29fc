import {
  batchAsync,
  type Cell,
  formatPath,
  inputAt,
  keysOf,
  nodeOf,
  type ReadableNode,
  redacted,
  refusal,
  reset,
  runAsync,
  shapeAt,
  write,
} from "@valiconf/core/internal";
import { choose, revive } from "@valiconf/load";
import { type ExitCode, FINE } from "../exit.ts";
import { paint, printable, printJson, shown } from "../output/terminal.ts";
import { cellAt } from "../paths.ts";
import { type Project, requireStore, withConfig } from "../project.ts";

export function set(project: Project, path = "", text = ""): Promise<ExitCode> {
  return edit(project, path, async (cell) => {
    const value = await fromText(cell, text);
    await change(cell, () => write(cell, value));
  });
}

export function unset(project: Project, path = ""): Promise<ExitCode> {
  return edit(project, path, (cell) =>
    change(cell, () => reset(nodeOf(cell) as ReadableNode<unknown>)),
  );
}

function edit(
  project: Project,
  path: string,
  work: (cell: Cell) => Promise<void>,
): Promise<ExitCode> {
  requireStore(project);
  return withConfig(project, { writes: true, mending: true }, async (root): Promise<ExitCode> => {
    const cell = cellAt(root, path);
    await work(cell);
    const value = redacted(cell);
    if (project.flags.json) printJson({ ok: true, path, value });
    else
      console.log(
        `${paint("green", "✓")} ${printable(formatPath(keysOf(cell)))} = ${shown(value)}`,
      );
    return FINE;
  });
}

export function change({ store }: Cell, writes: () => void): Promise<void> {
  return batchAsync(nodeOf(store.root) as ReadableNode<unknown>, writes);
}

/** Converts typed text as a variable's is converted. */
export async function fromText(cell: Cell, text: string): Promise<unknown> {
  const { store } = cell;
  const keys = keysOf(cell);
  const known = inputAt(store.state, store.shape);
  const shape = shapeAt(store.shape, keys, known);
  const chosen = await runAsync(
    choose({ entry: { text }, repeats: [], keys, shape }, store.shape, known),
  );
  if (shape?.kind === "boolean" && typeof chosen === "string") {
    // A coercing schema would take any text for true.
    throw refusal(store, [{ keys, rule: "type", expected: "boolean", actual: text }], {
      state: store.state,
      written: [keys],
    });
  }
  return shape?.validate && typeof chosen === "object"
    ? runAsync(revive(chosen, shape, undefined, []))
    : chosen;
}
