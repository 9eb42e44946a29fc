import { env, values } from "@valiconf/load";
import { loadConfig } from "@valiconf/node";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { projectOf } from "../src/project/project.ts";
import { environmentFor } from "../src/run/environment.ts";
import { configFile, FILES, project, SCHEMAS } from "./project.ts";

async function carry(
  shape,
  data,
  { variables = { prefix: "APP" }, inherited = {}, ...options } = {},
) {
  const warn = vi.spyOn(console, "error").mockImplementation(() => {});
  for (const [name, text] of Object.entries(inherited)) vi.stubEnv(name, text);
  const sources = [values(data), env(variables)];
  try {
    const all = await environmentFor(
      projectOf({ schema: z.object(shape), sources, ...options }, {}),
    );
    const own = Object.fromEntries(Object.entries(all).filter(([name]) => /^APP_/.test(name)));
    return { all, own, warnings: warn.mock.calls.join("\n") };
  } finally {
    warn.mockRestore();
    vi.unstubAllEnvs();
  }
}

test("a config read from the variables alone equals the original, or a warning names the path", async () => {
  const shape = {
    text: z.string(),
    twice: z.number().transform((n) => n * 2),
    list: z.array(z.string()),
    map: z.record(z.string(), z.string()),
    either: z.union([z.number(), z.string()]),
    maybe: z.number().nullable(),
    when: z.date(),
  };
  const text = fc.oneof(
    fc.string(),
    fc.constantFrom("007", "7", "null", "a\nb\n", " ", "${A}", "[1]"),
  );
  const data = fc.record({
    text,
    twice: fc.integer(),
    list: fc.array(text),
    map: fc.dictionary(
      fc.constantFrom("a", "b2", "A", "a.b", "a_b", "file", ""),
      fc.string({ minLength: 1 }),
    ),
    either: fc.oneof(fc.integer(), text),
    maybe: fc.option(fc.integer()),
    when: fc.integer().map((time) => new Date(time * 1000)),
  });
  const property = fc.asyncProperty(data, async (given) => {
    const { own, warnings } = await carry(shape, given);
    const lost = [...warnings.matchAll(/(\S+) is not passed on/g)].map(([, path]) => path);
    for (const path of lost)
      expect(given[path]).toMatch(path === "text" ? /^$/ : /^(-?[\d.]*|[[{].*)$/);
    const rest = values(Object.fromEntries(lost.map((path) => [path, given[path]])));
    const sources = [rest, env({ prefix: "APP", from: own })];
    const read = await loadConfig(z.object(shape), { sources });
    expect(read.get()).toEqual(z.object(shape).parse(given));
  });
  await fc.assert(property, { seed: 24, numRuns: 60 });
});

test("defaults are passed as input, for the chosen branch and for sections that exist", async () => {
  const branch = (kind, key) => z.object({ kind: z.literal(kind), [key]: z.number().default(1) });
  const shape = {
    wait: z
      .number()
      .transform((n) => n * 1000)
      .prefault(2),
    size: z
      .string()
      .transform((text) => text.length)
      .default(5),
    cache: z.object({ ttl: z.number().default(1) }).optional(),
    store: z.discriminatedUnion("kind", [branch("a", "x"), branch("b", "y")]),
  };
  const { own, warnings } = await carry(shape, { store: { kind: "b" }, stray: 1 });
  expect(own).toEqual({ APP_WAIT: "2", APP_STORE_KIND: "b", APP_STORE_Y: "1" });
  expect(warnings.match(/\S+ is not passed on/g)).toEqual(["size is not passed on"]);
});

test("names are followed, and an ambiguous name is spelt exactly", async () => {
  const shape = { dbUrl: z.string(), db: z.object({ url: z.string() }), key: z.string() };
  const variables = { prefix: "APP", names: { key: "THE_KEY" } };
  const { all, own } = await carry(
    shape,
    { dbUrl: "a", db: { url: "b" }, key: "c" },
    { variables },
  );
  expect(own).toEqual({ APP_DBURL: "a", APP_DB__URL: "b" });
  expect(all.THE_KEY).toBe("c");
});

test("an inherited file, old name or spelling gives way, and other variables stay", async () => {
  const box = project({ key: "from a file\n" });
  const shape = { key: z.string(), host: z.string(), db: z.object({ port: z.number() }) };
  const inherited = {
    APP_KEY_FILE: box.path("key"),
    APP_SERVER: "h",
    APP_DB__PORT: "01",
    APP_OTHER: "x",
  };
  const { own } = await carry(shape, {}, { inherited, renamed: { server: "host" } });
  expect(own).toEqual({ APP_KEY: "from a file", APP_HOST: "h", APP_DB_PORT: "1", APP_OTHER: "x" });
});

test("what cannot be carried is left out by name", async () => {
  const shape = { name: z.string().nullable(), nul: z.string(), list: z.array(z.string()) };
  const data = { name: null, nul: "a\0b", list: ["a"] };
  const { own, warnings } = await carry(shape, data, { merge: { list: "append" } });
  expect(own).toEqual({});
  for (const path of Object.keys(shape)) expect(warnings).toContain(`${path} is not passed on`);
});

test("a setting named path leaves PATH alone", async () => {
  const sources = [values({ path: "/data" })];
  const { all, warnings } = await carry({ path: z.string() }, {}, { sources });
  expect(all.PATH).toBe(process.env.PATH);
  expect(warnings).toContain("path is not passed on");
});

const app = () => project({ ...FILES, "valiconf.config.mjs": configFile(SCHEMAS.zod) });

test("the child gets secrets, --env and its own flags, and gives the exit code", async () => {
  const script = `console.log(JSON.stringify([process.env.NODE_ENV, process.env.APP_DB_PASSWORD, ...process.argv.slice(1)])); process.exit(7)`;
  const args = ["--json", "--help", "--env", "x", "$HOME; *", ""];
  const { code, out } = await app().valiconf([
    "run",
    "--env",
    "production",
    "--",
    "node",
    "-e",
    script,
    "--",
    ...args,
  ]);
  expect(JSON.parse(out)).toEqual(["production", "hunter2-live", ...args]);
  expect(code).toBe(7);
});

test.each([
  ["run -- node -p 1", { APP_LEVEL: "loud" }, 1, "level"],
  ["run -- no-such-program", {}, 127, 'Cannot start "no-such-program": there is no such command'],
  ["run node --reveal", {}, 2, "Write -- before the command"],
])("%s starts nothing", async (line, variables, code, message) => {
  const result = await app().valiconf(line, variables);
  expect(result).toEqual({ code, out: "", err: expect.stringContaining(message) });
});

test.runIf(process.platform === "linux")(
  "a value too long for a variable is left out by name",
  async () => {
    const { own, warnings } = await carry({ ca: z.string() }, { ca: "A".repeat(200_000) });
    expect([own, warnings]).toEqual([{}, expect.stringContaining("ca is not passed on")]);
  },
);
