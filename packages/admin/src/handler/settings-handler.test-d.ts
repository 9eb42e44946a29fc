import { defineConfig } from "@valiconf/auto";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { settingsHandler } from "./settings-handler.ts";

const config = defineConfig({ mail: { host: z.string().default("localhost") } });
const authorize = () => "admin";

test("editable takes the schema's paths, and both options are required", () => {
  settingsHandler(config, { editable: ["mail.host"], authorize });
  // @ts-expect-error
  settingsHandler(config, { editable: ["mail.hots"], authorize });
  // @ts-expect-error
  settingsHandler(config, { editable: ["mail"] });
  // @ts-expect-error: true names nobody
  settingsHandler(config, { editable: ["mail"], authorize: () => true });
});

test("the handler takes what authorize does", () => {
  expectTypeOf(settingsHandler(config, { editable: ["mail"], authorize })).parameters.toEqualTypeOf<
    [Request]
  >();
  const handler = settingsHandler(config, {
    editable: ["mail"],
    authorize: (_, user: { name: string }) => user.name,
  });
  expectTypeOf(handler).parameters.toEqualTypeOf<[Request, { name: string }]>();
});
