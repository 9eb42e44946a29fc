import { completeState, INITIAL, schema } from "./schema.ts";
import { compile, LISTENED_LEAVES, LISTENED_SECTIONS, type Step, type Write } from "./script.ts";

/** Every subject calls these before its write returns. */
export interface Listeners {
  onPath(value: unknown): void;
  onAnyChange(): void;
}

export interface Subject {
  steps: Step[];
  state(): unknown;
}

const LISTENED = [...LISTENED_LEAVES, ...LISTENED_SECTIONS];

/** Compiled, as an application's selector would name its keys in code. */
function selector<T>(path: string): (root: unknown) => T {
  return new Function("root", `return root.${path};`) as (root: unknown) => T;
}

async function valiconf({ onPath, onAnyChange }: Listeners): Promise<Subject> {
  const { batch, defineConfig } = await import("../../dist/auto.js");
  const store = defineConfig(schema, { initial: INITIAL, onEvent: onAnyChange });
  for (const path of LISTENED) {
    selector<{ subscribe(listener: typeof onPath): void }>(path)(store).subscribe(onPath);
  }
  const commit = (writes: Write[]): string => {
    const sets = writes.map(([path, value]) => `store.${path}.set(${value})`).join("; ");
    return writes.length === 1 ? sets : `batch(store, () => { ${sets} })`;
  };
  return {
    steps: compile({ read: (path) => `store.${path}.get()`, commit }, { store, batch }),
    state: () => store.get(),
  };
}

/** It reads from the proxy and takes no snapshots, which is its quickest way. It has no batch. */
async function valtio({ onPath, onAnyChange }: Listeners): Promise<Subject> {
  const { proxy, snapshot, subscribe } = await import("valtio/vanilla");
  const { subscribeKey } = await import("valtio/vanilla/utils");
  const store = proxy(completeState());
  subscribe(store, onAnyChange, true);
  for (const path of LISTENED_LEAVES) {
    const dot = path.lastIndexOf(".");
    const parent = selector<Record<string, unknown>>(path.slice(0, dot))(store);
    subscribeKey(parent, path.slice(dot + 1), onPath, true);
  }
  for (const path of LISTENED_SECTIONS) {
    const section = selector<object>(path)(store);
    subscribe(section, () => onPath(section), true);
  }
  const commit = (writes: Write[]): string =>
    writes.map(([path, value]) => `store.${path} = ${value}`).join("; ");
  return {
    steps: compile({ read: (path) => `store.${path}`, commit }, { store }),
    state: () => snapshot(store),
  };
}

/** The spreads that copy each changed object once. */
function spread(base: string, writes: Write[]): string {
  const keys = new Set(writes.map(([path]) => path.split(".")[0]));
  const entries = [...keys].map((key) => {
    const whole = writes.find(([path]) => path === key);
    if (whole) return `${key}: ${whole[1]}`;
    const below = writes
      .filter(([path]) => path.startsWith(`${key}.`))
      .map(([path, value]): Write => [path.slice(key.length + 1), value]);
    return `${key}: ${spread(`${base}.${key}`, below)}`;
  });
  return `{ ...${base}, ${entries.join(", ")} }`;
}

async function zustand({ onPath, onAnyChange }: Listeners, validates: boolean): Promise<Subject> {
  const { createStore } = await import("zustand/vanilla");
  const store = createStore(completeState);
  store.subscribe(onAnyChange);
  for (const path of LISTENED) {
    const select = selector(path);
    store.subscribe((state, previous) => {
      const value = select(state);
      if (value !== select(previous)) onPath(value);
    });
  }
  // Zod's copy is dropped: storing it would wake the listeners of sections that did not change.
  const commit = (writes: Write[]): string => `
    const state = store.getState();
    const next = ${spread("state", writes)};
    ${validates ? "schema.parse(next);" : ""}
    store.setState(next, true)`;
  return {
    steps: compile({ read: (path) => `store.getState().${path}`, commit }, { store, schema }),
    state: store.getState,
  };
}

export const SUBJECTS = {
  valiconf,
  Valtio: valtio,
  Zustand: (listeners) => zustand(listeners, false),
  "Zustand with Zod": (listeners) => zustand(listeners, true),
} satisfies Record<string, (listeners: Listeners) => Promise<Subject>>;

export type SubjectName = keyof typeof SUBJECTS;
