import { explain as explainNode, type Origin, redact } from "@valiconf/core";
import {
  equal,
  formatOrigin,
  formatPath,
  inputAt,
  isSecret,
  type Keys,
  pathId,
  placeOf,
  secretsAt,
  stackOf,
} from "@valiconf/core/loader";
import { knownPaths } from "@valiconf/load";
import { type ExitCode, FINE } from "../output/exit.ts";
import { printProblemsLeft, problemsIn } from "../output/problems.ts";
import { json, paint, printable, printJson, printWarning, shown } from "../output/terminal.ts";
import { knownKeys, type Node, nodeAt } from "../project/paths.ts";
import { type Project, withConfig } from "../project/project.ts";
import { inputOf, shownValue } from "../project/values.ts";

export async function print(project: Project): Promise<ExitCode> {
  printJson(await withConfig(project, {}, redact));
  return FINE;
}

export function get(project: Project, path = ""): Promise<ExitCode> {
  return withConfig(project, {}, (config) => {
    const node = nodeAt(config, knownKeys(path, project, config));
    const [real, value] = project.flags.input ? inputOf(node) : [node.get(), redact(node)];
    // A script that took the mask for the value would fail far from here.
    if (!equal(value, real)) printWarning("secrets are masked: add --reveal to get them");
    const text = json(value);
    if (project.flags.json) console.log(text);
    else if (value !== undefined) console.log(text[0] === '"' ? JSON.parse(text) : text);
    return FINE;
  });
}

export function explain(project: Project, path = ""): Promise<ExitCode> {
  return withConfig(project, { repairs: true }, (config) => {
    const node = nodeAt(config, knownKeys(path, project, config));
    const { origin, overridden } = explainNode(node);
    const value = shownValue(node);
    if (project.flags.json) {
      printJson({ path, value, origin, overridden, problems: problemsIn(config) });
      return FINE;
    }
    console.log(`${paint("bold", printable(path))} = ${shown(value)}`);
    if (origin) console.log(`  ${paint("green", "from")}  ${place(origin)}`);
    for (const beaten of overridden) {
      console.log(paint("dim", `  over  ${place(beaten.origin)}: ${shown(beaten.value)}`));
    }
    printProblemsLeft(config, project);
    return FINE;
  });
}

export function list(project: Project): Promise<ExitCode> {
  return withConfig(project, { repairs: true }, (config) => {
    const settings = settingPaths(config, project).map((keys) => {
      const node = nodeAt(config, keys);
      return { path: formatPath(keys), value: shownValue(node), origin: explainNode(node).origin };
    });
    if (project.flags.json) {
      printJson({ settings, problems: problemsIn(config) });
      return FINE;
    }
    const texts = settings.map(({ path, value }) => `${printable(path)} = ${shown(value)}`);
    const width = texts.reduce(
      (most, { length }) => (length > 48 ? most : Math.max(most, length)),
      0,
    );
    for (const [at, { origin }] of settings.entries()) {
      const text = texts[at] as string;
      console.log(origin ? `${text.padEnd(width)}  ${paint("dim", place(origin))}` : text);
    }
    printProblemsLeft(config, project);
    return FINE;
  });
}

/** Each path that is declared or has a value, and has none under it. A secret's own keys are secret too. */
function settingPaths(config: Node, { shape, secrets }: Project): Keys[] {
  const input = inputAt(stackOf(placeOf(config).store));
  const found = [config.get(), input].flatMap((data) => knownPaths(shape, data));
  const paths = found.filter((keys) => !isSecret(secretsAt(secrets, keys.slice(0, -1))));
  const byId = new Map(paths.map((keys) => [pathId(keys), keys]));
  for (const keys of paths) byId.delete(pathId(keys.slice(0, -1)));
  return [...byId.values()];
}

function place(origin: Origin): string {
  const where = printable(formatOrigin(origin));
  return origin.file || where === origin.source ? where : `${origin.source} ${where}`;
}
