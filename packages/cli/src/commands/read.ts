import { explain as explainNode, type Origin, redact } from "@valiconf/core";
import { equal, formatOrigin } from "@valiconf/core/loader";
import { type ExitCode, FINE } from "../exit.ts";
import { json, paint, printable, printJson, printWarning, shown } from "../output/terminal.ts";
import { knownKeys, nodeAt } from "../paths.ts";
import { type Project, withConfig } from "../project.ts";

export async function print(project: Project): Promise<ExitCode> {
  printJson(await withConfig(project, {}, redact));
  return FINE;
}

export function get(project: Project, path = ""): Promise<ExitCode> {
  return withConfig(project, {}, (config) => {
    const node = nodeAt(config, knownKeys(path, project.shape, config));
    const value = redact(node);
    // A script that took the mask for the value would fail far from here.
    if (!equal(value, node.get())) printWarning("secrets are masked: add --reveal to get them");
    const text = json(value);
    if (project.flags.json) console.log(text);
    else if (value !== undefined) console.log(text[0] === '"' ? JSON.parse(text) : text);
    return FINE;
  });
}

export function explain(project: Project, path = ""): Promise<ExitCode> {
  return withConfig(project, {}, (config) => {
    const explanation = explainNode(nodeAt(config, knownKeys(path, project.shape, config)));
    const { value, origin, overridden } = explanation;
    if (project.flags.json) printJson({ path, ...explanation });
    else {
      console.log(`${paint("bold", printable(path))} = ${shown(value)}`);
      if (origin) console.log(`  ${paint("green", "from")}  ${place(origin)}`);
      for (const beaten of overridden)
        console.log(paint("dim", `  over  ${place(beaten.origin)}: ${shown(beaten.value)}`));
    }
    return FINE;
  });
}

function place(origin: Origin): string {
  const where = printable(formatOrigin(origin));
  return origin.file || where === origin.source ? where : `${origin.source} ${where}`;
}
