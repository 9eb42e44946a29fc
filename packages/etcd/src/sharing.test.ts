import {
  AsyncRequiredError,
  at,
  explain,
  loadConfigSync,
  reload,
  reset,
  ValidationError,
  values,
} from "@valiconf/auto";
import { etcd } from "@valiconf/etcd";
import { close, loadConfig } from "@valiconf/node";
import { afterAll, beforeAll, beforeEach, expect, vi } from "vitest";
import { z } from "zod";
import { startEtcd } from "../../../test/support/etcd-server.ts";
import { available, eventually, instance, schema, test } from "../test/fleet.ts";

let cluster;
const ctl = (...args) => cluster.members[0].ctl(...args);
const join = (options, source) => instance({ hosts: cluster.hosts, ...source }, options);
const stored = async () => (await ctl("get", "--prefix", "/app/")).trim().split("\n");

beforeAll(async () => {
  if (available) cluster = await startEtcd();
});
beforeEach(() => ctl("del", "--prefix", "/"));
afterAll(() => cluster?.stop());

test("a change made on one instance reaches all, and only what was written is stored", async () => {
  const [one, two] = [await join(), await join()];
  await one.write((config) => {
    config.n.set(1);
    at(config, ["limits", "a.example/50%"]).set(2);
  });
  expect(one.config.n.get()).toBe(1);
  await eventually(() => two.config.get()).toEqual(one.config.get());
  expect(await stored()).toEqual([
    "/app/$valiconf",
    '{ "format": 1 }',
    "/app/limits/a.example%2F50%25",
    "2",
    "/app/n",
    "1",
  ]);
  expect(explain(two.config.n).origin).toEqual({ source: "etcd", name: "/app/n" });
  expect([one.heard, two.heard]).toEqual([[1], [1]]);
});

test("an invalid change reaches none, and synchronous calls are refused", async () => {
  const { config, write } = await join();
  await expect(write(() => config.n.set("x"))).rejects.toThrow(ValidationError);
  expect(() => config.n.set(1)).toThrow(AsyncRequiredError);
  expect(() =>
    loadConfigSync(schema, { sources: [etcd({ hosts: cluster.hosts, prefix: "/app" })] }),
  ).toThrow(AsyncRequiredError);
  expect(await stored()).toEqual([""]);
});

test.each([true, false])(
  "changes that are each valid but break a rule together never both succeed (watch: %s)",
  async (watch) => {
    const [one, two] = [await join({ watch }), await join({ watch })];
    for (let round = 0; round < 10; round++) {
      const results = await Promise.allSettled([
        one.write(({ range }) => range.lo.set(7)),
        two.write(({ range }) => range.hi.set(3)),
      ]);
      expect(results.flatMap(({ reason }) => reason ?? [])).toEqual([expect.any(ValidationError)]);
      await one.write(({ range }) => reset(range));
    }
  },
);

test("every instance hears every transaction, whole and in order, while all of them write", async () => {
  const fleet = await Promise.all([1, 2, 3, 4].map(() => join()));
  const torn = [];
  for (const { config } of fleet)
    config.subscribe(({ n, name }) => name === `${n}` || torn.push(n));
  const step = (config) => {
    config.name.set(`${config.n.get() + 1}`);
    config.n.set(config.n.get() + 1);
  };
  await Promise.all(fleet.flatMap(({ write }) => Array.from({ length: 15 }, () => write(step))));
  const all = Array.from({ length: 60 }, (_, index) => index + 1);
  await eventually(() => fleet.map(({ heard }) => heard)).toEqual([all, all, all, all]);
  expect(torn).toEqual([]);
});

/** Makes an operator's change land between a write's read and its commit. */
function interrupted(change) {
  const pending = [];
  const using = z.object({ n: z.number().default(0), other: z.number().optional() });
  return {
    using,
    pending,
    check: async () => void (pending.length && (await change(pending.pop()))),
  };
}

test("a key deleted by an operator during a write is a conflict too", async () => {
  await ctl("put", "/app/other", "5");
  const { using, pending, check } = interrupted(() => ctl("del", "/app/other"));
  const { config, write } = await join({ using, check, watch: false });
  pending.push(1);
  await write(() => config.n.set(config.other.get() ?? -1));
  expect(config.get()).toEqual({ n: -1 });
});

test("conflicts are tried again only so often", async () => {
  let rival = 0;
  const { using, pending, check } = interrupted(() => ctl("put", "/app/other", `${++rival}`));
  const { config, write } = await join({ using, check, watch: false });
  const writing = write(() => {
    pending.push(1);
    config.n.set(1);
  });
  await expect(writing).rejects.toMatchObject({ code: "conflict" });
  expect([rival, config.n.get()]).toEqual([32, 0]);
});

test("an operator's invalid value is refused by each instance, and a write mends it", async () => {
  const [one, two] = [await join(), await join()];
  await ctl("put", "/app/n", "4");
  await ctl("put", "/app/n", "10x");
  for (const { errors, config } of [one, two]) {
    await eventually(() => errors).toMatchObject([
      { path: "n", actual: "10x", origin: { name: "/app/n" } },
    ]);
    expect(config.n.get()).toBe(4);
  }
  await expect(one.write(({ name }) => name.set("a"))).rejects.toMatchObject({ path: "n" });
  await one.write(({ n }) => n.set(5));
  await eventually(() => two.heard).toEqual([4, 5]);
});

