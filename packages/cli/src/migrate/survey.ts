// Reads the layers of every environment, as they would be with the planned changes.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { env } from "node:process";
import { ConfigLoadError } from "@valiconf/core";
import { equal, merge } from "@valiconf/core/loader";
import { type Content, loaderOf, type SourceLayer, type StoreSource } from "@valiconf/load";
import { isEnvironmentEnding, realPath, type StandInContext } from "@valiconf/node/editing";
import { environmentsOf, type Project, QUIET, readConfig } from "../project/project.ts";
import type { Plan } from "./plan.ts";

export interface Seen {
  environment: string;
  source: StoreSource;
  content: Content;
  layer: SourceLayer;
  /** The real path, if it is a local file. */
  file: string | undefined;
}

const FILE_SOURCES = ["file", "directory", "discover", "dotenv", "fileStore"];

export async function survey(project: Project, plan: Plan): Promise<Seen[]> {
  const own = project.options.environment ?? (env.NODE_ENV || "development");
  const environments = new Set([own, ...environmentsOf(project)]);
  const seen: Seen[] = [];
  for (const environment of environments) {
    const tried = new Set<string>();
    const read = (fillsGaps: boolean): Promise<Seen[]> =>
      layersOf(project, environment, plan, (path) => {
        tried.add(path);
        const bytes = plan.changes.get(realPath(path))?.bytes;
        return fillsGaps && existsSync(path) ? withGapsFilled(bytes ?? readFileSync(path)) : bytes;
      });
    const readAgain = (error: unknown): Promise<Seen[]> =>
      error instanceof ConfigLoadError ? read(true) : Promise.reject(error);
    seen.push(...(await read(false).catch(readAgain)));
    for (const path of tried)
      for (const name of cascadeOf(path, environment)) environments.add(name);
  }
  return seen;
}

/** Another environment's secrets are rarely set here, so each `${NAME}` gets its name as a default. */
function withGapsFilled(bytes: Buffer): Buffer {
  const required = /\$\{(\w+)(:?\?[^}]*)?\}/g;
  const text = bytes.toString("latin1").replace(required, (_, name) => `\${${name}:-${name}}`);
  return Buffer.from(text, "latin1");
}

/** If `path` is the last file of a .env cascade, the environments that have a file beside it. */
function cascadeOf(path: string, environment: string): string[] {
  if (!path.endsWith(`.${environment}.local`) || !existsSync(dirname(path))) return [];
  const start = basename(path, `${environment}.local`);
  const names = readdirSync(dirname(path)).filter((name) => name.startsWith(start));
  return names
    .map((name) => name.slice(start.length).replace(/\.local$/, ""))
    .filter(isEnvironmentEnding);
}

async function layersOf(
  project: Project,
  environment: string,
  plan: Plan,
  standIn: StandInContext["standIn"],
): Promise<Seen[]> {
  const given = project.options.sources;
  const sources = given.map((source) => ({
    ...source,
    async load(context: StandInContext) {
      const stored = plan.changes.get(source)?.stored;
      const loaded = stored ?? (await source.load(Object.assign(context, { standIn })));
      // A value that cannot be decrypted here can still be renamed.
      const contents = [loaded ?? []].flat().map((content: Content) => ({
        ...content,
        texts: content.texts?.map((text) => ({ ...text, fail: undefined })),
      }));
      return source.save ? (contents[0] ?? {}) : contents;
    },
  }));
  const options = { ...project.options, environment };
  // Layers can be compared even where the config lacks a value.
  const loader = loaderOf(await readConfig({ ...project, options }, { ...QUIET, sources }));
  return given.flatMap((source, index) =>
    (loader?.slots[index]?.latest ?? []).flatMap((content) => {
      const layer = loader?.layers.get(content);
      const path = content.origin?.([]).file;
      const file = path && FILE_SOURCES.includes(source.name) ? realPath(path) : undefined;
      return layer ? [{ environment, source, content, layer, file }] : [];
    }),
  );
}

/** Goes layer by layer, as a higher one could hide a mistake. */
export function firstChanged({ shape }: Project, before: Seen[], after: Seen[]): Seen | undefined {
  const valuesOf = (all: Seen[], index: number): unknown => {
    const { source, environment, layer } = all[index] as Seen;
    if (!source.nameFor) return [layer.data ?? {}, layer.marker.removed ?? []];
    // A name in one .env file hides the same name in a lower one, so these count as one layer.
    return all
      .filter((seen) => seen.source === source && seen.environment === environment)
      .reduce<unknown>((lower, seen) => merge(lower, seen.layer.data ?? {}, shape), {});
  };
  return before.find((_, at) => !after[at] || !equal(valuesOf(before, at), valuesOf(after, at)));
}
