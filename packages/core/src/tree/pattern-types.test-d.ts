import { expectTypeOf, test } from "vitest";
import type { CheckedPattern, GivenPattern, PathPattern } from "./pattern-types.ts";

type Json = string | number | Json[] | { [key: string]: Json };
type Tree = { token: string; left?: Tree; right?: Tree; all: Tree[]; named: Record<string, Tree> };
interface Settings {
  db?: { password: string; since: Date };
  hosts: { key: string }[];
  users: Record<string, { token: string }>;
  keys: Record<string, string>;
  store: { kind: "disk" } | { kind: "s3"; secret: string };
  meta: unknown;
  json: Json;
  tree: Tree;
}

declare function accept<const P extends PathPattern>(patterns: GivenPattern<P, Settings>[]): void;

test("names any path, with * for one key", () => {
  accept(["db", "db.password", "db.*", "*.password", "store.secret", "meta.a.b"]);
  accept(["hosts.*.key", "hosts.0.key", "hosts[0].key", "hosts[*].key"]);
  accept(["users.*", "users.*.token", "users.ada.token", "keys.stripe"]);
  accept([
    ["db", "password"],
    ["users", "a.example"],
    ["users", "*", "token"],
    ["hosts", 0, "key"],
  ]);
});

test("survives recursive types", () => {
  accept(["tree.token", "tree.left.right.all[0].token", "json.a.b", ["tree", "left", "left"]]);
});

test("refuses what could match nothing", () => {
  // @ts-expect-error
  accept(["db.pasword"]);
  // @ts-expect-error
  accept(["users.*.tokne"]);
  // @ts-expect-error
  accept(["hosts.key"]);
  // @ts-expect-error
  accept(["db.since.getTime"]);
  // @ts-expect-error
  accept(["tree.tokne"]);
  // @ts-expect-error
  accept([["db", "pasword"]]);
  // @ts-expect-error
  accept([["users", "a.example", "tokne"]]);
});

test("works on a config that is itself a record, or unknown", () => {
  type InRecord = "main.token" | ["a.b", "token"];
  expectTypeOf<CheckedPattern<InRecord, Record<string, Tree>>>().toEqualTypeOf<InRecord>();
  expectTypeOf<CheckedPattern<"a.b" | ["a", "b"], unknown>>().toEqualTypeOf<"a.b" | ["a", "b"]>();
});

test("a wrong path is asked to be one of those nearest to it", () => {
  expectTypeOf<CheckedPattern<"db.pasword", Settings>>().toEqualTypeOf<
    "db.password" | "db.since"
  >();
});
