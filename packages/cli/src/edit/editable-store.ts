// A store as text, for `edit`. A file is edited as it stands, and any other store as JSON.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { ConfigError, ConfigLoadError, type Issue, ValidationError } from "@valiconf/core";
import {
  allSecretsOf,
  formatOrigin,
  isExcused,
  placeInSource,
  placeOf,
  stackOf,
} from "@valiconf/core/loader";
import {
  type Content,
  documentOf,
  failAt,
  KEPT,
  locator,
  type OpenedStore,
  parseJson,
  type SavedChange,
  type SourceContext,
  type Stored,
  type StoreSource,
} from "@valiconf/load";
import { decodeFile } from "@valiconf/node/editing";
import { json } from "../output/terminal.ts";
import type { Node } from "../project/paths.ts";
import { type Project, QUIET, readConfig, requireStore, withConfig } from "../project/project.ts";
import { problemsIn, storedData, writtenLayer } from "../project/values.ts";

/** How one kind of store turns into text and back. */
export interface Editable {
  fileName: string;
  bytes: Buffer;
  /** The config before the edit, if it could be read. */
  before?: Node;
  load(edited: Buffer, copy: string, context: SourceContext): ReturnType<StoreSource["load"]>;
  /** The store as it was. A store with a text of its own has that in what `load` gives. */
  base?: OpenedStore;
}

export async function withEditable<T>(
  project: Project,
  work: (store: Editable) => Promise<T>,
): Promise<T> {
  const source = requireStore(project);
  if (!source[KEPT]?.store.text) {
    return withConfig(project, QUIET, (config, { store }) =>
      work(asJson(source, config, store as OpenedStore)),
    );
  }
  const store = asFile(source);
  // A file that cannot even be read is the one that most needs editing.
  return work({ ...store, before: await readConfig(project, QUIET).catch(() => undefined) });
}

function asFile(source: StoreSource): Editable {
  const fileName = basename(source.location ?? source.name);
  const old = source[KEPT]?.store.text?.read();
  return {
    fileName,
    bytes: Buffer.from(old ?? (/\.json.?$/i.test(fileName) ? "{\n}\n" : "")),
    load: (edited, _, context) => source[KEPT]?.keeperOf(context).edited(edited, old) as Content,
  };
}

function asJson(source: StoreSource, before: Node, base: OpenedStore): Editable {
  const { removed = [], modes } = base.content;
  return {
    fileName: `${source.name}.json`,
    bytes: Buffer.from(`${json(storedData(before) ?? {}, 2)}\n`),
    before,
    base,
    load(edited, file, { maxDepth }): Content {
      const fail = failAt({ source: source.name, file });
      const document = documentOf(decodeFile(edited, undefined, fail).text, maxDepth, fail);
      const parsed = parseJson(document);
      const locate = locator(document, parsed);
      return { ...parsed, removed, modes, origin: (keys) => ({ file, ...locate(keys) }) };
    },
  };
}

/** Throws if the copy is invalid, or the store has changed. Gives `false` if the text has not. */
export async function saveEdit(project: Project, form: Editable, copy: string): Promise<boolean> {
  const { before } = form;
  const edited = readFileSync(copy);
  const store = requireStore(project);
  const load: StoreSource["load"] = (context) => form.load(edited, copy, context);
  // As a plain source, it leaves out nothing that is invalid.
  const edit = { name: store.name, location: store.location, load, save: store.save };
  const sources = project.options.sources.map((each) => (each === store ? edit : each));
  try {
    return await withConfig(project, { sources, repairs: true }, async (config, opened) => {
      const problems = problemsIn(config)?.filter((issue) => isOfEdit(issue, store, before));
      if (problems?.length) throw new ValidationError(problems, undefined, placeInSource);
      if (edited.equals(form.bytes)) return false;
      await refuseHiddenValues(project, sources);
      const change = changeOf(project, before, config);
      const typed = opened.store as OpenedStore;
      const { data = {}, removed = [], modes } = typed.content;
      const base = form.base ?? typed;
      if (await base.replace(base.content, { data, removed, modes }, change)) return true;
      throw new ConfigError("conflict", "The settings were changed while you were editing them");
    });
  } catch (error) {
    if (error instanceof ConfigError) pointAt(copy, store, error);
    throw error;
  }
}

/** The lines that an error gives for the store are those of the copy. */
function pointAt(copy: string, store: StoreSource, error: ConfigError): void {
  const issues = error instanceof ValidationError ? error.issues : [];
  for (const { origin } of error instanceof ConfigLoadError ? [error] : issues) {
    if (origin?.source !== store.name) continue;
    const old = formatOrigin(origin);
    origin.file = copy;
    error.message = error.message.replace(old, () => formatOrigin(origin));
  }
}

/** A variable may hide a bad value now, and be gone at the next start. */
async function refuseHiddenValues(project: Project, all: readonly StoreSource[]): Promise<void> {
  const sources = all.slice(0, all.findIndex((source) => source.save) + 1);
  if (sources.length === all.length) return;
  const found = await withConfig(project, { ...QUIET, sources }, problemsIn);
  // The rules that are left out may depend on what a higher source gives.
  const problems = found?.filter(
    ({ origin, rule }) =>
      origin?.source === sources.at(-1)?.name &&
      !["custom", "required", "unknown_key"].includes(rule),
  );
  if (problems?.length) throw new ValidationError(problems, undefined, placeInSource);
}

/** A fault of another source, or a value that was missing before, must not stop a store's repair. */
function isOfEdit({ path, origin, rule }: Issue, store: StoreSource, before?: Node): boolean {
  if (origin?.source === store.name) return true;
  return before ? !problemsIn(before)?.some((old) => old.path === path) : rule === "required";
}

function changeOf(project: Project, before: Node | undefined, after: Node): SavedChange {
  const { store } = placeOf(after);
  return {
    before: storedIn(before ?? after),
    wasUnreadable: !before,
    after: storedIn(after),
    writes: [{ keys: [], note: { reason: project.flags.message } }],
    shape: project.shape,
    secrets: allSecretsOf(store, "input", stackOf(store)),
    renames: project.renames,
    wasInvalid: !!before && isExcused(stackOf(placeOf(before).store)),
  };
}

function storedIn(config: Node): Stored {
  const { data, marker } = writtenLayer(config);
  return { data, removed: [], ...marker };
}
