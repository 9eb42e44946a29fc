import { at, batch, ConfigError, close, loadConfig, reload, reset, update } from "@valiconf/node";
import { weigh } from "../../../auto/test/invariant/blueprint.ts";
import { SOURCE_NAMES } from "./ranges.ts";

/** What must be the same wherever a change is refused. Any other error is a crash. */
function refusalOf(error) {
  if (!(error instanceof ConfigError)) throw error;
  const issues = (error.issues ?? []).map(({ path, rule }) => `${path}: ${rule}`);
  return [error.code, ...issues.sort()];
}

function apply(config, { action, path, value }) {
  if (action === "set") at(config, path).set(value);
  else if (action === "hand back") update(at(config, path), (current) => current);
  else reset(at(config, path));
}

export const applyAll = (config, changes) => {
  for (const change of changes) apply(config, change);
};

export function writeAtOnce(config, changes) {
  if (changes.length === 1) apply(config, changes[0]);
  else batch(config, () => applyAll(config, changes));
}

/** One config under test, with what it has told its listeners. */
export class Subject {
  calls = [];
  events = [];
  errors = [];

  /** `layers` is read on each load, so the series can change it. A failed load sets `refusal`. */
  static async start({ schema, layers, options }, { source, write = writeAtOnce } = {}) {
    const subject = new Subject();
    const names = SOURCE_NAMES.filter((name) => layers[name]);
    const sources = names.map((name) => ({ name, load: () => ({ data: layers[name] }) }));
    const store = source?.();
    subject.writtenOrigin = store?.name ?? "set";
    subject.commit = write;
    try {
      subject.config = await loadConfig(schema, {
        initial: layers.initial,
        sources: store ? [...sources, store] : sources,
        unknownKeys: options.refusesUnknownKeys ? "error" : undefined,
        check: options.hasCheck ? (output) => weigh(output) % 11 === 10 && "weight" : undefined,
        onEvent: options.hasOnEvent ? (event) => subject.#record(event) : undefined,
        onError: (error) => subject.errors.push(error),
      });
    } catch (error) {
      subject.refusal = refusalOf(error);
    }
    return subject;
  }

  #record({ type, paths, origin }) {
    if (type === "changed") this.events.push({ paths, origin });
  }

  forget() {
    this.calls = [];
    this.events = [];
    this.errors = [];
  }

  listen(paths) {
    for (const path of paths) {
      at(this.config, path).subscribe((value, previous) => {
        this.calls.push({ path, value, previous });
      });
    }
  }

  /** Gives the refusal, if there is one. */
  async write(changes) {
    try {
      await this.commit(this.config, changes);
    } catch (error) {
      return refusalOf(error);
    }
  }

  /** Gives the refusal, if there is one. */
  async reload() {
    if (await reload(this.config)) return undefined;
    return this.errors.length ? refusalOf(this.errors.at(-1)) : ["refused"];
  }

  async close() {
    if (this.config) await close(this.config);
  }
}
