import { at, defineConfig, expose, loadConfig, override, toObject, update } from "@valiconf/auto";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const schema = z.object({
  hosts: z.array(z.object({ name: z.string(), pair: z.tuple([z.number(), z.date()]) })),
  timeout: z.string().transform(Number),
  theme: z.enum(["light", "dark"]),
  tls: z.object({ port: z.number(), ca: z.string().optional() }).optional(),
});
const config = defineConfig(schema);

test("toObject gives the schema's own type", () => {
  expectTypeOf(toObject(config)).toEqualTypeOf<z.infer<typeof schema>>();
});

test("update takes output and gives input", () => {
  update(config.timeout, (timeout) => `${timeout + 1}`);
  update(config.hosts, (hosts) => hosts.filter(({ name }) => name !== "a"));
  update(config.theme, (theme) => (theme === "dark" ? "light" : "dark"));
  // @ts-expect-error: no such theme
  update(config.theme, () => "blue");
  // @ts-expect-error: the input is a string
  update(config.timeout, (timeout) => timeout);
});

test("override takes a deep partial of the input", () => {
  using _restore = override(config, { timeout: "1", tls: { ca: "c" } });
  // @ts-expect-error: no such key
  override(config, { tls: { cert: "c" } });
  // @ts-expect-error: the input is a string
  override(config, { timeout: 1 });
});

test("a loaded config is disposable, and still a node", async () => {
  await using loaded = await loadConfig(schema);
  expectTypeOf(at(loaded, "tls.port").get()).toEqualTypeOf<number | undefined>();
});

test("expose is typed by the paths that it is given", () => {
  expectTypeOf(expose(config, ["timeout", "tls.port", ["hosts", 0, "name"]])).toEqualTypeOf<{
    readonly timeout: number;
    readonly tls: { readonly port: number | undefined };
    readonly hosts: { readonly 0: { readonly name: string | undefined } };
  }>();
  expectTypeOf(expose(config, ["tls.port", "tls"]).tls).toEqualTypeOf(config.tls.get());
  expectTypeOf(expose(config.tls, ["ca"]).ca).toEqualTypeOf<string | undefined>();
  expectTypeOf(expose(config, ["theme"] as string[])).toBeUnknown();
  // @ts-expect-error: it was not exposed
  expose(config, ["theme"]).timeout;
  // @ts-expect-error: no such path
  expose(config, ["theme", "tls.prot"]);
});
