// A config that one build made must behave the same under the other's functions.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";

const maker = createRequire(import.meta.url)("valiconf/node");
const user = await import("valiconf/node");

const schema = z.object({
  db: z.object({ host: z.string().default("a"), port: z.number().default(1) }),
  hosts: z.array(z.string()).default(["a", "b"]),
});

function open(from = {}) {
  const folder = mkdtempSync(join(tmpdir(), "valiconf-copies-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "s.json");
  const sources = [maker.fileStore(file, { history: 5 }), maker.env({ from })];
  return { config: maker.loadConfigSync(schema, { sources }), file };
}

test("writes are checked, saved and undone", async () => {
  expect(user.update).not.toBe(maker.update);
  const { config, file } = open({ DB_PORT: "2" });
  expect(() => user.update(config.db.port, () => 3)).toThrow(/would hide this write/);
  expect(() => user.update(config.db, (db) => ({ ...db, hots: "b" }))).toThrow(/unknown key/);
  const refused = user.batchAsync(config, () => config.db.host.set(5));
  await expect(refused).rejects.toBeInstanceOf(user.ValidationError);

  user.update(config.db.host, () => "b");
  user.update(config.db, (db) => db);
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual({ db: { host: "b" } });
  await user.undo(config);
  expect(config.db.host.get()).toBe("a");
});

test("an override of one item leaves the others", async () => {
  const { config } = open({ HOSTS_0: "x" });
  user.override(config.hosts[1], "y");
  await user.reload(config);
  config.db.host.set("b");
  expect(config.hosts.get()).toEqual(["x", "y"]);
});
