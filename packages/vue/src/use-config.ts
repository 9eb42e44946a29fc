import { type ReadableNode, ValidationError, type WritableNode } from "@valiconf/core";
import { fieldValue, serverValue, setFromField } from "@valiconf/core/binding";
import { customRef, getCurrentInstance, onMounted, type Ref, shallowRef, toRef, watch } from "vue";

/**
 * A node as a writable ref. It holds on to a refused value, so that the user can go on typing.
 *
 * @example
 * const port: ConfigRef<number> = useConfig(config.port);
 */
export interface ConfigRef<T, In = T> extends Ref<T, In> {
  /** Why the last write was refused, until one is accepted or the node changes. */
  readonly error: Readonly<Ref<ValidationError | undefined>>;
}

/**
 * A ref that follows a node and writes to it, for `v-model`. Pass a function if the node can change.
 *
 * @example
 * const port = useConfig(config.server.port);
 * const { error } = port;
 */
export function useConfig<T, In>(
  node: WritableNode<T, In> | (() => WritableNode<T, In>),
): ConfigRef<T, In>;
export function useConfig<T>(node: ReadableNode<T> | (() => ReadableNode<T>)): Readonly<Ref<T>>;
export function useConfig(node: ReadableNode<unknown> | (() => ReadableNode<unknown>)): Ref {
  const getNode = (typeof node === "function" ? node : () => node) as () => WritableNode<unknown>;
  const refusal = shallowRef<{ input: unknown; error: ValidationError }>();
  // Only a component that hydrates has its element before it is mounted.
  const instance = getCurrentInstance();
  const isHydrating = shallowRef(!!instance?.vnode.el && !instance.isMounted);
  const endHydration = (): void => {
    isHydrating.value = false;
  };
  if (isHydrating.value) onMounted(endHydration);

  function write(input: unknown): void {
    endHydration();
    try {
      setFromField(getNode(), input);
      refusal.value = undefined;
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      refusal.value = { input, error };
    }
  }

  const model = customRef((track, trigger) => {
    function showNode(): void {
      refusal.value = undefined;
      trigger();
    }
    // Vue stops a watcher with its scope, and at once on the server, where nothing unmounts.
    watch(
      getNode,
      (current, previous, onCleanup) => {
        onCleanup(current.subscribe(showNode));
        if (previous) showNode();
      },
      { immediate: true },
    );
    function read(): unknown {
      track();
      if (isHydrating.value) return serverValue(getNode());
      return refusal.value ? refusal.value.input : fieldValue(getNode());
    }
    return { get: read, set: write };
  });

  return Object.assign(model, { error: toRef(() => refusal.value?.error) });
}
