import { redact } from "@valiconf/core";
import { equal, formatPath, isPlain, type Keys, pick } from "@valiconf/core/loader";
import type { ExitCode } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { json, paint, printable, shown } from "../output/terminal.ts";
import { type Node, nodeAt } from "../project/paths.ts";
import { type Project, readConfig } from "../project/project.ts";

export async function diff(project: Project, from = "", to = ""): Promise<ExitCode> {
  const first = await readConfig(project, { environment: from });
  const second = await readConfig(project, { environment: to });
  // Compared before they are masked, so that a secret that differs is listed.
  const differences = differing(first.get(), second.get(), []).map((keys) => {
    const shownIn = (config: Node): unknown => redact(nodeAt(config, keys));
    return { path: formatPath(keys), from: shownIn(first), to: shownIn(second) };
  });
  const heading = [paint("red", `- ${from}`), paint("green", `+ ${to}`)];
  const blocks = differences.flatMap((difference) => [
    `\n${paint("bold", printable(difference.path))}`,
    paint("red", `- ${shown(difference.from)}`),
    paint("green", `+ ${shown(difference.to)}`),
  ]);
  const lines = blocks.length ? [...heading, ...blocks] : [`${from} and ${to} are the same`];
  return respond(project, { from, to, differences }, lines);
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
