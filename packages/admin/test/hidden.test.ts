// What is secret or not editable is in no answer, and cannot be reached.
import { batch, env, fileStore, loadConfigSync, values } from "@valiconf/node";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../../node/test/sandbox.ts";
import { clientOf } from "./client.ts";

const schema = z.object({
  mail: z.object({
    host: z.string().default("localhost"),
    port: z.number().default(25),
    password: z.string().min(6).optional(),
    relay: z.string().default("HIDDEN-default"),
  }),
  hooks: z.array(z.object({ url: z.string(), token: z.string() })).default([]),
  internal: z.object({ zone: z.string() }),
});
const editable = ["mail.host", "mail.port", "mail.password", "hooks"];
const hooks = [
  { url: "one", token: "HIDDEN-one" },
  { url: "two", token: "HIDDEN-two" },
];

function start(variables = {}) {
  const config = loadConfigSync(schema, {
    sources: [
      values({ internal: { zone: "HIDDEN-zone" } }),
      fileStore(sandbox().path("saved.json"), { history: 50 }),
      env({ prefix: "APP", from: variables }),
    ],
    renamed: { zone: "internal.zone" },
  });
  config.mail.password.set("HIDDEN-password");
  config.hooks.set(hooks);
  return { config, ...clientOf(config, editable) };
}

test.each([
  { path: "internal.zone", value: "x" },
  { path: "internal", reset: true },
  { path: "mail", value: { host: "x" } },
  { path: "", value: {} },
  { path: "zone", value: "x" },
  { path: "nothing", value: "x" },
  { path: "__proto__.x", value: "x" },
])("%j is forbidden", async (change) => {
  const { config, ...client } = start();
  const before = config.get();
  expect((await client.change({ path: "mail.port", value: 1 }, change)).status).toBe(403);
  expect(config.get()).toBe(before);
});

test("a change of other settings is not shown, and a mixed one is not taken back", async () => {
  const { config, send, post } = start();
  config.mail.port.set(1);
  const [{ id: first }] = (await send()).history;
  config.mail.relay.set("HIDDEN-a");
  config.mail.port.set(2);
  expect((await post({ undo: first + 1 })).status).toBe(403);
  expect((await post({ revertTo: first })).status).toBe(200);
  expect(config.mail.get()).toMatchObject({ port: 1, relay: "HIDDEN-a" });

  batch(config, () => [config.mail.relay.set("HIDDEN-b"), config.mail.port.set(3)]);
  const { history, text } = await send();
  expect(history[0]).toMatchObject({ changes: [{ path: "mail.port" }], canUndo: false });
  expect(text).not.toMatch(/HIDDEN|relay/);
  expect((await post({ undo: history[0].id })).status).toBe(403);
  expect((await post({ revertTo: first })).status).toBe(403);
});

test("a locked setting names its variable, and a right guess at it looks like a wrong one", async () => {
  const { setting, change } = start({ APP_MAIL_HOST: "fixed" });
  expect((await setting("mail.host")).lockedBy.name).toBe("APP_MAIL_HOST");
  const right = await change({ path: "mail.host", value: "fixed" });
  expect(right).toMatchObject({ status: 409, code: "overridden" });
  expect(await change({ path: "mail.host", value: "other" })).toEqual(right);
});

test("a list's secrets follow their items, and cannot be moved into the open", async () => {
  const { config, setting, change } = start();
  const [one, two] = (await setting("hooks")).value;
  const exposed = await change({ path: "hooks", value: [{ ...one, url: one.token }] });
  expect(exposed.status).toBe(422);
  expect((await change({ path: "mail.host", value: one.token })).status).toBe(409);
  expect((await change({ path: "hooks", value: [two, one] })).status).toBe(200);
  expect(config.hooks.get()).toEqual([hooks[1], hooks[0]]);
  expect((await change({ path: "hooks", value: [one] })).status).toBe(409);
});

test("the mask is never saved as a secret", async () => {
  const { config, change } = start();
  await change({ path: "mail.password", value: "[secret]" });
  expect(config.mail.password.get()).toBe("HIDDEN-password");
});

const isFine = ({ low }) => low < 5;
const zone = "HIDDEN-zone";
test.each(
  Object.entries({
    Zod: z.object({ low: z.number(), zone: z.string() }).refine(isFine),
    Valibot: v.pipe(v.object({ low: v.number(), zone: v.string() }), v.check(isFine)),
    ArkType: type({ low: "number", zone: "string" }).narrow(isFine),
  }),
)("a rule across a section does not quote the section: %s", async (_, rule) => {
  const sources = [values({ low: 1, zone }), fileStore(sandbox().path("saved.json"))];
  const { change } = clientOf(loadConfigSync(rule, { sources }), ["low"]);
  const { status, text } = await change({ path: "low", value: 9 });
  expect(status).toBe(422);
  expect(text).not.toContain(zone);
});

test("no series of requests shows what is hidden, or changes what is not editable", async () => {
  const path = fc.constantFrom(
    ...["", "mail", "mail.relay", "internal", "internal.zone", "zone", ...editable],
    ...["hooks[0]", "hooks[0].token", "hooks[1].url", "hooks[0].zone", "hooks[5]", "mail.host.x"],
  );
  const command = fc.oneof(
    fc.record({ undo: fc.nat(6) }),
    fc.record({ revertTo: fc.nat(6) }),
    fc.record({
      dryRun: fc.boolean(),
      changes: fc.array(
        fc.oneof(
          fc.record({ path, reset: fc.constant(true) }),
          fc.record({ path, clear: fc.constant(true) }),
          fc.record({ path, value: fc.constantFrom(7, "text", null, [], {}, [{ zone: "x" }]) }),
        ),
        { maxLength: 2 },
      ),
    }),
  );
  const statuses = new Set();
  const property = fc.asyncProperty(fc.array(command, { minLength: 8 }), async (commands) => {
    const { config, post } = start();
    config.mail.relay.set("HIDDEN-saved");
    for (const each of commands) {
      const { status, text } = await post(each);
      statuses.add(status);
      expect(text).not.toContain("HIDDEN");
    }
    expect([config.mail.relay.get(), config.internal.zone.get()]).toEqual(["HIDDEN-saved", zone]);
  });
  await fc.assert(property, { seed: 31, numRuns: 40 });
  expect([...statuses].sort()).toEqual([200, 403, 409, 422]);
});
