import { readFileSync, statSync, writeFileSync } from "node:fs";
import { ConfigLoadError, close } from "@valiconf/auto";
import { expect } from "vitest";
import { freePorts } from "../../../test/support/etcd-server.ts";
import { sandbox } from "../../node/test/sandbox.ts";
import { eventually, instance, ownEtcd, relayTo, test } from "../test/fleet.ts";

const QUICK = { timeout: 1000, heartbeat: 300 };

test("while etcd is away reads go on and writes fail; then the watch resumes", async () => {
  const {
    hosts,
    members: [member],
  } = await ownEtcd();
  const app = await instance({ hosts, ...QUICK });
  await app.increment();
  await member.kill();
  await eventually(app.connection).toEqual(["disconnected"]);
  await expect(app.increment()).rejects.toThrow(/no answer from .* within 1000 ms/);
  expect(app.config.n.get()).toBe(1);
  await member.start();
  for (const n of ["2", "3"]) await member.ctl("put", "/app/n", n);
  await eventually(() => app.heard).toEqual([1, 2, 3]);
  expect(app.connection()).toEqual(["disconnected", "reconnected"]);
});

test.each(["cut", "stall"])("a stream that is %s misses nothing", async (fault) => {
  const {
    members: [member],
  } = await ownEtcd();
  const relay = await relayTo(member.url);
  const app = await instance({ hosts: relay.url, ...QUICK });
  await member.ctl("put", "/app/n", "1");
  await eventually(() => app.heard).toEqual([1]);
  relay.isOpen = false;
  relay[fault]();
  for (const n of ["2", "3", "4"]) await member.ctl("put", "/app/n", n);
  await eventually(app.connection).toEqual(["disconnected"]);
  relay.isOpen = true;
  await eventually(() => app.heard).toEqual([1, 2, 3, 4]);
});

test("after history is compacted, it goes on from a fresh snapshot", async () => {
  const {
    members: [member],
  } = await ownEtcd();
  await member.ctl("put", "/app/name", "gone");
  const relay = await relayTo(member.url);
  const app = await instance({ hosts: relay.url, ...QUICK });
  relay.isOpen = false;
  relay.cut();
  await member.ctl("del", "/app/name");
  await member.ctl("put", "/app/n", "1");
  const { header } = JSON.parse(await member.ctl("put", "/app/n", "2", "-w", "json"));
  await member.ctl("compact", `${header.revision}`);
  relay.isOpen = true;
  await eventually(() => app.config.get()).toMatchObject({ n: 2, name: "none" });
  await member.ctl("put", "/app/n", "3");
  await eventually(() => app.heard).toEqual([2, 3]);
});

test("a commit whose answer is lost is not sent again, and says so", async () => {
  const {
    members: [member],
  } = await ownEtcd();
  const relay = await relayTo(member.url);
  const app = await instance({ hosts: relay.url, ...QUICK });
  relay.onRequest = (chunk, link) => (link.isStalled ||= chunk.includes('"format"'));
  let runs = 0;
  const writing = app.write(({ n }) => n.set(n.get() + ++runs));
  await expect(writing).rejects.toMatchObject({
    code: "commit_unknown",
    message: expect.stringContaining("may or may not"),
  });
  await eventually(() => app.heard).toEqual([1]);
  const { kvs } = JSON.parse(await member.ctl("get", "/app/n", "-w", "json"));
  expect([runs, kvs[0].version]).toEqual([1, 1]);
});

test("with no server at start, it fails by the deadline", async () => {
  const [port] = await freePorts(1);
  await expect(instance({ hosts: `127.0.0.1:${port}`, timeout: 300 })).rejects.toThrow(
    ConfigLoadError,
  );
});

test("a member that hangs is passed over", async () => {
  const [live, hung] = await Promise.all([ownEtcd(), ownEtcd()]);
  hung.members[0].signal("SIGSTOP");
  const hosts = [...hung.hosts, ...live.hosts];
  const fleet = await Promise.all([1, 2, 3, 4].map(() => instance({ hosts, timeout: 3000 })));
  await fleet[0].increment();
  await eventually(() => fleet.map(({ heard }) => heard)).toEqual([[1], [1], [1], [1]]);
});

test("the cache file holds the last good copy, and starts an instance while etcd is away", async () => {
  const {
    hosts,
    members: [member],
  } = await ownEtcd();
  const options = { hosts, cacheFile: sandbox().path("cache/app.json"), ...QUICK };
  const first = await instance(options);
  await first.write(({ n }) => n.set(5));
  await member.ctl("put", "/app/n", "bad");
  await eventually(() => first.errors.length).toBe(1);
  await close(first.config);
  expect(statSync(options.cacheFile).mode & 0o777).toBe(0o600);
  await member.ctl("put", "/app/n", "6");
  await member.kill();

  const second = await instance(options);
  expect([second.config.n.get(), second.connection()]).toEqual([5, ["disconnected"]]);
  await expect(second.increment()).rejects.toThrow(ConfigLoadError);
  await expect(instance({ ...options, prefix: "/other" })).rejects.toThrow(/another prefix/);
  const copy = readFileSync(options.cacheFile, "utf8");
  writeFileSync(options.cacheFile, copy.slice(0, 20));
  await expect(instance(options)).rejects.toThrow(/damaged/);
  await member.start();
  await eventually(() => [second.heard, second.connection()]).toEqual([
    [6],
    ["disconnected", "reconnected"],
  ]);
});

test("the leader of three is killed during increments: nothing acknowledged is lost, and all agree", {
  timeout: 120_000,
}, async () => {
  const { hosts, members } = await ownEtcd({ size: 3 });
  const statuses = await Promise.all(members.map((member) => member.ctl("endpoint", "status")));
  const leader = members[statuses.findIndex((status) => status.split(", ")[4] === "true")];
  const fleet = await Promise.all(
    [0, 1, 2].map(() => instance({ hosts, timeout: 3000, heartbeat: 500 })),
  );
  const acknowledged = [];
  let unknown = 0;
  const work = async ({ write }, id) => {
    for (let count = 0; count < 25; count++) {
      const key = `${id}-${count}`;
      try {
        await write(({ n, limits }) => {
          n.set(n.get() + 1);
          limits[key].set((limits[key].get() ?? 0) + 1);
        });
        if (acknowledged.push(key) === 20) leader.kill();
      } catch (error) {
        expect(["commit_unknown", "load"]).toContain(error.code);
        unknown += Number(error.code === "commit_unknown");
      }
    }
  };
  await Promise.all(fleet.map(work));

  const { n, limits } = (await instance({ hosts })).config.get();
  expect(acknowledged.length).toBeGreaterThan(60);
  expect(Object.keys(limits)).toEqual(expect.arrayContaining(acknowledged));
  expect(Object.values(limits)).toEqual(Array(n).fill(1));
  expect(n).toBeLessThanOrEqual(acknowledged.length + unknown);
  await eventually(() => fleet.map(({ config }) => config.limits.get())).toEqual([
    limits,
    limits,
    limits,
  ]);
});
