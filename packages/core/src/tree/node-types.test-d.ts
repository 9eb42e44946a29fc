import { describe, expectTypeOf, test } from "vitest";
import type { ConfigNode, DerivedNode, ReadableNode, WritableNode } from "./node-types.ts";

declare function node<Out, In = Out>(): ConfigNode<Out, In>;
type Methods = "get" | "set" | "subscribe";

describe("get and set", () => {
  test("get is typed by the output, set by the input", () => {
    const config = node<{ port: number }, { port?: string }>();
    expectTypeOf(config.port.get()).toEqualTypeOf<number>();
    expectTypeOf(config.port.set).parameter(0).toEqualTypeOf<string | undefined>();
  });

  test("what get returns is readonly at every depth, and set takes it back", () => {
    const config = node<{ db: { hosts: { name: string }[]; range: [number, number] } }>();
    expectTypeOf(config.db.get()).toEqualTypeOf<{
      readonly hosts: readonly { readonly name: string }[];
      readonly range: readonly [number, number];
    }>();
    config.set(config.get());
    config.db.hosts.set([...config.db.hosts.get(), { name: "b" }]);
  });

  test("assignment is refused", () => {
    const config = node<{ a: number; b: number; list: number[]; map: Record<string, number> }>();
    // @ts-expect-error
    config.a = config.b;
    // @ts-expect-error
    config.list[0] = config.b;
    // @ts-expect-error
    config.map.key = config.b;
  });

  test("methods work detached", () => {
    const { get, set } = node<number>();
    set(get() + 1);
  });
});

describe("subscribe", () => {
  const port = node<number>();

  test("previous can be undefined only with immediate", () => {
    port.subscribe((_, previous) => expectTypeOf(previous).toEqualTypeOf<number>());
    port.subscribe((_, previous) => expectTypeOf(previous).toEqualTypeOf<number>(), {
      signal: AbortSignal.abort(),
      immediate: false,
    });
    port.subscribe((_, previous) => expectTypeOf(previous).toEqualTypeOf<number | undefined>(), {
      immediate: true,
    });
    // @ts-expect-error
    port.subscribe((_value: number, _previous: number) => {}, { immediate: Math.random() > 0.5 });
  });

  test("returns the way to stop", () => {
    expectTypeOf(port.subscribe(() => {})).toEqualTypeOf<() => void>();
  });
});

describe("what may be absent", () => {
  test("under an optional or nullable parent", () => {
    const config = node<{ tls?: { key: { path: string } }; proxy: { url: string } | null }>();
    expectTypeOf(config.tls.key.path.get()).toEqualTypeOf<string | undefined>();
    expectTypeOf(config.proxy.url.get()).toEqualTypeOf<string | undefined>();
    expectTypeOf(config.tls.key.path.set).parameter(0).toEqualTypeOf<string>();
  });

  test("under a union, unless every branch has the key", () => {
    const store = node<{ kind: "disk"; path: string } | { kind: "s3"; bucket: { id: number } }>();
    expectTypeOf(store.kind.get()).toEqualTypeOf<"disk" | "s3">();
    expectTypeOf(store.path.get()).toEqualTypeOf<string | undefined>();
    expectTypeOf(store.bucket.id.get()).toEqualTypeOf<number | undefined>();
    expectTypeOf(node<false | { size: number }>().size.get()).toEqualTypeOf<number | undefined>();
    expectTypeOf(node<string | string[]>()[0].get()).toEqualTypeOf<string | undefined>();
  });

  test("under an array", () => {
    const hosts = node<{ name: string }[]>();
    expectTypeOf(hosts[0].name.get()).toEqualTypeOf<string | undefined>();
    expectTypeOf(hosts[50]?.name.set).toEqualTypeOf<((input: string) => void) | undefined>();
    expectTypeOf(hosts).not.toHaveProperty("length");
  });

  test("past the fixed part of a tuple", () => {
    const pair = node<[string, number]>();
    expectTypeOf(pair[1].get()).toEqualTypeOf<number>();
    // @ts-expect-error
    pair[2];
    const command = node<[string, ...number[]]>();
    expectTypeOf(command[0].get()).toEqualTypeOf<string>();
    expectTypeOf(command[3].get()).toEqualTypeOf<number | undefined>();
    expectTypeOf(node<[string, number?]>()[1].get()).toEqualTypeOf<number | undefined>();
  });

  test("under a record, but not under an open object's declared keys", () => {
    expectTypeOf(node<Record<string, number>>().any).toEqualTypeOf<
      ConfigNode<number | undefined, number> | undefined
    >();
    expectTypeOf(node<Record<"a" | "b", number>>().a.get()).toEqualTypeOf<number>();
    const branded = node<Record<string & { brand: 1 }, number>, Record<string, number>>();
    branded["a" as string & { brand: 1 }]?.set(1);
    expectTypeOf(node<Record<`x-${string}`, 1>>()["x-a"]).toEqualTypeOf<
      ConfigNode<1 | undefined, 1> | undefined
    >();
    const open = node<{ port: number; [key: string]: unknown }>();
    expectTypeOf(open.port.get()).toEqualTypeOf<number>();
    expectTypeOf(open.other?.get()).toBeUnknown();
  });
});

