import { redact } from "@valiconf/core";
import { equal, formatPath, isPlain, type Keys, pick } from "@valiconf/core/loader";
import { type ExitCode, FINE } from "../output/exit.ts";
import { json, paint, printable, printJson, shown } from "../output/terminal.ts";
import { type Node, nodeAt } from "../project/paths.ts";
import { type Project, withConfig } from "../project/project.ts";

export async function diff(project: Project, from = "", to = ""): Promise<ExitCode> {
  const open = (environment: string): Promise<Node> =>
    withConfig(project, { environment }, (config) => config);
  const [first, second] = [await open(from), await open(to)];
  // Compared before they are masked, so that a secret that differs is listed.
  const differences = differing(first.get(), second.get(), []).map((keys) => {
    const shownIn = (config: Node): unknown => redact(nodeAt(config, keys));
    return { path: formatPath(keys), from: shownIn(first), to: shownIn(second) };
  });
  if (project.flags.json) printJson({ from, to, differences });
  else if (!differences.length) console.log(`${from} and ${to} are the same`);
  else {
    console.log(`${paint("red", `- ${from}`)}\n${paint("green", `+ ${to}`)}`);
    for (const difference of differences) {
      console.log(`\n${paint("bold", printable(difference.path))}`);
      console.log(paint("red", `- ${shown(difference.from)}`));
      console.log(paint("green", `+ ${shown(difference.to)}`));
    }
  }
  return FINE;
}

function differing(before: unknown, after: unknown, keys: Keys): Keys[] {
  if (isPlain(before) && isPlain(after)) {
    return Object.keys({ ...before, ...after }).flatMap((key) =>
      differing(pick(before, key), pick(after, key), [...keys, key]),
    );
  }
  // A transform makes a new instance of its class for each environment, so those go by their JSON.
  const isSame =
    equal(before, after) ||
    (typeof before === "object" && typeof after === "object" && json(before) === json(after));
  return isSame ? [] : [keys];
}