test("operators may leave out quotes, and put a whole object at one key", async () => {
  await ctl("put", "/app/name", "007");
  await ctl("put", "/app/range", '{"lo": 1, "hi": 2}');
  await ctl("put", "/app/range/hi", "5");
  await ctl("put", "/app-2/n", "9");
  const { config, write } = await join();
  expect(config.get()).toEqual({ n: 0, name: "007", range: { lo: 1, hi: 5 } });
  await write(({ range }) => range.lo.set(2));
  expect((await stored()).slice(2)).toEqual([
    "/app/name",
    "007",
    "/app/range/hi",
    "5",
    "/app/range/lo",
    "2",
  ]);
});

test("awkward keys and values come back as they were, and removed keys stay away", async () => {
  const below = [values({ limits: { old: 1 } })];
  const any = { "": {}, $valiconf: [1, { a: null }], "a/b": "true", "%2F": 1e21, "é\n": "" };
  await (await join({ below })).write((config) => {
    config.any.set(any);
    config.limits.set({});
  });
  const { config } = await join({ below });
  expect([config.any.get(), config.limits.get()]).toEqual([any, {}]);
});

test("reload shows the latest, watched or not", async () => {
  const fleet = [await join({ watch: false }), await join()];
  await ctl("put", "/app/n", "3");
  expect(await Promise.all(fleet.map(({ config }) => reload(config)))).toEqual([true, true]);
  expect(fleet.map(({ heard }) => heard)).toEqual([[3], [3]]);
});

test("etcd's limits are named, and nothing is saved", async () => {
  const keys = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, index]));
  const { write } = await join();
  const tooLarge = (message) => ({ code: "too_large", message: expect.stringContaining(message) });
  await expect(write(({ limits }) => limits.set(keys(128)))).rejects.toMatchObject(
    tooLarge("--max-txn-ops"),
  );
  for (const size of [1.6e6, 3e6]) {
    await expect(write(({ name }) => name.set("x".repeat(size)))).rejects.toMatchObject(
      tooLarge("--max-request-bytes"),
    );
  }
  const bold = await join({}, { maxOperations: 500 });
  await expect(bold.write(({ limits }) => limits.set(keys(128)))).rejects.toMatchObject(
    tooLarge("too many operations"),
  );
  expect(await stored()).toEqual([""]);
  await write(({ limits }) => limits.set(keys(127)));
  await write(({ any }) => any.set(keys(127)));
  await write(({ n }) => n.set(1));
});

test("a prefix in a newer format is neither read nor written", async () => {
  const { write, errors } = await join();
  await ctl("put", "/app/$valiconf", '{"format": 2}');
  await eventually(() => errors.length).toBe(1);
  await expect(write(({ n }) => n.set(1))).rejects.toThrow(/newer release/);
  await expect(join()).rejects.toThrow(/newer release/);
});

// Fleets have keys like these. They must open, whole, in every later release.
test("stored format 1", async () => {
  const keys = {
    $valiconf: '{ "format": 1, "removed": [["limits", "old"]] }',
    n: "7",
    name: '"a \\"b\\""',
    "limits/a%2Fb%25": "1",
    "any/%24valiconf": "[1, null]",
    "any/empty": "{}",
  };
  for (const [key, value] of Object.entries(keys)) await ctl("put", `/app/${key}`, value);
  const { config } = await join({ below: [values({ limits: { old: 1, kept: 2 } })] });
  expect(config.get()).toEqual({
    n: 7,
    name: 'a "b"',
    range: { lo: 0, hi: 10 },
    limits: { kept: 2, "a/b%": 1 },
    any: { $valiconf: [1, null], empty: {} },
  });
});

test.each([
  [{ hosts: [], prefix: "/a" }, /hosts/],
  [{ hosts: "http://root:hunter2@127.0.0.1:1", prefix: "/a" }, /no path or password/],
  [{ hosts: "http://127.0.0.1:1", prefix: "" }, /prefix/],
  [{ hosts: "http://127.0.0.1:1", prefix: "/a", tls: {} }, /https/],
])("%j is refused at once", (options, message) => {
  expect(() => etcd(options)).toThrow(message);
});

test("a new value for one key runs only the validators that it concerns", async () => {
  let siblingRuns = 0;
  const using = schema.extend({
    name: z
      .string()
      .default("a")
      .refine(() => ++siblingRuns),
  });
  for (const key of ["n", "range/lo"]) await ctl("put", `/app/${key}`, "1");
  const { config, errors } = await join({ using });
  const before = siblingRuns;
  await ctl("put", "/app/n", "2");
  await ctl("put", "/app/range/lo", "50");
  await eventually(() => errors).toMatchObject([{ path: "range" }]);
  expect([config.n.get(), siblingRuns]).toEqual([2, before]);
  // The fault is still there, so a change that is valid by itself must wait.
  await ctl("put", "/app/n", "3");
  await eventually(() => errors).toMatchObject([{ path: "range" }, { path: "range" }]);
  await ctl("put", "/app/range/lo", "5");
  await eventually(() => config.get()).toMatchObject({ n: 3, range: { lo: 5 } });
  expect(explain(config.n)).toMatchObject({ value: 3, origin: { name: "/app/n" } });
});

test("text from etcd calls no resolver", async () => {
  await ctl("put", "/app/name", '"${vault:a}"');
  const vault = vi.fn(() => "answer");
  const sources = [etcd({ hosts: cluster.hosts, prefix: "/app" })];
  const config = await loadConfig(schema, { sources, resolvers: { vault } });
  await close(config);
  expect(config.name.get()).toBe("${vault:a}");
  expect(vault).not.toHaveBeenCalled();
});
