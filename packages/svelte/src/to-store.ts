import { type ReadableNode, ValidationError, type WritableNode } from "@valiconf/core";
import { fieldValue, setFromField } from "@valiconf/core/binding";

/** Svelte's store contract. It is this small, so nothing is imported from Svelte. */
interface Readable<T> {
  readonly subscribe: (run: (value: T) => void) => () => void;
}

/**
 * A node as a writable store. It holds on to a refused value, so that the user can go on typing.
 *
 * @example
 * const port: ConfigStore<number> = toStore(config.port);
 */
export interface ConfigStore<T, In = T> extends Readable<T> {
  readonly set: (input: In) => void;
  readonly update: (change: (value: T) => In) => void;
  /** Why the last write was refused, until one is accepted or the node changes. */
  readonly error: Readable<ValidationError | undefined>;
}

/**
 * A Svelte store that follows a node and writes to it, for `bind:value`.
 *
 * @example
 * const port = toStore(config.server.port);
 * const { error } = port;
 */
export function toStore<T, In>(node: WritableNode<T, In>): ConfigStore<T, In>;
export function toStore<T>(node: ReadableNode<T>): Readable<T>;
export function toStore(node: ReadableNode<unknown>): ConfigStore<unknown> {
  const subscribers = new Set<() => void>();
  let refusal: { input: unknown; error: ValidationError; kept: unknown } | undefined;

  // Checked on each read, because a store with no subscriber hears of no change.
  function currentRefusal(): typeof refusal {
    if (refusal && !Object.is(refusal.kept, fieldValue(node))) refusal = undefined;
    return refusal;
  }

  function readValue(): unknown {
    const refused = currentRefusal();
    return refused ? refused.input : fieldValue(node);
  }

  function set(input: unknown): void {
    try {
      setFromField(node as WritableNode<unknown>, input);
      refusal = undefined;
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      refusal = { input, error, kept: fieldValue(node) };
    }
    for (const tell of subscribers) tell();
  }

  function readable<T>(read: () => T): Readable<T> {
    function subscribe(run: (value: T) => void): () => void {
      let told = read();
      function tellIfChanged(): void {
        const value = read();
        if (Object.is(value, told)) return;
        told = value;
        run(value);
      }
      const stop = node.subscribe(tellIfChanged);
      subscribers.add(tellIfChanged);
      run(told);
      return () => {
        subscribers.delete(tellIfChanged);
        stop();
      };
    }
    return { subscribe };
  }

  return {
    ...readable(readValue),
    set,
    update: (change) => set(change(readValue())),
    error: readable(() => currentRefusal()?.error),
  };
}
