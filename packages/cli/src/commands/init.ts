import { batchAsync, type Shape, ValidationError, validate } from "@valiconf/core";
import {
  branchesOf,
  formatPath,
  holdsSecrets,
  type Keys,
  secretsAt,
  shapeAt,
} from "@valiconf/core/loader";
import type { Content, Source } from "@valiconf/load";
import { documented, tagOf } from "@valiconf/settings";
import { typeText } from "../generate/type-text.ts";
import { type ExitCode, INVALID } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { counted, printable, success } from "../output/terminal.ts";
import { type Node, nodeAt } from "../project/paths.ts";
import { type Project, requireStore, withConfig } from "../project/project.ts";
import { fromText, inputIn, problemsIn } from "../project/values.ts";

type Prompts = typeof import("@clack/prompts");
type Answer = [keys: Keys, value: unknown];

export async function init(project: Project): Promise<ExitCode> {
  // The answers are tried on a copy that saves nothing, so that giving up changes nothing.
  const sources = project.options.sources.map(withoutSaving);
  const answers = await withConfig(project, { sources, partial: true }, (config) => {
    if (project.flags.json || !process.stdin.isTTY || !process.stdout.isTTY) validate(config);
    if (!problemsIn(config)) return [];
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
  const text = answers.length ? `Saved ${counted(answers.length, "value")}` : "Nothing is missing";
  return respond(project, { ok: true }, [success(text)]);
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
  prompts.intro(`${counted(problemsIn(config)?.length ?? 0, "value")} to fill in`);
  for (let next = problemsIn(config)?.[0]; next; next = problemsIn(config)?.[0]) {
    const input = inputIn(config);
    const missing = shapeAt(project.shape, next.keys, input);
    // The key that picks a union's branch is the first thing to ask about it.
    const tag = missing && tagOf(branchesOf(missing));
    const keys = (tag ? [...next.keys, tag] : next.keys).map(String);
    const node = nodeAt(config, keys);
    const shape = shapeAt(project.shape, keys, input);
    const isSecret = holdsSecrets(secretsAt(project.secrets, keys));
    const reply = await ask(prompts, keys, shape, isSecret);
    if (typeof reply === "symbol") {
      prompts.cancel("Nothing was saved");
      return undefined;
    }
    try {
      const value = typeof reply === "object" ? reply.chosen : await fromText(node, reply ?? "");
      await batchAsync(node, () => node.set(value));
      answers.push([keys, value]);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      const lines = error.issues.map(({ path, message }) => `${path}: ${message}`);
      prompts.log.error(printable(lines.join("\n")));
    }
  }
  prompts.outro("The config is complete");
  return answers;
}

/** Gives a symbol if the user gives up. */
function ask(
  prompts: Prompts,
  keys: Keys,
  shape: Shape | undefined,
  isSecret: boolean,
): Promise<string | symbol | undefined | { chosen: unknown }> {
  const description = shape && documented(shape).description;
  const message = printable([formatPath(keys), description].filter(Boolean).join(": "));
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
  if (isSecret) return prompts.password({ message });
  return prompts.text({ message, placeholder: shape && typeText(shape) });
}
