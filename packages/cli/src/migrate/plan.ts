// Works out the new text of each file and of the store. Nothing is written here.
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { ConfigError } from "@valiconf/core";
import { copy, equal, formatOrigin, type Keys, valueAt } from "@valiconf/core/loader";
import { KEPT, MARKER, type Source, type Stored } from "@valiconf/load";
import {
  type DataText,
  dataText,
  decodeFile,
  encodeLike,
  formatOf,
  realPath,
  sniff,
  withData,
} from "@valiconf/node/editing";
import type { Project } from "../project/project.ts";
import { attempt, type Leave, refuse, renameKeys, renameVariables } from "./rename.ts";
import { firstChanged, type Seen, survey } from "./survey.ts";

export interface Change {
  /** As it was before any change. */
  seen: Seen;
  format: DataText["format"] | "dotenv";
  /** The key that holds the config, as in package.json. */
  section: Keys;
  before: string;
  after: string;
  /** For a file. */
  oldBytes?: Buffer;
  bytes?: Buffer;
  /** For a store that is no file. */
  stored?: Stored;
}

export interface Plan {
  changes: Map<string | Source, Change>;
  /** Each warning that will remain, with the reason. */
  byHand: Map<string, string>;
  /** All layers, before and after each round of changes. */
  seen: Seen[];
}

/** Goes on until nothing changes, as renaming a line of a .env file may uncover one in a lower file. */
export async function planMigration(project: Project): Promise<Plan> {
  const plan: Plan = { changes: new Map(), byHand: new Map(), seen: [] };
  const before = await survey(project, plan.changes);
  let now = before;
  for (;;) {
    plan.seen.push(...now);
    plan.byHand.clear();
    const edited = new Set<unknown>();
    for (const seen of now) {
      const key = seen.file ?? seen.source;
      const leave: Leave = ({ origin, warning }, reason) =>
        plan.byHand.set(`${formatOrigin(origin)}: ${warning}`, reason);
      if (edited.has(key) || !(seen.layer.oldUses.length || seen.source.save)) continue;
      attempt(seen.layer.oldUses, leave, () => {
        const earlier = plan.changes.get(key);
        const change = changeOf(project, seen, earlier, leave, now);
        if (change.after === change.before) return;
        const { after, bytes, stored } = change;
        plan.changes.set(key, { ...(earlier ?? change), after, bytes, stored });
        edited.add(key);
      });
    }
    if (!edited.size) break;
    now = await survey(project, plan.changes);
  }
  const changed = firstChanged(project, before, now);
  if (!changed) return plan;
  const what = `${changed.file ?? changed.source.name} would give ${changed.environment} other values`;
  throw new ConfigError("not_storable", `Nothing was changed, as ${what}. Rename its keys by hand`);
}

function changeOf(
  { options, shape }: Project,
  seen: Seen,
  earlier: Change | undefined,
  leave: Leave,
  all: Seen[],
): Change {
  const { source, content, layer, file } = seen;
  if (!file) {
    if (!source.save) refuse("it is not in a config file");
    // The store is shown, and edited, as if it were a JSON file.
    const held = {
      ...Object(content.data),
      [MARKER]: copy({ removed: content.removed ?? [], modes: content.modes }),
    };
    const old = withData(dataText("", "json"), [], held);
    const { text, data } = renameKeys(old, [], seen, shape, leave);
    const { [MARKER]: _, ...rest } = data;
    const stored = { ...layer.marker, data: rest };
    return { seen, format: "json", section: [], before: old.text, after: text, stored };
  }
  if (!existsSync(file)) refuse("the file has gone");
  const path = relative(realPath(options.cwd ?? "."), file);
  const isOutside = isAbsolute(path) || /(^|[\\/])(\.\.|node_modules)[\\/]/.test(path);
  if (isOutside && !source.save) refuse("the file is outside the project");
  const oldBytes = earlier?.bytes ?? readFileSync(file);
  const decoded = decodeFile(oldBytes, undefined, () =>
    refuse("the file is not UTF-8, or UTF-16 with its mark"),
  );
  const before = decoded.text;
  const result = (format: Change["format"], after: string, section: Keys = []): Change => {
    return { seen, format, section, before, after, oldBytes, bytes: encodeLike(after, decoded) };
  };
  if (source.variableOptions) {
    const files = new Set(all.flatMap((other) => (other.source.save ? [] : (other.file ?? []))));
    const texts = [...files].map((other) => readFileSync(other, "latin1").replaceAll("\0", ""));
    return result("dotenv", renameVariables(before, layer, texts.join("\n"), leave));
  }
  const format = formatOf(content.origin?.([]).file ?? file) ?? sniff(before);
  if (format === "script" || format === "ini") return refuse(`${format} files are not edited`);
  const old = dataText(before, format);
  const version = source[KEPT]?.version ?? 0;
  if (source.save && (valueAt(old.data, [MARKER, "version"]) ?? 0) !== version)
    refuse("the store is not at the version of this program's last migration");
  const isSection = (key: string): boolean => !source.save && equal(old.data[key], content.data);
  const section = Object.keys(old.data).filter(isSection).slice(0, 1);
  return result(format, renameKeys(old, section, seen, shape, leave).text, section);
}
