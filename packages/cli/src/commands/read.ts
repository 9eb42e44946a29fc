import { explain as explainNode, type Origin, redact } from "@valiconf/core";
import {
  anything,
  equal,
  formatOrigin,
  formatPath,
  isSecret,
  type Keys,
  pathId,
  secretsAt,
  shapeAt,
  valueAt,
} from "@valiconf/core/loader";
import { knownPaths } from "@valiconf/load";
import { listSettings } from "@valiconf/settings";
import stringWidth from "string-width";
import { type ExitCode, FINE, UsageError } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { bare, json, padded, paint, printable, printJson, shown } from "../output/terminal.ts";
import { knownKeys, type Node, nodeAt } from "../project/paths.ts";
import { type Project, readConfig } from "../project/project.ts";
import { inputIn, inputOf, problemsIn, shownValue } from "../project/values.ts";

export async function print(project: Project): Promise<ExitCode> {
  printJson(redact(await readConfig(project)));
  return FINE;
}

export async function get(project: Project, path = ""): Promise<ExitCode> {
  const config = await readConfig(project);
  const node = nodeAt(config, knownKeys(path, project, config));
  const [real, value] = project.flags.input ? inputOf(node) : [node.get(), redact(node)];
  // A script that took the mask for the value would fail far from here.
  if (!equal(value, real))
    throw new UsageError(`${path || "The config"} holds a secret: add --reveal to get it`);
  if (project.flags.json) console.log(json(value));
  else if (value !== undefined) console.log(bare(value));
  return FINE;
}

export async function explain(project: Project, path = ""): Promise<ExitCode> {
  const config = await readConfig(project, { repairs: true });
  const node = nodeAt(config, knownKeys(path, project, config));
  const { origin, overridden } = explainNode(node);
  const value = shownValue(node);
  const lines = [`${paint("bold", printable(path))} = ${shown(value)}`];
  if (origin) lines.push(`  ${paint("green", "from")}  ${place(origin)}`);
  for (const beaten of overridden) {
    lines.push(paint("dim", `  over  ${place(beaten.origin)}: ${shown(beaten.value)}`));
  }
  return respond(project, { path, value, origin, overridden, problems: problemsIn(config) }, lines);
}

export async function list(project: Project): Promise<ExitCode> {
  const config = await readConfig(project, { repairs: true });
  const settings = settingPaths(config, project).map((keys) => {
    const node = nodeAt(config, keys);
    return { path: formatPath(keys), value: shownValue(node), origin: explainNode(node).origin };
  });
  const texts = settings.map(({ path, value }) => `${printable(path)} = ${shown(value)}`);
  const width = Math.max(
    ...new Set(texts.map(stringWidth).map((columns) => (columns > 48 ? 0 : columns))),
  );
  const lines = texts.map((text, at) => {
    const origin = settings[at]?.origin;
    return origin ? `${padded(text, width)}  ${paint("dim", place(origin))}` : text;
  });
  return respond(project, { settings, problems: problemsIn(config) }, lines);
}

/** The schema's settings, with a record opened into its entries, and then any keys that it lets through. */
function settingPaths(config: Node, { shape, secrets }: Project): Keys[] {
  const heldUnder = (keys: Keys): Keys[] =>
    [config.get(), inputIn(config)].flatMap((data) =>
      knownPaths(shapeAt(shape, keys) ?? anything, valueAt(data, keys), keys),
    );
  const declared = listSettings(config).flatMap(({ keys }) => [keys, ...heldUnder(keys)]);
  // A secret's own keys are secret too.
  const paths = [...declared, ...heldUnder([])].filter(
    (keys) => keys.length && !isSecret(secretsAt(secrets, keys.slice(0, -1))),
  );
  const byId = new Map(paths.map((keys) => [pathId(keys), keys]));
  for (const keys of paths) byId.delete(pathId(keys.slice(0, -1)));
  return [...byId.values()];
}

function place(origin: Origin): string {
  const where = printable(formatOrigin(origin));
  return origin.file || where === origin.source ? where : `${origin.source} ${where}`;
}
