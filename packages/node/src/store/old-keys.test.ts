import { explain, fileStore, reset, undo, update, values } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

const schema = z.object({
  theme: z.string().optional(),
  wait: z.object({ ms: z.number().default(1) }),
  database: z.object({ host: z.string().optional(), port: z.number().optional() }).optional(),
  hosts: z.array(z.object({ address: z.string() })).optional(),
});
const options = {
  renamed: {
    seconds: { to: "wait.ms", convert: (seconds) => seconds * 1000 },
    db: "database",
    "hosts.*.ip": "hosts.*.address",
    "peers.*.ip": "hosts.*.address",
  },
  obsolete: { legacy: "Gone" },
};

function setUp(text, name = "s.json", below = []) {
  const box = sandbox({ [name]: text });
  const sources = [...below, fileStore(box.path(name), { history: 9 })];
  const open = () => box.load(schema, { ...options, sources });
  return { open, text: () => box.read(name), saved: () => JSON.parse(box.read(name)) };
}

test("old keys stay as they are through a load and other writes, and go with a write to them", async () => {
  const old = "seconds: 2 # slow\nlegacy: yes\ndb:\n  host: 1.10\n  port: 1\n";
  const { open, text } = setUp(old, "s.yaml");
  const config = await open();
  config.theme.set("a");
  config.theme.set("b");
  expect(text()).toBe(`${old}theme: b\n`);
  expect(explain(config.database.port).origin.line).toBe(5);

  config.database.port.set(2);
  reset(config.wait.ms);
  expect(text()).not.toContain("seconds");
  expect(text()).toContain("legacy: yes\ndb:\n  host: 1.10\ntheme: b\ndatabase:\n  port: 2\n");
  const expected = { theme: "b", wait: { ms: 1 }, database: { host: "1.10", port: 2 } };
  expect([config.get(), (await open()).get()]).toEqual([expected, expected]);
});

test("a renamed section loses one key to a reset, and all to a write of the whole", async () => {
  const { open, saved } = setUp({ db: { host: "a", port: 1 } });
  const config = await open();
  reset(config.database.port);
  expect([saved().db, (await open()).database.get()]).toEqual([{ host: "a" }, { host: "a" }]);
  config.database.set({ port: 2 });
  expect([saved().db, (await open()).database.get()]).toEqual([undefined, { port: 2 }]);
});

test("a reset removes an old key that the new one had beaten", async () => {
  const { open, saved } = setUp({ seconds: 2, wait: { ms: 5 } });
  const config = await open();
  config.theme.set("a");
  expect(saved()).toEqual({ seconds: 2, wait: { ms: 5 }, theme: "a" });
  reset(config.wait.ms);
  expect(saved()).toEqual({ theme: "a" });
});

test.each(["hosts", "peers"])(
  "old keys in the list %s go together when it changes",
  async (key) => {
    const old = { [key]: [{ ip: "a" }, { ip: "b" }] };
    const { open, saved } = setUp(old);
    const config = await open();
    config.theme.set("a");
    expect(saved()).toEqual({ ...old, theme: "a" });
    update(config.hosts, (hosts) => hosts.slice(1));
    expect(saved()).toEqual({ hosts: [{ address: "b" }], theme: "a" });
  },
);

test("a value that was cleared under its old name stays cleared", async () => {
  const old = { $valiconf: { format: 1, removed: [["db"]] } };
  const { open, saved } = setUp(old, "s.json", [values({ database: { port: 1 } })]);
  const config = await open();
  config.theme.set("a");
  expect([config.database.get(), saved()]).toEqual([undefined, { ...old, theme: "a" }]);
});

test("an undo gives the value back under its new name, and leaves other old keys alone", async () => {
  const { open, saved } = setUp({ seconds: 2, db: { port: 1 } });
  const config = await open();
  config.wait.ms.set(5);
  await undo(config);
  expect(saved()).toEqual({ wait: { ms: 2000 }, db: { port: 1 } });
});
