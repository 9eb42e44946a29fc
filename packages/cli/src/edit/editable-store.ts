// A store as text, for `edit`. A file is edited as it stands, and any other store as JSON.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { ConfigError, ConfigLoadError, type Issue, ValidationError } from "@valiconf/core";
import { allSecretsOf, formatOrigin, isExcused, placeOf, stackOf } from "@valiconf/core/loader";
import {
  type BuiltInContext,
  type BuiltInSource,
  type Content,
  type Draft,
  decode,
  documentOf,
  failAt,
  locator,
  parseJson,
  type SourceLayer,
  storeOf,
} from "@valiconf/load";
import { problemsIn } from "../output/problems.ts";
import { json } from "../output/terminal.ts";
import type { Node } from "../project/paths.ts";
import { type Project, requireStore, withConfig } from "../project/project.ts";

export interface Editable {
  fileName: string;
  bytes: Buffer;
  /** Throws if the text is invalid, or the store has changed. Gives `false` if the text has not. */
  save(edited: Buffer, copy: string): Promise<boolean>;
}

/** How one kind of store turns into text and back. */
interface Form extends Omit<Editable, "save"> {
  load(edited: Buffer, copy: string, context: BuiltInContext): ReturnType<BuiltInSource["load"]>;
  /** `config` has the edited text. Gives `false` if another writer came first. */
  write(edited: Buffer, config: Node, record: Draft | undefined): Promise<boolean>;
}

export async function withEditable<T>(
  project: Project,
  work: (store: Editable) => Promise<T>,
): Promise<T> {
  const source = requireStore(project);
  const use = { repairs: true, onWarning() {} };
  const editable = (form: Form, before: Node | undefined): Editable => ({
    ...form,
    save: (edited, copy) => save(project, form, before, edited, copy),
  });
  if (!source.rewrite) {
    return withConfig(project, use, (config) => work(editable(jsonForm(config), config)));
  }
  const form = fileForm(source);
  // A file that cannot even be read is the one that most needs editing.
  const before = await withConfig(project, use, (config) => config).catch(() => undefined);
  return work(editable(form, before));
}

function fileForm(source: BuiltInSource): Form {
  const file = source.savesTo as string;
  const old = existsSync(file) ? readFileSync(file) : undefined;
  return {
    fileName: basename(file),
    bytes: old ?? Buffer.from(/\.json.?$/i.test(file) ? "{\n}\n" : ""),
    load: (edited, _, context) => source.load(Object.assign(context, { standIn: () => edited })),
    async write(edited, config, record) {
      const context = Object.assign(storeOf(config).context, { standIn: undefined });
      return !!source.rewrite?.(old, edited, record, context);
    },
  };
}

function jsonForm(before: Node): Form {
  const { source, context, latest } = storeOf(before);
  const { data, moved } = layerOf(before);
  const [base = {}] = latest;
  const { removed = [], modes } = base;
  return {
    fileName: `${source.name}.json`,
    bytes: Buffer.from(`${json(moved?.given ?? data ?? {}, 2)}\n`),
    load(edited, file, { maxDepth }): Content {
      const fail = failAt({ source: source.name, file });
      const document = documentOf(decode(edited, undefined, fail).text, maxDepth, fail);
      const parsed = parseJson(document);
      const locate = locator(document, parsed);
      return { ...parsed, removed, modes, origin: (keys) => ({ file, ...locate(keys) }) };
    },
    async write(_, config, record) {
      const next = { data: storeOf(config).latest[0]?.data ?? {}, removed, modes, record };
      return !!(await source.save?.(next, base, context));
    },
  };
}

async function save(
  project: Project,
  form: Form,
  before: Node | undefined,
  edited: Buffer,
  copy: string,
): Promise<boolean> {
  const store = requireStore(project);
  const load: BuiltInSource["load"] = (context) => form.load(edited, copy, context);
  const sources = project.options.sources.map((each) =>
    each === store ? { ...store, load } : each,
  );
  try {
    return await withConfig(project, { sources, repairs: true }, async (config) => {
      const problems = problemsIn(config)?.filter((issue) => isOfEdit(issue, store, before));
      if (problems?.length) throw new ValidationError(problems);
      if (edited.equals(form.bytes)) return false;
      await refuseHiddenValues(project, sources);
      if (await form.write(edited, config, recordOf(project, before, config))) return true;
      throw new ConfigError("conflict", "The settings were changed while you were editing them");
    });
  } catch (error) {
    // The lines are those of the copy.
    const places = error instanceof ValidationError ? error.issues : [];
    for (const { origin } of error instanceof ConfigLoadError ? [error] : places) {
      if (origin?.source !== store.name) continue;
      const old = formatOrigin(origin);
      origin.file = copy;
      (error as Error).message = (error as Error).message.replace(old, () => formatOrigin(origin));
    }
    throw error;
  }
}

/** A variable may hide a bad value now, and be gone at the next start. */
async function refuseHiddenValues(project: Project, all: readonly BuiltInSource[]): Promise<void> {
  const sources = all.slice(0, all.findIndex((source) => source.save) + 1);
  if (sources.length === all.length) return;
  const found = await withConfig(project, { sources, repairs: true, onWarning() {} }, problemsIn);
  // The rules that are left out may depend on what a higher source gives.
  const problems = found?.filter(
    ({ origin, rule }) =>
      origin?.source === sources.at(-1)?.name &&
      !["custom", "required", "unknown_key"].includes(rule),
  );
  if (problems?.length) throw new ValidationError(problems);
}

/** A fault of another source, or a value that was missing before, must not stop a store's repair. */
function isOfEdit({ path, origin, rule }: Issue, store: BuiltInSource, before?: Node): boolean {
  if (origin?.source === store.name) return true;
  return before ? !problemsIn(before)?.some((old) => old.path === path) : rule === "required";
}

function recordOf(project: Project, before: Node | undefined, after: Node): Draft | undefined {
  if (!before) return undefined;
  const [old, next] = [layerOf(before), layerOf(after)];
  const { store } = placeOf(after);
  return requireStore(project).history?.describe({
    before: { data: old.data, ...old.marker },
    after: { data: next.data, ...next.marker },
    writes: [{ keys: [], note: { reason: project.flags.message } }],
    shape: project.shape,
    secrets: allSecretsOf(store, "input", stackOf(store)),
    wasInvalid: isExcused(stackOf(placeOf(before).store)),
  });
}

function layerOf(config: Node): SourceLayer {
  return stackOf(placeOf(config).store).written as SourceLayer;
}
