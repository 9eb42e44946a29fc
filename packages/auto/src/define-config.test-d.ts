import {
  batch,
  batchAsync,
  Config,
  type DefineOptions,
  defineConfig,
  explain,
  has,
  type LoadOptions,
  loadConfig,
  redact,
  reset,
  type Schema,
  validate,
} from "@valiconf/auto";
import { describe, expectTypeOf, test } from "vitest";
import { z } from "zod";

interface Account {
  user: { name: string; age: number; email: string };
  plan: { name: string; price: number; features: string[] };
}

const account = z.object({
  user: z.object({ name: z.string(), age: z.number(), email: z.email() }),
  plan: z.object({ name: z.string(), price: z.number(), features: z.array(z.string()) }),
});

describe("Config.create", () => {
  const config = Config.create<Account>({});

  test("types every level from an interface", () => {
    expectTypeOf(config.user.name.get()).toEqualTypeOf<string>();
    expectTypeOf(config.plan.features.get()).toEqualTypeOf<readonly string[]>();
    config.user.name.set("Ada");
    config.user.set({ name: "Ada", age: 36, email: "ada@example.com" });
    config.set(config.get());
    config.user.name.subscribe((name) => expectTypeOf(name).toEqualTypeOf<string>());
    config.plan.subscribe((plan) => expectTypeOf(plan.price).toEqualTypeOf<number>());
    config.subscribe((all) => expectTypeOf(all.user.age).toEqualTypeOf<number>());
  });

  test("refuses wrong types and undeclared keys", () => {
    // @ts-expect-error
    config.user.name.set(123);
    // @ts-expect-error
    config.user.name.subscribe((_name: number) => {});
    // @ts-expect-error
    config.user.nickname;
    // @ts-expect-error
    config.user.set({ name: "Ada" });
    // @ts-expect-error
    Config.create<Account>({ user: { age: "36" } });
    // @ts-expect-error
    Config.create<Account>({ user: { nickname: "A" } });
  });

  test("infers the type from a whole initial value", () => {
    expectTypeOf(Config.create({ db: { port: 1 } }).db.port.get()).toEqualTypeOf<number>();
  });

  test("gives the same tree as the equivalent schema", () => {
    expectTypeOf(defineConfig(account).user).toEqualTypeOf(config.user);
    expectTypeOf(defineConfig(account).plan).toEqualTypeOf(config.plan);
  });
});

describe("defineConfig", () => {
  const schema = z.object({
    db: z.object({ port: z.string().transform(Number), password: z.string() }),
    hosts: z.array(z.object({ name: z.string(), zone: z.string() })),
  });

  test("refuses what is not a schema", () => {
    // @ts-expect-error
    defineConfig({ port: 80 });
    // @ts-expect-error
    defineConfig({ db: { port: z.number } });
    // @ts-expect-error
    defineConfig([z.number()]);
  });

  test("can be wrapped by generic code", () => {
    const wrapped = <S extends Schema>(given: S) => defineConfig(given);
    expectTypeOf(wrapped(schema).db.port.get()).toEqualTypeOf<number>();
    defineConfig(schema as Schema, { initial: {}, secrets: ["db.password"] }).get();
  });

  test("initial is a part of the input, in which array items stay whole", () => {
    const initial = { db: { port: "80" }, hosts: [{ name: "a", zone: "b" }] } as const;
    defineConfig(schema, { initial, partial: true });
    // @ts-expect-error
    defineConfig(schema, { initial: { hosts: [{ name: "a" }] } });
    // @ts-expect-error
    defineConfig(schema, { initial: { db: { prot: "80" } } });
    // @ts-expect-error
    defineConfig({ port: z.number() }, { initial: { port: 80, extra: 1 } });
  });

  test("secrets are checked paths", () => {
    defineConfig(schema, { secrets: ["db.password", "hosts.*.zone", ["db", "password"]] });
    // @ts-expect-error
    defineConfig(schema, { secrets: ["db.pasword"] });
  });

  test("check sees the frozen output", () => {
    defineConfig(schema, {
      check: (config) => {
        expectTypeOf(config.db).toEqualTypeOf<{
          readonly port: number;
          readonly password: string;
        }>();
        return [];
      },
    });
  });
});

describe("the free functions", () => {
  const config = defineConfig(account);

  test("take any node", () => {
    expectTypeOf(has(config.user.name)).toEqualTypeOf<boolean>();
    reset(config.plan.features[0]);
    redact(config.user);
    explain(config.user.age);
    validate(config);
    batch(config, () => config.user.age.set(37));
    expectTypeOf(batchAsync(config, () => config.user.age.set(37))).toEqualTypeOf<Promise<void>>();
  });

  test("refuse a value in place of its node", () => {
    // @ts-expect-error
    has(config.user.get());
    // @ts-expect-error
    reset(config.user.get());
    // @ts-expect-error
    redact(config.user.get());
    // @ts-expect-error
    explain(config.user.get());
    // @ts-expect-error
    validate(config.get());
    // @ts-expect-error
    batch(config.get(), () => {});
  });
});

test("options that were typed apart are taken as they are, also for any schema", () => {
  const make = <S extends Schema>(schema: S, options: DefineOptions<S>) =>
    defineConfig(schema, options);
  const load = <S extends Schema>(schema: S, options: LoadOptions<S>) =>
    loadConfig(schema, options);
  expectTypeOf(make).toBeFunction();
  expectTypeOf(load).toBeFunction();
});
