// The kinds of write that an application makes besides a bare leaf's, at 100 leaves on Zod.
import { proxy } from "valtio/vanilla";
import { z } from "zod";
import { batch, defineConfig } from "../../dist/auto.js";
import { build, zeros } from "../grid.ts";
import { SUBJECTS, type Subject, type SubjectName, type Work } from "./subjects.ts";

let n = 0;

const leaf = () => z.number().int().min(0);
const groups = build(100, leaf, (entries) => z.object(entries));
const schema = z.object(groups);
const initial = zeros(100);
const list = z.array(leaf());
const refined = groups.g3.refine((group) => group.k0 >= 0);

/** A case that the part `operations` has too. */
function shared(name: SubjectName, work: Work) {
  return async () => {
    const subject: Subject = await SUBJECTS[name](100);
    return subject[work] as () => unknown;
  };
}

/** Each sets a case up, and gives the work to be timed. */
export const WRITES = {
  "One leaf": shared("valiconf, Zod", "write"),
  "One leaf, with onEvent"() {
    let heard: unknown;
    const config = defineConfig(schema, {
      initial,
      onEvent(event) {
        heard = event.paths;
      },
    });
    return () => {
      config.g3.k3.set(++n);
      return heard;
    };
  },
  "One leaf, with check"() {
    const config = defineConfig(schema, {
      initial,
      check: (all) => all.g3.k3 < all.g0.k0 && "must not be under g0.k0",
    });
    return () => config.g3.k3.set(++n);
  },
  "One leaf of a refined object"() {
    const config = defineConfig(z.object({ ...groups, g3: refined }), {
      initial: initial as never,
    });
    return () => config.g3.k3.set(++n);
  },
  "A batch of two leaves"() {
    const config = defineConfig(schema, { initial });
    return () =>
      batch(config, () => {
        config.g3.k3.set(++n);
        config.g7.k7.set(++n);
      });
  },
  "An array of three"() {
    const withList = z.object({ ...groups, list: list.default([]) });
    const config = defineConfig(withList, { initial });
    return () => config.list.set([++n, ++n, ++n]);
  },
  "Valtio: one write": shared("Valtio", "write"),
  "Valtio: two writes"() {
    const state = proxy(initial);
    return () => {
      state.g3.k3 = ++n;
      state.g7.k7 = ++n;
    };
  },
  "Valtio: a write and a snapshot": shared("Valtio", "snapshot"),
  "Bare Zod: the leaf": shared("bare Zod", "write"),
  "Bare Zod: the array": () => () => list.safeParse([++n, ++n, ++n]),
  "Bare Zod: the refined object"() {
    const group = initial.g3;
    return () => {
      group.k3 = ++n;
      return refined.safeParse(group);
    };
  },
} satisfies Record<string, () => (() => unknown) | Promise<() => unknown>>;

export type WriteName = keyof typeof WRITES;
