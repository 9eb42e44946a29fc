import { batchAsync, type Issue, type Shape, ValidationError, validate } from "@valiconf/core";
import {
  branchesOf,
  declaredKeys,
  formatPath,
  holdsSecrets,
  inputAt,
  type Keys,
  placeOf,
  problemsOf,
  secretsAt,
  shapeAt,
  stackOf,
} from "@valiconf/core/loader";
import type { Content, Source } from "@valiconf/load";
import { typeText } from "../generate/fields.ts";
import { type ExitCode, FINE, INVALID } from "../output/exit.ts";
import { counted, paint, printable, printJson } from "../output/terminal.ts";
import { type Node, nodeAt } from "../project/paths.ts";
import { type Project, requireStore, withConfig } from "../project/project.ts";
import { fromText } from "../project/values.ts";

type Prompts = typeof import("@clack/prompts");
type Answer = [keys: Keys, value: unknown];

export async function init(project: Project): Promise<ExitCode> {
  const { json } = project.flags;
  // The answers are tried on a copy that saves nothing, so that giving up changes nothing.
  const sources = project.options.sources.map(withoutSaving);
  const answers = await withConfig(project, { sources, partial: true }, (config) => {
    if (json || !process.stdin.isTTY || !process.stdout.isTTY) validate(config);
    if (!missingIn(config).length) return [];
    requireStore(project);
    return interview(config, project);
  });
  if (!answers) return INVALID;
  if (answers.length) {
    await withConfig(project, { writes: true, partial: true, onWarning: () => {} }, (config) =>
      batchAsync(config, () => {
        for (const [keys, value] of answers) nodeAt(config, keys).set(value);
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

/** The same source, whose writes stay in memory. */
function withoutSaving(source: Source): Source {
  if (!source.save) return source;
  let content: Content | undefined;
  return {
    ...source,
    async load(context) {
      content ??= (await source.load(context)) as Content;
      return content;
    },
    save(stored) {
      content = stored;
      return content;
    },
  };
}

/** Gives `undefined` if the user gives up. An answer may bring new questions, as a union's tag does. */
async function interview(config: Node, project: Project): Promise<Answer[] | undefined> {
  const prompts = await import("@clack/prompts");
  const answers: Answer[] = [];
  prompts.intro(`${counted(missingIn(config).length, "value")} to fill in`);
  for (let [next] = missingIn(config); next; [next] = missingIn(config)) {
    const input = inputAt(stackOf(placeOf(config).store));
    const keys = [...next.keys, ...tagOf(shapeAt(project.shape, next.keys, input))].map(String);
    const node = nodeAt(config, keys);
    const shape = shapeAt(project.shape, keys, input);
    const isSecret = holdsSecrets(secretsAt(project.secrets, keys));
    const value = await ask(prompts, keys, shape, isSecret);
    try {
      if (prompts.isCancel(value)) {
        prompts.cancel("Nothing was saved");
        return undefined;
      }
      const typed =
        typeof value === "string"
          ? await fromText(node, value)
          : (value as { chosen: unknown }).chosen;
      await batchAsync(node, () => node.set(typed));
      answers.push([keys, typed]);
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

function missingIn(config: Node): readonly Issue[] {
  return problemsOf(placeOf(config).store);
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
  keys: Keys,
  shape: Shape | undefined,
  isSecret: boolean,
): Promise<string | symbol | { chosen: unknown }> {
  const message = printable([formatPath(keys), shape?.description].filter(Boolean).join(": "));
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
