// Reads the layers of every environment, as they would be with the planned changes.

import { existsSync, readFileSync } from "node:fs";
import { ConfigLoadError } from "@valiconf/core";
import { equal } from "@valiconf/core/loader";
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
  /** Unset for the one that a plain load takes. */
  environment: string | undefined;
  source: StoreSource;
  content: Content;
  layer: SourceLayer;
  /** The real path, if it is a local file whose text can be edited. */
  file: string | undefined;
}

/** What is to be written: to a file, by its real path, or to a store that is no file. */
type Planned = ReadonlyMap<string | Source, { bytes?: Buffer; stored?: Stored }>;

export async function survey(project: Project, planned: Planned): Promise<Seen[]> {
  const seen: Seen[] = [];
  for (const environment of new Set([project.options.environment, ...project.environments()])) {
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
  environment: string | undefined,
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
      // A sealed secret is bound to its path, so only the store can move it.
      const file = path && files.has(path) && !source[KEPT]?.seals ? path : undefined;
      return { environment, source, content, layer, file };
    }),
  );
}

/** Goes file by file, as a higher one could hide a mistake, and is not on every machine. */
export function firstChanged(before: Seen[], after: Seen[]): Seen | undefined {
  const valuesOf = ({ layer }: Seen): unknown => [layer.data ?? {}, layer.marker.removed ?? []];
  return before.find((seen, at) => !after[at] || !equal(valuesOf(seen), valuesOf(after[at])));
}
