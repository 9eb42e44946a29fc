import {
  AsyncRequiredError,
  ConfigError,
  ConfigLoadError,
  emit,
  isPlain,
} from "@valiconf/core/internal";
import type { Loaded } from "../source.ts";
import type { Loader, Slot } from "./loader.ts";

export const mustLoadAsync = (what: string): AsyncRequiredError =>
  new AsyncRequiredError(what, "loadConfig(schema, options)");

export function readNow(loader: Loader): void {
  const failures: unknown[] = [];
  for (const slot of loader.slots) {
    const { source, context } = slot;
    try {
      const loaded = source.async ? undefined : source.load(context);
      if (loaded instanceof Promise) loaded.catch(() => {});
      if (source.async || loaded instanceof Promise)
        throw mustLoadAsync(`The source ${source.name}`);
      keep(loader, slot, loaded as Loaded);
    } catch (error) {
      failures.push(asConfigError(error, slot));
    }
  }
  throwAll(failures);
}

/**
 * Reads the sources side by side, and tells whether any has news. One that fails keeps what it gave
 * before.
 */
export async function readAsync(loader: Loader, slots: readonly Slot[]): Promise<boolean> {
  const before = slots.map(({ contents }) => contents);
  const results = await Promise.allSettled(
    slots.map(async ({ source, context }) => source.load(context)),
  );
  if (loader.closing.signal.aborted) return false;
  const failures = slots.flatMap((slot, index) => {
    const result = results[index] as PromiseSettledResult<Loaded>;
    if (result.status === "rejected") return [asConfigError(result.reason, slot)];
    // A write that came in meanwhile has read something newer, and an inbox must go in order.
    const isOvertaken = slot.contents !== before[index] || (slot.source.save && slot.inbox.length);
    if (!isOvertaken && keep(loader, slot, result.value)) loader.hasNews = true;
    return [];
  });
  throwAll(failures);
  const { hasNews } = loader;
  loader.hasNews = false;
  return hasNews;
}

/** Gives `false` for the echo of what a source that saves has already given. */
export function keep({ store, stacked }: Loader, slot: Slot, loaded: Loaded): boolean {
  if (slot.source.save && loaded === slot.contents[0]) return false;
  slot.contents = [loaded ?? []].flat();
  for (const content of slot.contents) stacked.delete(content);
  for (const { data, texts = [], origin } of slot.contents) {
    const place = origin?.([]);
    const paths = isPlain(data) ? Object.keys(data) : [];
    slot.context.debug(`loaded ${place?.file ?? `${paths.length + texts.length} entries`}`);
    emit(store, { type: "loaded" }, { source: slot.source.name, ...place }, paths);
  }
  return true;
}

export function asConfigError(error: unknown, { source }: Slot): unknown {
  if (error instanceof ConfigError) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return new ConfigLoadError(reason, { source: source.name }, error);
}

/** Throws the first failure, with the others added to its message so that one run shows them all. */
export function throwAll([first, ...others]: readonly unknown[]): void {
  if (!(first instanceof Error)) return;
  const before = first.message;
  first.message = [first, ...(others as Error[])].map(({ message }) => message).join("\n");
  first.stack = first.stack?.replace(before, () => first.message);
  throw first;
}
