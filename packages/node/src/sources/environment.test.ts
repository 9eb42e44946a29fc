import { directory } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

test.each([
  ["prod", ['did you mean "production"?']],
  ["prodcution", ['did you mean "production"?']],
  ["development", ['did you mean "dev"?']],
  ["production,eu", ["give one name, not a list"]],
  ["Production", []],
  ["test", []],
])("the environment %s warns of %j", async (environment, hints) => {
  const box = sandbox({ "config/production.json": {}, "config/dev.json": {} });
  await box.load(
    { a: z.number().default(1) },
    { environment, sources: [directory(box.path("config"))] },
  );
  expect(box.warnings()).toEqual(hints.map((hint) => expect.stringContaining(hint)));
});
