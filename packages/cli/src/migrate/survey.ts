// Reads the layers of every environment, as they would be with the planned changes.

import { existsSync, readFileSync } from "node:fs";
import { env } from "node:process";
import { ConfigLoadError } from "@valiconf/core";
import { equal, merge } from "@valiconf/core/loader";
import {
  type Content,
  KEPT,
  type Source,
  type SourceLayer,
  type Stored,
  type StoreSource,
} from "@valiconf/load";
import { type PreviewContext, realPath } from "@valiconf/node/editing";
import { type Project, QUIET, withConfig } from "../project/project.ts";

export interface Seen {
  environment: string;
  source: StoreSource;
  content: Content;
  layer: SourceLayer;
  /** The real path, if it is a local file. */
  file: string | undefined;
}

/** What is to be written: to a file, by its real path, or to a store that is no file. */
type Planned = ReadonlyMap<string | Source, { bytes?: Buffer; stored?: Stored }>;

export async function survey(project: Project, planned: Planned): Promise<Seen[]> {
  const own = project.options.environment ?? (env.NODE_ENV || "development");
  const seen: Seen[] = [];
  for (const environment of new Set([own, ...project.environments()])) {
    const read = (fillsGaps: boolean): Promise<Seen[]> =>
      layersOf(project, environment, planned, fillsGaps);
    const readAgain = (error: unknown): Promise<Seen[]> =>
      error instanceof ConfigLoadError ? read(true) : Promise.reject(error);
    seen.push(...(await read(false).catch(readAgain)));
  }
  return seen;
}

/** Another environment's secrets are rarely set here, so each `${NAME}` gets its name as a default. */
function withGapsFilled(bytes: Buffer): Buffer {
  const required = /\$\{(\w+)(:?\?[^}]*)?\}/g;
  const text = bytes.toString("latin1").replace(required, (_, name) => `\${${name}:-${name}}`);
  return Buffer.from(text, "latin1");
}

async function layersOf(
  project: Project,
  environment: string,
  planned: Planned,
  fillsGaps: boolean,
): Promise<Seen[]> {
  // Only a file that its source asks for here can have an edit tried before it is written.
  const files = new Set<string>();
  const preview = (path: string): Buffer | undefined => {
    files.add(realPath(path));
    const bytes = planned.get(realPath(path))?.bytes;
    return fillsGaps && existsSync(path) ? withGapsFilled(bytes ?? readFileSync(path)) : bytes;
  };
  const given = project.options.sources;
  const sources: Source[] = given.map((source) => ({
    ...source,
    // A store would otherwise copy its context before `preview` is in it.
    [KEPT]: undefined,
    async load(context: PreviewContext) {
      const stored = planned.get(source)?.stored;
      const loaded = stored ?? (await source.load(Object.assign(context, { preview })));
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
  return withConfig({ ...project, options }, { ...QUIET, sources }, (_, { layers }) =>
    layers.map(({ content, layer }) => {
      const source = given[sources.indexOf(layer.source)] as StoreSource;
      const { file: named } = content.origin?.([]) ?? {};
      const path = named && realPath(named);
      const file = path && files.has(path) ? path : undefined;
      return { environment, source, content, layer, file };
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
