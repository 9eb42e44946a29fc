import { randomBytes } from "node:crypto";
import { close, history, loadConfig, reset, undo } from "@valiconf/auto";
import { KEPT } from "@valiconf/load";
import { expect, vi } from "vitest";
import { z } from "zod";
import { emptyStore, refusal, schema } from "./instances.ts";

const [OLD, NEW] = [0, 1].map(() => randomBytes(32).toString("base64"));
const SEALED = expect.stringMatching(/^sealed:v1:[\w-]+$/);
const using = schema.extend({
  password: z.string().optional(),
  apiKeys: z.array(z.string()).optional(),
});

/** A store whose password the old key has sealed. */
async function sealedStore(subject) {
  const store = await emptyStore(subject, { history: subject.can.records ? 10 : 0 });
  const start = (secretKey, own) => store.start({ secretKey, ...own }, { using });
  const first = await start(OLD);
  await first.set("password", "hunter2");

  /** The values as the store hands them to a program that starts now, and that changes nothing. */
  async function stored() {
    const source = store.open({ secretKey: undefined, skipInvalid: true });
    const read = vi.spyOn(source[KEPT].store, "read");
    await close(await loadConfig(using, { sources: [source], onError() {} }));
    const { $valiconf: _, ...values } = (await read.mock.results.at(-1).value).document ?? {};
    return values;
  }
  return { ...store, start, first, stored };
}

export function sealing(subject, test) {
  if (subject.name === "localStorageStore") {
    return test("a page cannot keep a key", async () => {
      const { start } = await emptyStore(subject);
      await refusal(start({ secretKey: OLD }), "invalid_option", "could read the key too");
    });
  }

  test("secrets are stored sealed, and another write leaves them as they are", async () => {
    const { first, start, stored } = await sealedStore(subject);
    await first.set("apiKeys", ["one", "two"]);
    const before = await stored();
    expect(before).toEqual({ password: SEALED, apiKeys: [SEALED, SEALED] });
    await first.set("n", 1);
    const { config, set } = await start(OLD);
    await set("name", "a");
    expect(await stored()).toEqual({ ...before, n: 1, name: "a" });
    expect(config.get()).toMatchObject({ password: "hunter2", apiKeys: ["one", "two"] });
  });

  test("a wrong or missing key names the path, and the value can be set or reset", async () => {
    const { start, stored } = await sealedStore(subject);
    for (const key of [NEW, undefined]) {
      await expect(start(key)).rejects.toMatchObject({
        path: "password",
        message: expect.stringContaining("secretKey"),
      });
    }
    await (await start(NEW, { skipInvalid: true })).set("password", "another");
    expect((await start(NEW)).config.password.get()).toBe("another");
    await (await start(OLD, { skipInvalid: true })).write((config) => reset(config.password));
    expect(await stored()).toEqual({});
  });

  test("a start seals what was put there in clear, and what an older key has sealed", async () => {
    const { place, start, stored } = await sealedStore(subject);
    await place.put({ ...(await stored()), apiKeys: ["one"] });
    expect((await start([NEW, OLD])).warnings).toEqual([]);
    expect(await stored()).toEqual({ password: SEALED, apiKeys: [SEALED] });
    const { config } = await start(NEW);
    expect(config.get()).toMatchObject({ password: "hunter2", apiKeys: ["one"] });
  });

  test("an instance that still seals with the old key does not take a rotation back", async () => {
    const { start } = await sealedStore(subject);
    const behind = await start([OLD, NEW]);
    await start([NEW, OLD]);
    await behind.set("n", 1);
    expect((await start(NEW)).config.get()).toMatchObject({ n: 1, password: "hunter2" });
  });

  if (!subject.can.records) return;

  test("the history has no secret, and a rotation does not stand in the way of undo", async () => {
    const { first, start } = await sealedStore(subject);
    await first.set("n", 1);
    const { config } = await start([NEW, OLD]);
    await undo(config);
    expect(config.get()).toMatchObject({ n: 0, password: "hunter2" });
    expect((await history(config)).at(-1).changes).toMatchObject([{ after: "[secret]" }]);
  });
}
