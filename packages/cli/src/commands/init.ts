import {
  branchesOf,
  type Cell,
  declaredKeys,
  descendant,
  type Fault,
  formatPath,
  inputAt,
  type Keys,
  keysOf,
  refusal,
  type Shape,
  secretsAt,
  shapeAt,
  ValidationError,
  write,
} from "@valiconf/core/internal";
import { type ExitCode, FINE, INVALID } from "../exit.ts";
import { typeText } from "../generate/fields.ts";
import { counted, paint, printable, printJson } from "../output/terminal.ts";
import { type Project, requireStore, withConfig } from "../project.ts";
import { change, fromText } from "./edit.ts";

type Prompts = typeof import("@clack/prompts");
type Answer = [keys: Keys, value: unknown];

export async function init(project: Project): Promise<ExitCode> {
  const { json } = project.flags;
  // The answers are tried on a copy that saves nothing, so that giving up changes nothing.
  const answers = await withConfig(project, { partial: true }, (root) => {
    const { store } = root;
    if (!store.missing.length) return [];
    if (json || !process.stdin.isTTY || !process.stdout.isTTY)
      throw refusal(store, store.missing, { state: store.state });
    requireStore(project);
    store.saver = undefined;
    return interview(root, project);
  });
  if (!answers) return INVALID;
  if (answers.length) {
    await withConfig(project, { writes: true, partial: true, onWarning: () => {} }, (root) =>
      change(root, () => {
        for (const [keys, value] of answers) write(descendant(root, keys), value);
      }),
    );
  }
  if (json) printJson({ ok: true });
  else
    console.log(
      `${paint("green", "✓")} ${answers.length ? `Saved ${counted(answers.length, "value")}` : "Nothing is missing"}`,
    );
  return FINE;
}

/** Gives `undefined` if the user gives up. An answer may bring new questions, as a union's tag does. */
async function interview(root: Cell, project: Project): Promise<Answer[] | undefined> {
  const prompts = await import("@clack/prompts");
  const { store } = root;
  const answers: Answer[] = [];
  prompts.intro(`${counted(store.missing.length, "value")} to fill in`);
  while (store.missing.length) {
    const input = inputAt(store.state, store.shape);
    const { keys } = store.missing[0] as Fault;
    const cell = descendant(root, [...keys, ...tagOf(shapeAt(store.shape, keys, input))]);
    const shape = shapeAt(store.shape, keysOf(cell), input);
    const isSecret = secretsAt(project.secrets, keysOf(cell)).length > 0;
    const value = await ask(prompts, cell, shape, isSecret);
    try {
      if (prompts.isCancel(value)) {
        prompts.cancel("Nothing was saved");
        return undefined;
      }
      const typed =
        typeof value === "string"
          ? await fromText(cell, value)
          : (value as { chosen: unknown }).chosen;
      await change(cell, () => write(cell, typed));
      answers.push([keysOf(cell), typed]);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      prompts.log.error(
        printable(error.issues.map(({ path, message }) => `${path}: ${message}`).join("\n")),
      );
    }
  }
  prompts.outro("The config is complete");
  return answers;
}

/** The key that picks a union's branch, which is the first thing to ask about it. */
function tagOf(shape: Shape | undefined): string[] {
  if (!shape?.options) return [];
  const isTag = (key: string): boolean =>
    branchesOf(shape).every((branch) => branch.child?.(key)?.values);
  return declaredKeys(shape).filter(isTag).slice(0, 1);
}

function ask(
  prompts: Prompts,
  cell: Cell,
  shape: Shape | undefined,
  isSecret: boolean,
): Promise<string | symbol | { chosen: unknown }> {
  const message = printable(
    [formatPath(keysOf(cell)), shape?.description].filter(Boolean).join(": "),
  );
  const branches = shape ? branchesOf(shape) : [];
  const lists = branches.map(
    (branch) => branch.values ?? (branch.kind === "boolean" ? [true, false] : undefined),
  );
  if (lists.length && lists.every(Boolean)) {
    const options = [...new Set(lists.flat())].map((chosen) => ({
      value: { chosen },
      label: printable(String(chosen)),
    }));
    return prompts.select({ message, options });
  }
  const asText = (answer: string | symbol | undefined): string | symbol => answer ?? "";
  if (isSecret) return prompts.password({ message }).then(asText);
  return prompts.text({ message, placeholder: shape && typeText(shape) }).then(asText);
}
