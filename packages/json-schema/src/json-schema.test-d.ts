import { Type } from "@sinclair/typebox";
import { defineConfig } from "@valiconf/auto";
import { fromJsonSchema, fromRules } from "@valiconf/json-schema";
import Type1 from "typebox";
import { expectTypeOf, test } from "vitest";

test("TypeBox schemas bring their types", () => {
  const old = defineConfig(fromJsonSchema(Type.Object({ port: Type.Number() })));
  expectTypeOf(old.port.get()).toEqualTypeOf<number>();
  // @ts-expect-error a wrong type
  old.port.set("80");

  const schema = Type1.Object({
    db: Type1.Object({ hosts: Type1.Array(Type1.String()) }),
    level: Type1.Optional(Type1.Union([Type1.Literal("a"), Type1.Literal("b")])),
  });
  const config = defineConfig(fromJsonSchema(schema));
  expectTypeOf(config.db.hosts.get()).toEqualTypeOf<readonly string[]>();
  expectTypeOf(config.level.get()).toEqualTypeOf<"a" | "b" | undefined>();
  // @ts-expect-error an undeclared key
  config.lvel;
});

test("a literal is read, and a given type wins", () => {
  const literal = defineConfig(
    fromJsonSchema({ type: "object", properties: { port: { type: "integer", default: 80 } } }),
  );
  expectTypeOf(literal.port.get()).toEqualTypeOf<number>();
  expectTypeOf(defineConfig(fromJsonSchema<{ a: 1 }>({})).a.get()).toEqualTypeOf<1>();
  expectTypeOf(defineConfig(fromRules<{ a: string }>([])).a.get()).toEqualTypeOf<string>();
});
