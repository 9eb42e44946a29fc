import { AsyncRequiredError, ConfigError } from "@valiconf/core";
import { childShape, emit, equal, holdsSecrets, isPlain, secretsOf } from "@valiconf/core/loader";
import { originsOf } from "../layers/interpret.ts";
import type { Content, Loaded, Stored } from "../source.ts";
import { asConfigError, isThenable } from "./ask.ts";
import type { Loader, Slot } from "./loader.ts";

export const mustLoadAsync = (what: string): AsyncRequiredError =>
  new AsyncRequiredError(what, "loadConfig(schema, options)");

export function readNow(loader: Loader): void {
  const errors: unknown[] = [];
  for (const slot of loader.slots) {
    const { source, context } = slot;
    try {
      const loaded = source.async ? undefined : source.load(context);
      if (isThenable(loaded)) Promise.resolve(loaded).catch(() => {});
      if (source.async || isThenable(loaded)) throw mustLoadAsync(`The source ${source.name}`);
      keep(loader, slot, loaded as Loaded);
    } catch (error) {
      errors.push(asConfigError(error, slot));
    }
  }
  throwAll(errors);
}

/**
 * Reads the sources side by side, and tells whether any has news. One that fails keeps what it gave
 * before.
 */
export async function readAsync(loader: Loader, slots: readonly Slot[]): Promise<boolean> {
  const before = slots.map(({ latest }) => latest);
  loader.round = {};
  const loading = slots.map(async ({ source, context }) => source.load(context));
  const results = await unlessAborted(Promise.allSettled(loading), loader.closing.signal);
  if (!results || loader.closing.signal.aborted) return false;
  const errors = slots.flatMap((slot, index) => {
    const result = results[index] as PromiseSettledResult<Loaded>;
    // A `ConfigError` tells of what the source holds. Any other may pass by itself.
    const mayPass = result.status === "rejected" && !(result.reason instanceof ConfigError);
    slot.failedReads = mayPass ? slot.failedReads + 1 : 0;
    if (result.status === "rejected") return [asConfigError(result.reason, slot)];
    // A write that came in meanwhile has read something newer, and an inbox must go in order.
    const isOvertaken = slot.latest !== before[index] || (slot.source.save && slot.inbox.length);
    if (!isOvertaken && keep(loader, slot, result.value)) loader.hasNews = true;
    return [];
  });
  throwAll(errors);
  const { hasNews } = loader;
  loader.hasNews = false;
  return hasNews;
}

/** `close` must not wait for a source that does not answer. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve) => {
    const giveUp = (): void => resolve(undefined);
    signal.addEventListener("abort", giveUp);
    work.then(resolve).finally(() => signal.removeEventListener("abort", giveUp));
  });
}

/** Takes in what a source gave. Gives `false` if a source that saves has only repeated itself. */
export function keep(loader: Loader, slot: Slot, loaded: Loaded): boolean {
  const { source, context } = slot;
  if (source.save && loaded === slot.latest[0]) return false;
  slot.latest = [loaded ?? []].flat();
  for (const content of slot.latest) {
    const { data, texts = [], origin } = content;
    const { lastSave } = loader;
    if (source.save && lastSave && holds(content, lastSave.stored)) {
      loader.layers.set(content, { ...lastSave.layer, origin: originsOf(source, content) });
    } else loader.layers.delete(content);

    const place = origin?.([]);
    const paths = namedKeys(loader, data);
    context.debug(`loaded ${place?.file ?? `${paths.length + texts.length} entries`}`);
    emit(loader.store, { type: "loaded" }, { source: source.name, ...place }, paths);
  }
  return true;
}

/** A slip in a file can make a key of a secret, so where there are secrets only known keys are named. */
function namedKeys({ store, shape }: Loader, data: unknown): string[] {
  const keys = isPlain(data) ? Object.keys(data) : [];
  const unknown = keys.filter((key) => !childShape(shape, key));
  const mayBeSecret = unknown.length > 0 && holdsSecrets(secretsOf(store, "input"));
  return mayBeSecret ? keys.filter((key) => childShape(shape, key)) : keys;
}

function holds({ data, texts, removed = [], modes = [] }: Content, stored: Stored): boolean {
  const hasSameMarker = equal([removed, modes], [stored.removed, stored.modes ?? []]);
  return hasSameMarker && !texts?.length && equal(data, stored.data);
}

/** Throws the first error, with the others added to its message so that one run shows them all. */
export function throwAll([first, ...others]: readonly unknown[]): void {
  if (!(first instanceof Error)) return;
  throw addToMessage(
    first,
    (others as Error[]).map(({ message }) => message),
  );
}

export function addToMessage(error: Error, lines: readonly string[]): Error {
  const before = error.message;
  error.message = [before, ...lines].join("\n");
  error.stack = error.stack?.replace(before, () => error.message);
  return error;
}
