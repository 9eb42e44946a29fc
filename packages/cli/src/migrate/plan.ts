// Works out the new text of each file and of the store. Nothing is written here.
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { ConfigError } from "@valiconf/core";
import { copy, equal, formatOrigin, type Keys, pathId, valueAt } from "@valiconf/core/loader";
import {
  KEPT,
  MARKER,
  type OldUse,
  type Source,
  type SourceLayer,
  type Stored,
} from "@valiconf/load";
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
import { attempt, type Leave, refuse } from "./by-hand.ts";
import { renameKeys } from "./rename-keys.ts";
import { type Renaming, renameVariables } from "./rename-variables.ts";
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
  /** All layers, before and after the changes. */
  seen: Seen[];
}

/** Gives nothing if a source has changed meanwhile. */
export async function planMigration(project: Project): Promise<Plan | undefined> {
  const changes: Plan["changes"] = new Map();
  const reasons = new Map<string, string>();
  const idOf = ({ origin, warning }: OldUse): string =>
    `${origin.file ?? origin.source} ${warning}`;
  const leave: Leave = (use, reason) => reasons.set(idOf(use), reason);
  const before = await survey(project, changes);
  const referred = referredNames(before);
  for (const key of new Set(before.map(keyOf))) {
    // Several environments, or several sources, may read one file.
    const readings = before.filter((seen) => keyOf(seen) === key);
    const uses = usesIn(readings, leave);
    const seen = readings.find(({ layer }) => layer.oldUses.length || layer.source.save);
    if (!seen) continue;
    const work = (): void => {
      const change = changeOf(project, seen, { uses, referred, leave });
      if (change.after !== change.before) changes.set(key, change);
    };
    attempt(work, (reason) => {
      for (const use of uses.keys()) leave(use, reason);
    });
  }
  const after = changes.size ? await survey(project, changes) : before;
  const changed = firstChanged(before, after);
  if (changed) {
    if (firstChanged(before, await survey(project, new Map()))) return undefined;
    const what = `${changed.file ?? changed.source.name} would give ${changed.environment ?? "this environment"} other values`;
    throw new ConfigError(
      "not_storable",
      `Nothing was changed, as ${what}. Rename its keys by hand`,
    );
  }
  const left = after.flatMap(({ layer }) => layer.oldUses);
  const byHand = left.map((use): [string, string] => [
    `${formatOrigin(use.origin)}: ${use.warning}`,
    reasons.get(idOf(use)) ?? "it was not reached: run this again",
  ]);
  return { changes, byHand: new Map(byHand), seen: [...before, ...after] };
}

function keyOf({ file, source }: Seen): string | Source {
  return file ?? source;
}

/** Of two old keys with one new path neither is renamed, as that one would then beat the other. */
function usesIn(readings: Seen[], leave: Leave): Map<OldUse, SourceLayer> {
  const all = readings.flatMap(({ layer }) => layer.oldUses.map((use) => [use, layer] as const));
  const disputed = new Set(all.flatMap(([{ rival, to }]) => (rival ? pathId(to) : [])));
  const isDisputed = ({ to }: OldUse): boolean => disputed.has(pathId(to));
  for (const [use] of all) if (isDisputed(use)) leave(use, "two old keys have this new name");
  return new Map(all.filter(([use]) => !isDisputed(use)));
}

function referredNames(all: Seen[]): Set<string> {
  const files = new Set(all.flatMap(({ source, file }) => (source.save ? [] : (file ?? []))));
  // A name is ASCII, in UTF-16 too once its zeros are gone.
  const texts = [...files]
    .filter(existsSync)
    .map((file) => readFileSync(file, "latin1").replaceAll("\0", ""));
  return new Set(texts.flatMap((text) => text.match(/(?<=\$\{)[\w.]+/g) ?? []));
}

function changeOf({ options, shape, isUsersOwn }: Project, seen: Seen, renaming: Renaming): Change {
  const { source, content, layer, file } = seen;
  const uses = layer.oldUses.filter((use) => renaming.uses.has(use));
  const renamed = (old: DataText, section: Keys): DataText =>
    renameKeys(old, { layer, source, uses, section, shape, leave: renaming.leave });
  if (!file) {
    if (!source.save) refuse("it is not in a config file");
    // The store is shown, and edited, as if it were a JSON file.
    const held = {
      ...Object(content.data),
      [MARKER]: copy({ removed: content.removed ?? [], modes: content.modes }),
    };
    const old = withData(dataText("", "json"), [[[], held]]);
    const { text, data } = renamed(old, []);
    const { [MARKER]: _, ...rest } = data;
    const stored = { ...layer.marker, data: rest };
    return { seen, format: "json", section: [], before: old.text, after: text, stored };
  }
  if (!existsSync(file)) refuse("the file has gone");
  const path = relative(realPath(options.cwd ?? "."), file);
  const isOutside = isAbsolute(path) || /^\.\.[\\/]/.test(path);
  const isOthers = /(^|[\\/])node_modules[\\/]/.test(path) || (isOutside && !isUsersOwn);
  if (isOthers && !source.save) refuse("the file is outside the project");
  const oldBytes = readFileSync(file);
  const decoded = decodeFile(oldBytes, undefined, () =>
    refuse("the file is not UTF-8, or UTF-16 with its mark"),
  );
  const before = decoded.text;
  const result = (format: Change["format"], after: string, section: Keys = []): Change => {
    return { seen, format, section, before, after, oldBytes, bytes: encodeLike(after, decoded) };
  };
  if (source.variableOptions) return result("dotenv", renameVariables(before, renaming));
  const format = formatOf(content.origin?.([]).file ?? file) ?? sniff(before);
  if (format === "script" || format === "ini") return refuse(`${format} files are not edited`);
  const old = dataText(before, format);
  const version = source[KEPT]?.version ?? 0;
  if (source.save && (valueAt(old.data, [MARKER, "version"]) ?? 0) !== version)
    refuse("the store is not at the version of this program's last migration");
  const isSection = (key: string): boolean => !source.save && equal(old.data[key], content.data);
  const section = Object.keys(old.data).filter(isSection).slice(0, 1);
  return result(format, renamed(old, section).text, section);
}