describe("leaves", () => {
  class Money {
    cents = 0;
    format(): string {
      return String(this.cents);
    }
  }
  class Token {
    readonly #text = "";
    readonly size = this.#text.length;
  }

  test("have no children", () => {
    expectTypeOf<keyof ConfigNode<Date>>().toEqualTypeOf<Methods>();
    expectTypeOf<keyof ConfigNode<URL | RegExp | Error | Uint8Array>>().toEqualTypeOf<Methods>();
    expectTypeOf<keyof ConfigNode<Map<string, 1> | Set<1>>>().toEqualTypeOf<Methods>();
    expectTypeOf<keyof ConfigNode<(() => void) & { id: 1 }>>().toEqualTypeOf<Methods>();
    expectTypeOf<keyof ConfigNode<string & { brand: "id" }>>().toEqualTypeOf<Methods>();
    expectTypeOf<keyof ConfigNode<Money | Token>>().toEqualTypeOf<Methods>();
  });

  test("keep their type", () => {
    const config = node<{ since: Date; price: Money; token: Token }>();
    expectTypeOf(config.get().since).toEqualTypeOf<Date>();
    expectTypeOf(config.price.get()).toEqualTypeOf<Money>();
    expectTypeOf(config.token.get()).toEqualTypeOf<Token>();
  });

  test("an object or interface that holds a callback is not one", () => {
    interface Hooks {
      retries: number;
      extra: unknown;
      onError: (error: Error) => void;
      onStart?: () => void;
    }
    expectTypeOf(node<Hooks>().retries.get()).toEqualTypeOf<number>();
    expectTypeOf(node<{ now(): number }>().now.get()).toEqualTypeOf<() => number>();
  });
});

describe("key names", () => {
  test("a node's own words hide config keys", () => {
    const config = node<{ get: 1; set: 2; subscribe: 3; toJSON: 4; other: 5 }>();
    expectTypeOf<keyof typeof config>().toEqualTypeOf<Methods | "other">();
    expectTypeOf(config.get().get).toEqualTypeOf<1>();
  });

  test("name, length, then and value are ordinary, also after await", async () => {
    const load = async () => node<{ name: 1; length: 2; then: 3; value: 4 }>();
    const config = await load();
    expectTypeOf(config.name.get()).toEqualTypeOf<1>();
    expectTypeOf(config.length.get()).toEqualTypeOf<2>();
    expectTypeOf(config.then.get()).toEqualTypeOf<3>();
    expectTypeOf(config.value.get()).toEqualTypeOf<4>();
  });
});

describe("a transform that changes the shape", () => {
  test("leaves children that are read, not set", () => {
    const db = node<{ host: string; auth: { user: string } }, string>();
    db.set("postgres://db");
    expectTypeOf(db.auth.user).toEqualTypeOf<DerivedNode<string>>();
    expectTypeOf(db.host).not.toHaveProperty("set");
    expectTypeOf(node<string[], string>()[0]).not.toHaveProperty("set");
  });

  test("also where a key survives it", () => {
    expectTypeOf(node<{ a: 1; b: 2 }, { a: 1 }>().a).not.toHaveProperty("set");
  });

  test("does not include a shorthand for the same object", () => {
    node<{ host: string }, string | { host: string }>().host.set("db");
  });
});

describe("loose and recursive types", () => {
  test("any has every child, unknown has none", () => {
    // biome-ignore lint/suspicious/noExplicitAny: the type under test.
    const config = node<{ loose: any; opaque: unknown }>();
    expectTypeOf(config.loose.get()).toBeAny();
    config.loose.a?.b?.set(1);
    expectTypeOf(config.opaque.get()).toBeUnknown();
    expectTypeOf<keyof typeof config.opaque>().toEqualTypeOf<Methods>();
  });

  test("recursion through objects, arrays and tuples", () => {
    type Json = string | number | null | Json[] | { [key: string]: Json };
    type Rule = string | ["not", Rule] | ["and", Rule, Rule] | ["any", ...Rule[]];
    type Retry = { kind: "wait"; next: Retry } | { kind: "again"; next: Retry } | { kind: "stop" };
    node<Retry>().next.next.kind.set("stop");
    type Menu = { label: string; items: Menu[] };
    const config = node<{ json: Json; rule: Rule; menu: Menu }>();
    config.set(config.get());
    config.json[0].a?.b?.c?.set({ b: [1, null] });
    config.rule.set(["not", ["and", "a", ["any", "b", "c"]]]);
    expectTypeOf(config.menu.items[0].items[1].label.get()).toEqualTypeOf<string | undefined>();
  });
});

describe("passing nodes around", () => {
  test("every node is readable, and its type is inferred", () => {
    const read = <T>(from: ReadableNode<T>): T => from.get();
    const config = node<{ db: { hosts: string[] }; map: Record<string, 1> }>();
    expectTypeOf(read(config.db.hosts)).toEqualTypeOf<readonly string[]>();
    expectTypeOf(config).toExtend<ReadableNode<unknown>>();
    expectTypeOf(config.map).toExtend<ReadableNode<unknown>>();
    expectTypeOf(config.db).toExtend<ConfigNode<{ hosts: string[] }>>();
    <T>(generic: ConfigNode<T>): ReadableNode<unknown> => generic;
  });

  test("a writable node cannot be widened to take more than it does", () => {
    expectTypeOf<ConfigNode<boolean, boolean | undefined>>().toExtend<WritableNode<boolean>>();
    expectTypeOf<ConfigNode<"a">>().not.toExtend<WritableNode<string>>();
  });
});
