import { fileStore } from "@valiconf/node";
import { z } from "zod";
import { sandbox } from "./sandbox.ts";

export const schema = z.object({
  n: z.number().default(3),
  length: z
    .string()
    .transform((text) => text.length)
    .optional(),
  db: z.object({ host: z.string(), port: z.number().optional() }).default({ host: "h", port: 1 }),
  limits: z.record(z.string(), z.number()).optional(),
  hosts: z.array(z.string()).default(["a", "b"]),
  any: z.unknown().optional(),
  since: z.date().optional(),
  quota: z.bigint().optional(),
});

/** A sandbox with a store file in it, or none if `text` is left out. */
export function setUp(text, name = "s.json") {
  const box = sandbox(text === undefined ? {} : { [name]: text });
  const open = ({ below = [], above = [], using = schema, ...options } = {}) =>
    box.load(using, { sources: [...below, fileStore(box.path(name)), ...above], ...options });
  return { ...box, open, text: () => box.read(name), saved: () => JSON.parse(box.read(name)) };
}
