import { z } from "zod";
import { build, type Size } from "../grid.ts";

/** Every leaf is an integer from 0. */
export function sectionsOf(size: Size) {
  return build(
    size,
    () => z.number().int().min(0),
    (entries) => z.object(entries),
  );
}

export const schemaOf = (size: Size) => z.object(sectionsOf(size));
