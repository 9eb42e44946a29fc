import { inspect } from "node:util";
import { toStore } from "@valiconf/svelte";
import { expect, test } from "vitest";
import { z } from "zod";
import { defineConfig, has, redact, toObject, update, ValidationError } from "../src/index.ts";

const schema = z.object({
  db: z.object({ host: z.string(), port: z.number().default(1), note: z.string().optional() }),
});

test("a missing required value throws, however it is read", () => {
  const config = defineConfig(schema);
  expect(() => config.db.host.get()).toThrow(ValidationError);
  expect(() => config.get().db.host).toThrow("db.host  required");
  expect(() => toObject(config)).toThrow(ValidationError);
  expect(config.db.note.get()).toBeUndefined();
  expect(config.get().db).toBe(config.db.get());
});

test("a draft can be printed, followed and filled in", () => {
  const config = defineConfig(schema);
  expect(has(config.db.host)).toBe(false);
  expect(inspect(config.get())).toBe("{ db: { port: 1 } }");
  expect(config.get()).toEqual(redact(config));
  const heard = [];
  config.db.host.subscribe((host) => heard.push(host), { immediate: true });
  update(config.db, (db) => ({ ...db, host: "a" }));
  expect(heard).toEqual([undefined, "a"]);
  expect(config.get().db.host).toBe("a");
});

test("a form shows a missing value as empty, and fills it in", () => {
  const host = toStore(defineConfig(schema).db.host);
  const shown = [];
  host.subscribe((value) => shown.push(value));
  host.set("a");
  expect(shown).toEqual([undefined, "a"]);
});

test("partial: true reads undefined", () => {
  expect(defineConfig(schema, { partial: true }).db.host.get()).toBeUndefined();
});
