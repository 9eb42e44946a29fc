import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, configFile, project, SCHEMAS } from "./project.ts";
import { terminal } from "./terminal.ts";

const DOWN = "\u001B[B";
const app = (schema) =>
  project({
    "valiconf.config.ts": configFile(schema, '[fileStore("saved.json"), env({ prefix: "APP" })]'),
  });

test.each(Object.keys(SCHEMAS))("%s: init asks, validates and saves", async (library) => {
  const { path, read, valiconf } = app(SCHEMAS[library]);
  const { answer, exits, screen } = terminal(path(), [BIN, "init"]);
  await answer("level", `${DOWN}\r`);
  await answer("db.url", "postgres://db\r");
  await answer("db.password", "hunter2\r");
  await answer("expected >= 8 characters", "hunter2-long\r");
  await exits(0);
  expect(JSON.parse(read("saved.json"))).toEqual({
    level: "info",
    db: { url: "postgres://db", password: "hunter2-long" },
  });
  expect(screen()).toContain("3 values to fill in");
  expect(screen()).not.toContain("hunter2");
  expect((await valiconf("init")).out).toBe("✓ Nothing is missing\n");
});

test("a union's tag is asked first, and decides what else is asked", async () => {
  const { path, read } = app(`import { z } from "zod";
    const schema = z.object({ db: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("memory") }),
      z.object({ kind: z.literal("remote"), port: z.number(), tls: z.boolean() }),
    ]) });`);
  const { answer, exits } = terminal(path(), [BIN, "init"]);
  await answer("db.kind", `${DOWN}\r`);
  await answer("db.port", "5432\r");
  await answer("db.tls", "\r");
  await exits(0);
  expect(JSON.parse(read("saved.json"))).toEqual({ db: { kind: "remote", port: 5432, tls: true } });
});

test("giving up saves nothing", async () => {
  const { path } = app(SCHEMAS.valibot);
  const { answer, exits } = terminal(path(), [BIN, "init"]);
  await answer("level", "\r");
  await answer("db.url", "\u0003");
  await exits(1);
  expect(existsSync(path("saved.json"))).toBe(false);
});

test("with no terminal it lists what is missing", async () => {
  const { code, err } = await app(SCHEMAS.valibot).valiconf("init", { APP_LEVEL: "info" });
  expect([code, err.match(/APP_\w+/g)]).toEqual([1, ["APP_DB_URL", "APP_DB_PASSWORD"]]);
});
