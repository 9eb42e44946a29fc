import { expectTypeOf, test } from "vitest";
import type { ConfigNode } from "./node-types.ts";
import type { At } from "./path-types.ts";

interface Settings {
  server: { port: number; tls?: { key: string } };
  hosts: { name: string }[];
  grid: number[][];
  pair: [string, number];
  codes: { 404: string };
  domains: Record<string, { port: number }>;
  odd: { get: { set: number }; toJSON: boolean; "b.c": string[] };
  since: Date;
  meta: unknown;
  next?: Settings;
}

declare const at: At;
declare const config: ConfigNode<Settings>;
declare const text: string;
declare const index: number;

test("a dotted path gives the node that property access gives", () => {
  expectTypeOf(at(config, "server.port")).toEqualTypeOf(config.server.port);
  expectTypeOf(at(config.server, "tls.key").get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(at(config, "codes.404").get()).toEqualTypeOf<string>();
  expectTypeOf(at(config, "next.next.next.server.port").get()).toEqualTypeOf<number | undefined>();
  // @ts-expect-error
  at(config, "server.port").set("80");
});

test("an index is written with brackets or a dot", () => {
  expectTypeOf(at(config, "hosts[0].name").get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(at(config, "hosts.25.name").get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(at(config.hosts, "[0].name").get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(at(config, "grid[1][2]").get()).toEqualTypeOf<number | undefined>();
  expectTypeOf(at(config, "pair[1]").get()).toEqualTypeOf<number>();
  expectTypeOf(at(config, ["pair", 0]).get()).toEqualTypeOf<string>();
});

test("a record key or an index may be a variable, and the node is never undefined", () => {
  expectTypeOf(at(config, ["domains", text, "port"]).get()).toEqualTypeOf<number | undefined>();
  expectTypeOf(at(config, "domains.main.port").get()).toEqualTypeOf<number | undefined>();
  expectTypeOf(at(config.hosts, [index]).name.get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(at(config, `hosts[${index}].name`).get()).toEqualTypeOf<string | undefined>();
});

test("reaches hidden keys, and keys that hold dots", () => {
  expectTypeOf(at(config, "odd.get.set")).toEqualTypeOf<ConfigNode<number>>();
  expectTypeOf(at(config, "odd.toJSON").get()).toEqualTypeOf<boolean>();
  expectTypeOf(at(config, "domains.get.port").get()).toEqualTypeOf<number | undefined>();
  expectTypeOf(at(config, 'odd["b.c"][0]').get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(at(config, 'domains["a.example"].port').get()).toEqualTypeOf<number | undefined>();
  expectTypeOf(at(config, ["odd", "b.c", 0]).get()).toEqualTypeOf<string | undefined>();
});

test("a path known only at run time, or into unknown data, is typed loosely", () => {
  const keys: (string | number)[] = [];
  expectTypeOf(at(config, text)).toEqualTypeOf<ConfigNode<unknown>>();
  expectTypeOf(at(config, keys)).toEqualTypeOf<ConfigNode<unknown>>();
  expectTypeOf(at(config, ["server", text])).toEqualTypeOf<ConfigNode<unknown>>();
  expectTypeOf(at(config, "meta.a.b")).toEqualTypeOf<ConfigNode<unknown>>();
  <T>(generic: ConfigNode<T>) => at(generic, text).get();
});

test("a wrong path is refused", () => {
  // @ts-expect-error
  at(config, "server.prot");
  // @ts-expect-error
  at(config, ["server", "prot"]);
  // @ts-expect-error
  at(config, "server.port.more");
  // @ts-expect-error
  at(config, "server.get");
  // @ts-expect-error
  at(config, "hosts.length");
  // @ts-expect-error
  at(config, "pair[2]");
  // @ts-expect-error
  at(config, "since.getTime");
  // @ts-expect-error
  at(config, "odd.b.c");
  // @ts-expect-error
  at(config, index ? "server.port" : "server.prot");
  // @ts-expect-error
  at({ port: 1 }, "port");
});

test("a child of a reshaped output still cannot be set", () => {
  const db = {} as ConfigNode<{ host: string; get: number }, string>;
  expectTypeOf(at(db, "host")).not.toHaveProperty("set");
  expectTypeOf(at(db, "get")).not.toHaveProperty("set");
});
