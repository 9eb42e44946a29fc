import { z } from "zod";
import { batch, defineConfig, update, ValidationError } from "../../dist/auto.js";
import { pathsOf, type Size, zeros } from "../grid.ts";
import type { Kind } from "./kinds.ts";
import { schemaOf, sectionsOf } from "./schema.ts";

const configOf = (size: Size) => defineConfig(schemaOf(size), { initial: zeros(size) });

export const IN_MEMORY = {
  "One leaf"(size) {
    const config = configOf(size);
    return (n) => config.g3.k3.set(n);
  },
  "Each leaf in turn"(size) {
    const config = configOf(size);
    const paths = pathsOf(size);
    return (n) => {
      const [group, key] = paths[n % size];
      config[group][key].set(n);
    };
  },
  "A whole section"(size) {
    const config = configOf(size);
    const section = zeros(size).g3;
    return (n) => config.g3.set({ ...section, k3: n });
  },
  "A batch of two"(size) {
    const config = configOf(size);
    return (n) =>
      batch(config, () => {
        config.g3.k3.set(n);
        config.g7.k7.set(n);
      });
  },
  "`update`"(size) {
    const config = configOf(size);
    return () => update(config.g3.k3, (value = 0) => value + 1);
  },
  "Under a refined section"(size) {
    const sections = sectionsOf(size);
    sections.g3 = sections.g3.refine((section) => section.k3 >= section.k0);
    const config = defineConfig(z.object(sections), { initial: zeros(size) });
    return (n) => config.g3.k3.set(n);
  },
  "Under a refined root"(size) {
    const schema = schemaOf(size).refine((all) => all.g3.k3 >= all.g0.k0);
    const config = defineConfig(schema, { initial: zeros(size) });
    return (n) => config.g3.k3.set(n);
  },
  "Under `check`"(size) {
    const config = defineConfig(schemaOf(size), {
      initial: zeros(size),
      check: (all) => all.g3.k3 < all.g0.k0 && "must not be under g0.k0",
    });
    return (n) => config.g3.k3.set(n);
  },
  Refused(size) {
    const config = configOf(size);
    return (n) => {
      try {
        config.g3.k3.set(-n);
      } catch (error) {
        if (error instanceof ValidationError) return;
        throw error;
      }
      throw new Error(`${-n} was accepted`);
    };
  },
} satisfies Record<string, Kind>;
