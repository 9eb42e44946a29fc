import { build, pathsInTurn, type Size, zeros } from "../grid.ts";
import { type Library, schemasOf } from "./schemas.ts";

export type Work = "write" | "writeMany" | "readMany" | "snapshot" | "create" | "refused";

/**
 * What one library does for each kind of work. The result is consumed, and `n` never repeats.
 * Reads visit every path, as the engine would fold away a loop that reads one.
 */
export type Subject = Partial<Record<Work, () => unknown>>;

let n = 0;

async function valiconf(
  library: Library,
  size: Size,
  variant?: "refined" | "listeners",
): Promise<Subject> {
  const { defineConfig } = await import("../../dist/auto.js");
  const { schema } = await schemasOf(library, size, variant === "refined");
  const initial = zeros(size);
  const config = defineConfig(schema, { initial });
  const next = pathsInTurn(size);
  for (let count = 0; variant === "listeners" && count < 10_000; ) {
    const { group, key, dotted } = next();
    if (dotted !== "g3.k3" && ++count) config[group][key].subscribe(() => {});
  }
  return {
    write: () => config.g3.k3.set(++n),
    writeMany() {
      const { group, key } = next();
      config[group][key].set(++n);
    },
    readMany() {
      const { group, key } = next();
      return config[group][key].get();
    },
    snapshot() {
      config.g3.k3.set(++n);
      return config.get();
    },
    create: () => defineConfig(schema, { initial }),
    refused: () => caught(() => config.g3.k3.set(-++n)),
  };
}

function caught(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("The value was accepted");
}

function refuse(): never {
  throw new Error("refused");
}

async function bare(size: Size, refined?: boolean): Promise<Subject> {
  const { whole, leaves } = await schemasOf("Zod", size, refined);
  const [initial, next, leaf] = [zeros(size), pathsInTurn(size), leaves.g3.k3];
  return {
    write: refined ? () => whole(initial) : () => leaf(++n),
    writeMany() {
      const { group, key } = next();
      return leaves[group][key](++n);
    },
    create: () => whole(initial),
    // Zod makes its error only when it is asked for.
    refused: () => (leaf(-++n) as { error?: unknown }).error,
  };
}

/** A peer that takes dotted paths. */
function byPath(
  size: Size,
  get: (path: string) => unknown,
  set?: (path: string, value: number) => unknown,
): Subject {
  const next = pathsInTurn(size);
  return {
    readMany: () => get(next().dotted),
    writeMany: set && (() => set(next().dotted, ++n)),
  };
}

/** A peer that is read and assigned to like a plain object. */
function byProperty(size: Size, state: ReturnType<typeof zeros>): Subject {
  const next = pathsInTurn(size);
  return {
    write() {
      state.g3.k3 = ++n;
    },
    writeMany() {
      const { group, key } = next();
      state[group][key] = ++n;
    },
    readMany() {
      const { group, key } = next();
      return state[group][key];
    },
  };
}

export const SUBJECTS = {
  "valiconf, Zod": (size) => valiconf("Zod", size),
  "valiconf, Valibot": (size) => valiconf("Valibot", size),
  "valiconf, ArkType": (size) => valiconf("ArkType", size),
  "valiconf, Zod, 10,000 listeners": (size) => valiconf("Zod", size, "listeners"),
  "valiconf, Zod, root refinement": (size) => valiconf("Zod", size, "refined"),
  "bare Zod": (size) => bare(size),
  "bare Zod, root refinement": (size) => bare(size, true),
  async "bare Zod, throwing"() {
    const { z } = await import("zod");
    const leaf = z.number().int().min(0);
    return { refused: () => caught(() => leaf.parse(-++n)) };
  },
  "a plain Error, thrown": async () => ({ refused: () => caught(refuse) }),
  "plain object": async (size) => byProperty(size, zeros(size)),
  async Valtio(size) {
    const { proxy, snapshot } = await import("valtio/vanilla");
    const state = proxy(zeros(size));
    return {
      ...byProperty(size, state),
      snapshot() {
        state.g3.k3 = ++n;
        return snapshot(state);
      },
    };
  },
  async Zustand(size) {
    const { createStore } = await import("zustand/vanilla");
    const [store, next] = [createStore(() => zeros(size)), pathsInTurn(size)];
    return {
      writeMany() {
        const { group, key } = next();
        store.setState((state) => ({ [group]: { ...state[group], [key]: ++n } }));
      },
      readMany() {
        const { group, key } = next();
        return store.getState()[group][key];
      },
    };
  },
  async "Legend-State"(size) {
    const { observable } = await import("@legendapp/state");
    const [state, next] = [observable(zeros(size)), pathsInTurn(size)];
    return {
      writeMany() {
        const { group, key } = next();
        state[group][key].set(++n);
      },
      readMany() {
        const { group, key } = next();
        return state[group][key].get();
      },
    };
  },
  async convict(size) {
    const { default: convict } = await import("convict");
    const config = convict<unknown>(
      build(
        size,
        () => ({ format: "nat", default: 0 }),
        (entries) => entries,
      ),
    );
    return byPath(
      size,
      (path) => config.get(path as never),
      (path, value) => config.set(path, value).validate(),
    );
  },
  async "node-config"(size) {
    Object.assign(process.env, {
      SUPPRESS_NO_CONFIG_WARNING: "1",
      NODE_CONFIG: JSON.stringify(zeros(size)),
    });
    const { default: config } = await import("config");
    return byPath(size, (path) => config.get(path));
  },
} satisfies Record<string, (size: Size) => Promise<Subject>>;

export type SubjectName = keyof typeof SUBJECTS;
