import { batchAsync, redact, reset } from "@valiconf/core";
import {
  formatPath,
  inputAt,
  placeOf,
  refuseWrite,
  runAsync,
  shapeAt,
  stackOf,
} from "@valiconf/core/loader";
import { choose, revive } from "@valiconf/load";
import { type ExitCode, FINE } from "../exit.ts";
import { paint, printable, printJson, shown } from "../output/terminal.ts";
import { knownKeys, type Node, nodeAt } from "../paths.ts";
import { type Project, requireStore, withConfig } from "../project.ts";

export function set(project: Project, path = "", text = ""): Promise<ExitCode> {
  return edit(project, path, async (node) => {
    const value = await fromText(node, text);
    await batchAsync(node, () => node.set(value), { reason: project.flags.message });
  });
}

export function unset(project: Project, path = ""): Promise<ExitCode> {
  return edit(project, path, (node) =>
    batchAsync(node, () => reset(node), { reason: project.flags.message }),
  );
}

function edit(
  project: Project,
  path: string,
  work: (node: Node) => Promise<void>,
): Promise<ExitCode> {
  requireStore(project);
  return withConfig(project, { writes: true, mending: true }, async (config): Promise<ExitCode> => {
    const keys = knownKeys(path, project.shape, config);
    const node = nodeAt(config, keys);
    const before = redact(node);
    await work(node);
    const value = redact(node);
    if (project.flags.json) printJson({ ok: true, path, value });
    else
      console.log(
        `${paint("green", "✓")} ${printable(formatPath(keys))} = ${shown(value)} ${paint("dim", `(was ${shown(before)})`)}`,
      );
    return FINE;
  });
}

/** Converts typed text as a variable's is converted. */
export async function fromText(node: Node, text: string): Promise<unknown> {
  const { store, keys } = placeOf(node);
  const stack = stackOf(store);
  const known = inputAt(stack);
  const shape = shapeAt(stack.shape, keys, known);
  const chosen = await runAsync(
    choose({ entry: { text }, repeats: [], keys, shape }, stack.shape, known),
  );
  if (shape?.kind === "boolean" && typeof chosen === "string") {
    // A coercing schema would take any text for true.
    throw refuseWrite(store, { keys, rule: "type", expected: "boolean", actual: text });
  }
  return shape?.validate && typeof chosen === "object"
    ? runAsync(revive(chosen, shape, undefined, []))
    : chosen;
}
