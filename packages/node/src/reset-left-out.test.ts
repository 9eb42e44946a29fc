import { fileStore, loadConfigSync, reset, values } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../test/sandbox.ts";

const part = z.object({ a: z.number().default(0), b: z.number().default(0) });
const schema = z.object({
  needed: part,
  preset: part.default({ a: 5, b: 5 }),
  extra: part.optional(),
});
const given = { a: 1, b: 1 };

test.each([false, true])(
  "reset reaches into what a whole write left out (saved: %s)",
  (isSaved) => {
    const file = sandbox().path("s.json");
    const lower = values({ needed: given, preset: given, extra: given });
    const load = () =>
      loadConfigSync(schema, { sources: isSaved ? [lower, fileStore(file)] : [lower] });
    const config = load();
    config.set({});
    for (const node of [config.needed.a, config.preset.a, config.extra.a]) reset(node);
    const expected = { needed: { a: 1, b: 0 }, preset: { a: 1, b: 5 } };
    expect(config.get()).toEqual(expected);
    if (isSaved) expect(load().get()).toEqual(expected);
  },
);
