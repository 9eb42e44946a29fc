import { ConfigError, has, reset, ValidationError, validate } from "@valiconf/core";
import { expect } from "vitest";
import { conforms, heard, refusal } from "./suite.ts";

const service = (s) =>
  s.object({
    name: s.string(),
    db: s.object({ url: s.string(), pool: s.withDefault(s.between(1, 9), 5) }),
  });

const paths = (error) => error.issues.map(({ path }) => path).sort();

conforms("a schema with a default for everything starts complete", ["sync"], ({ s, define }) => {
  const config = define(s.object({ db: s.object({ pool: s.withDefault(s.number(), 5) }) }));
  expect(() => validate(config)).not.toThrow();
  expect(config.get()).toStrictEqual({ db: { pool: 5 } });
});

conforms("a draft is filled leaf by leaf", [], async ({ s, define, write }) => {
  const config = define(service(s));
  const names = heard(config.name);
  expect(config.name.get).toThrow(ConfigError);
  expect(has(config.db.url)).toBe(false);

  await write(config, () => config.name.set("api"));
  expect(config.name.get()).toBe("api");
  await write(config, () => config.db.url.set("u"));
  expect(config.get()).toStrictEqual({ name: "api", db: { url: "u", pool: 5 } });
  expect(names).toEqual([["api", undefined]]);
  expect(() => validate(config)).not.toThrow();
});

conforms("a draft shows its defaults", ["knownDefaults"], ({ s, define }) => {
  expect(define(service(s)).db.pool.get()).toBe(5);
});

conforms("a draft shows written values transformed", ["adapter"], ({ s, define }) => {
  const config = define(s.object({ port: s.transform(s.string(), Number), host: s.string() }));
  config.port.set("80");
  expect(config.port.get()).toBe(80);
});

conforms("a draft validates each value at once", [], async ({ s, define, write }) => {
  const config = define(service(s));
  expect(paths(await refusal(() => write(config, () => config.name.set(1))))).toEqual(["name"]);
  const error = await refusal(() => write(config, () => config.db.pool.set(10)));
  expect(paths(error)).toEqual(["db.pool"]);
  expect(has(config.name)).toBe(false);
});

conforms("a draft refuses an undeclared key", ["knownDefaults"], async ({ s, define }) => {
  const config = define(service(s));
  expect(await refusal(() => config.nmae.set("api"))).toMatchObject({ rule: "unknown_key" });
});

conforms("validate lists what is still missing", ["sync"], async ({ s, define }) => {
  const config = define(service(s));
  const error = await refusal(() => validate(config));
  expect(paths(error)).toEqual(["db.url", "name"]);
  expect(error.issues.map(({ rule }) => rule)).toEqual(["required", "required"]);
  config.name.set("api");
  expect(paths(await refusal(() => validate(config)))).toEqual(["db.url"]);
});

conforms("an object's rule applies once it is complete", ["sync"], async ({ s, define }) => {
  const bounds = s.object({ lo: s.number(), hi: s.number() });
  const range = s.refine(bounds, ({ lo, hi }) => lo < hi, "lo is too high");
  const config = define(s.object({ range, name: s.string() }));
  config.range.lo.set(5);
  expect(await refusal(() => config.range.hi.set(1))).toMatchObject({ path: "range" });
  config.range.hi.set(9);
  expect(config.range.get()).toStrictEqual({ lo: 5, hi: 9 });
});

conforms("check waits until the draft is complete", [], async ({ s, define, write }) => {
  const check = ({ name, db }) => (db.url.includes(name) ? undefined : "url lacks the name");
  const config = define(service(s), { check });
  await write(config, () => config.name.set("api"));
  const error = await refusal(() => write(config, () => config.db.url.set("db/web")));
  expect(error.message).toContain("url lacks the name");
});

conforms("a complete config cannot become a draft again", [], async ({ s, define, write }) => {
  const config = define(service(s));
  await write(config, () => config.name.set("first"));
  await write(config, () => reset(config.name));
  expect(config.name.get).toThrow(ValidationError);

  await write(config, () => config.set({ name: "api", db: { url: "u" } }));
  for (const change of [() => reset(config.name), () => config.name.set(undefined)]) {
    const error = await refusal(() => write(config, change));
    expect(error).toMatchObject({ path: "name", rule: "required" });
  }
});

conforms("initial must be complete, and every problem is listed", ["sync"], async (library) => {
  const initial = { name: 1, db: { pool: 10 } };
  const error = await refusal(() => library.define(service(library.s), { initial }));
  expect(paths(error)).toEqual(["db.pool", "db.url", "name"]);
});

conforms("partial allows missing values, not wrong ones", ["sync"], async ({ s, define }) => {
  const config = define(service(s), { initial: { name: "api" }, partial: true });
  expect([config.name.get(), config.db.url.get()]).toEqual(["api", undefined]);
  const error = await refusal(() => define(service(s), { initial: { name: 1 }, partial: true }));
  expect(paths(error)).toEqual(["name"]);
});
