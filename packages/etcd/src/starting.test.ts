import { existsSync, readFileSync } from "node:fs";
import { close, reload, ValidationError, values } from "@valiconf/auto";
import { expect } from "vitest";
import { sandbox } from "../../node/test/sandbox.ts";
import { eventually, instance, ownEtcd, relayTo, test } from "../test/fleet.ts";

async function withGoodCopy() {
  const [member] = (await ownEtcd()).members;
  const options = { hosts: member.url, cacheFile: sandbox().path("cache.json") };
  await member.ctl("put", "/app/n", "5");
  await close((await instance(options)).config);
  return { member, options };
}

test.each([true, false])(
  "an invalid value starts from the last good copy, is reported, and can be mended (watch: %s)",
  async (watch) => {
    const { member, options } = await withGoodCopy();
    const copy = readFileSync(options.cacheFile, "utf8");
    await member.ctl("put", "/app/n", "bad");
    await member.ctl("put", "/app/name", "newer");
    const { config, errors, write } = await instance(options, { watch });
    expect(config.get()).toMatchObject({ n: 5, name: "none" });
    expect(errors).toMatchObject([{ path: "n", origin: { name: "/app/n" } }]);
    expect(readFileSync(options.cacheFile, "utf8")).toBe(copy);

    await expect(instance({ hosts: member.url, optional: true })).rejects.toThrow(ValidationError);
    const noCopy = { ...options, cacheFile: `${options.cacheFile}.none` };
    await expect(instance(noCopy)).rejects.toThrow(ValidationError);
    const check = ({ n }) => (n === 5 ? "five is no longer allowed" : undefined);
    await expect(instance(options, { check })).rejects.toMatchObject({ actual: "bad" });

    await expect(write(({ name }) => name.set("a"))).rejects.toMatchObject({ path: "n" });
    await write(({ n }) => n.set(6));
    expect(config.get()).toMatchObject({ n: 6, name: "newer" });
  },
);

test("so does a marker that cannot be read, and the watch brings the operator's fix", async () => {
  const { member, options } = await withGoodCopy();
  await member.ctl("put", "/app/$valiconf", '{"format": 2}');
  await member.ctl("put", "/app/n", "6");
  const { config, errors, increment, heard } = await instance(options);
  expect(config.n.get()).toBe(5);
  await eventually(() => `${errors}`).toMatch(/newer release/);
  await expect(increment()).rejects.toThrow(/newer release/);
  await member.ctl("del", "/app/$valiconf");
  await eventually(() => heard).toEqual([6]);
});

test("an optional etcd that is away is passed over, but not by a write", async () => {
  const [member] = (await ownEtcd()).members;
  await member.ctl("put", "/app/n", "5");
  const relay = await relayTo(member.url);
  relay.isOpen = false;
  const cacheFile = sandbox().path("cache.json");
  const { config, events, write, heard, connection } = await instance(
    { hosts: relay.url, optional: true, timeout: 700, cacheFile },
    { below: [values({ n: 1 })] },
  );
  expect([config.n.get(), existsSync(cacheFile)]).toEqual([1, false]);
  expect(events.find(({ type }) => type === "warning").message).toContain("the other sources");
  relay.isOpen = true;
  await eventually(() => [heard, connection()]).toEqual([[5], ["disconnected", "reconnected"]]);

  await member.kill();
  expect([await reload(config), config.n.get()]).toEqual([true, 5]);
  await expect(write(({ n }) => n.set(5))).rejects.toMatchObject({ code: "load" });
});
