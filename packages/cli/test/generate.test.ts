import { spawn } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { Ajv } from "ajv";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { BIN, configFile, FILES, project, SCHEMAS } from "./project.ts";

const app = (schema, files) => project({ "valiconf.config.ts": configFile(schema), ...files });
const validatorOf = (text) =>
  new Ajv({ strictTypes: false, strictTuples: false }).compile(JSON.parse(text));

describe.each(Object.entries(SCHEMAS))("%s", (library, schema) => {
  test("the JSON Schema takes partial layers and refuses mistakes", async () => {
    const accepts = validatorOf((await app(schema).valiconf("generate json-schema")).out);
    const layers = [
      {},
      ...Object.values(FILES).map((text) => parse(text)),
      { $schema: "x", extends: "y", server: { port: "${PORT}" } },
    ];
    expect(layers.filter((layer) => !accepts(layer))).toEqual([]);
    const ports = [0, 70000, 1.5, "80"].map((port) => ({ server: { port } }));
    const mistakes = [
      ...ports,
      { level: "loud" },
      { db: { password: "short" } },
      { db: { uri: "x" } },
      { hosts: [1] },
    ];
    expect(mistakes.filter((layer) => accepts(layer))).toEqual([]);
  });

  test("the .env.example and the reference", async () => {
    const { valiconf } = app(schema);
    expect((await valiconf("generate env")).out).toContain(`
# Where to listen
# server.port (integer >= 1, <= 65535)
# APP_SERVER_PORT=80

# level ("debug" | "info"; required)
APP_LEVEL=
`);
    expect((await valiconf("generate docs")).out.split("\n").slice(6, -1)).toEqual([
      "| `server.port` | `integer >= 1, <= 65535` | `80` | `APP_SERVER_PORT` | Where to listen |",
      '| `level` | `"debug" \\| "info"` | **required** | `APP_LEVEL` |  |',
      "| `db.url` | `string` | **required** | `APP_DB_URL` |  |",
      "| `db.password` | `string` | **required** | `APP_DB_PASSWORD` | (secret) |",
      "| `hosts` | `list of string` |  | `APP_HOSTS` |  |",
    ]);
  });

  test("a starter schema accepts the files that it was made from", async () => {
    const odd = {
      'a "b"\n|': 1,
      "c?": [],
      "...": {},
      "[d]": null,
      mixed: [1, "x", { k: true }, [2]],
      rows: [{ a: 1 }, { a: 2, b: "x" }],
    };
    const { valiconf, write } = project({
      ...FILES,
      "config/default.toml": "since = 2030-01-02T03:04:05Z",
      "config/default.json": odd,
      "config/test.json": { "e?": 1, "[d]": "x" },
      "valiconf.config.ts":
        'import { schema } from "./schema.ts";\nexport default { schema, name: "app", unknownKeys: "error" };',
    });
    await valiconf(`generate types --schema ${library} --out schema.ts`);
    expect(await valiconf("check --all-envs")).toMatchObject({ code: 0 });
    write("config/test.json", { level: 1 });
    expect((await valiconf("check --env test")).out).toContain("expected string, got 1");
  });
});

const AWKWARD = `import { z } from "zod";
  const tree = z.object({ name: z.string(), get kids() { return z.array(tree).optional(); } });
  const schema = z.object({
    'a"b|c\\nd': z.string().default("x\\nEVIL=1").describe("one | <b>two</b>\\nEVIL=1\\r*three*"),
    text: z.string().default("it's \${HOME} # x"),
    id: z.string().default(() => crypto.randomUUID()),
    db: z.object({ password: z.string(), poolSize: z.number() }).default({ password: "hunter2", poolSize: 4 }),
    ttl: z.string().transform((text) => Number(text) * 1000).default(5000),
    json: z.stringbool().default(false),
    dbPoolSize: z.number().default(5),
    tree: tree.optional(),
  });`;

test("awkward keys and descriptions stay text, and secret or changing defaults stay out", async () => {
  const { valiconf, write, json } = app(AWKWARD);
  const [env, docs, schema] = await Promise.all(
    ["env", "docs", "json-schema"].map(async (kind) => (await valiconf(`generate ${kind}`)).out),
  );
  expect(env + docs + schema).not.toMatch(/hunter2|[\da-f]{8}-/);
  expect(env).not.toMatch(/^[^#\n]/m);
  const rows = docs.split("\n").slice(4, -1);
  expect(new Set(rows.map((row) => row.split(/(?<!\\)\|/).length))).toEqual(new Set([7]));
  expect(rows[2]).toContain("one \\| &lt;b>two&lt;/b><br>EVIL=1<br>\\*three\\*");
  const accepts = validatorOf(schema);
  expect(
    [[{ name: "a" }], [{ name: 1 }]].map((kids) => accepts({ tree: { kids: [{ kids }] } })),
  ).toEqual([true, false]);

  // With its defaults switched on, the example must mean what the schema does.
  const { id: _, ...before } = await json("print --reveal");
  write(".env", env.replace(/^# (APP_\w+=)/gm, "$1"));
  expect(await json("print --reveal")).toMatchObject(before);
  expect((await json("explain dbPoolSize")).origin.source).toBe("dotenv");
});

test("--out rewrites nothing that is unchanged, and --check fails on a stale file", async () => {
  const { valiconf, path, write, read } = app(SCHEMAS.valibot);
  const line = "generate docs --out docs/config.md";
  expect((await valiconf(`${line} --check`)).code).toBe(1);
  expect(existsSync(path("docs"))).toBe(false);
  await valiconf(line);
  const { mtimeMs } = statSync(path("docs/config.md"));
  expect([(await valiconf(line)).out, statSync(path("docs/config.md")).mtimeMs]).toEqual([
    "✓ docs/config.md is up to date\n",
    mtimeMs,
  ]);
  expect((await valiconf(`${line} --check`)).code).toBe(0);
  write("docs/config.md", "old");
  expect([(await valiconf(`${line} --check`)).code, read("docs/config.md")]).toEqual([1, "old"]);
});

test("generated declarations type the merged config and each file", async () => {
  const { valiconf, write, path } = project({
    ...FILES,
    'config/a "b".json': { "*/ x": [1, "y"] },
  });
  await valiconf("generate types --out config/types.d.ts");
  write(
    "use.ts",
    `import type { Config, ConfigNames, ConfigOf } from "./config/types";
    export const url = (config: Config): string => config.db.url;
    export const names: ConfigNames[] = ["default", "staging", 'a "b"'];
    export const staging: ConfigOf<"staging"> = { server: { port: 1 } };
    export const port = (config: Config): number => config.server.port;
    export const name: ConfigNames = "types";`,
  );
  const program = ts.createProgram([path("use.ts")], {
    strict: true,
    types: [],
    lib: ["lib.es5.d.ts"],
  });
  const lines = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line + 1);
  expect(lines).toEqual([5, 6]);
});

test("with no schema to say what is secret, a broken file is not quoted", async () => {
  const { valiconf } = project({ "config/default.yaml": "token: [s3cr3t-value" });
  const { err } = await valiconf("generate types");
  expect(err).toContain("config/default.yaml:1");
  expect(err).not.toContain("s3cr3t-value");
  expect((await valiconf("generate types --json")).out).not.toContain("s3cr3t-value");
  expect((await valiconf("generate types --reveal")).err).toContain("s3cr3t-value");
});

test("--watch follows the files, and outlives a broken edit", async () => {
  const { path, write, read } = project({ ...FILES, "types.d.ts": "" });
  const child = spawn(
    process.execPath,
    [BIN, "generate", "types", "--watch", "--out", "types.d.ts"],
    { cwd: path() },
  );
  onTestFinished(() => void child.kill());
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  const eventually = (look) => expect.poll(look, { timeout: 30_000 });
  await eventually(() => read("types.d.ts")).toContain("staging");
  write("config/staging.yaml", "a: [");
  await eventually(() => errors).toContain("config/staging.yaml:1");
  write("config/staging.yaml", "added: true");
  await eventually(() => read("types.d.ts")).toContain("added?: boolean");
});

test("the generated files describe what is inside a wrapper", async () => {
  const { valiconf } = project({
    "valiconf.config.ts": `import { z } from "zod";
const wrap = (inner) => z.preprocess((given) => given, inner);
const schema = z.object({
  db: wrap(z.object({ poolSize: z.int().min(1).default(4).describe("Connections"), url: z.string() })),
  hops: wrap(z.number().optional()),
  mode: z.unknown().pipe(z.enum(["a"])).default("a"),
  out: z.string().default("./dist").transform((path) => new URL(path, "file:///app/")),
});
export default { schema, name: "app" };`,
  });
  expect((await valiconf("generate docs")).out.split("\n").slice(6, -1)).toEqual([
    "| `db.poolSize` | `integer >= 1` | `4` | `APP_DB_POOL_SIZE` | Connections |",
    "| `db.url` | `string` | **required** | `APP_DB_URL` |  |",
    "| `hops` | `number` |  | `APP_HOPS` |  |",
    '| `mode` | `"a"` | `"a"` | `APP_MODE` |  |',
    '| `out` | `string` | `"./dist"` | `APP_OUT` |  |',
  ]);
  const { out } = await valiconf("generate json-schema");
  expect(JSON.parse(out).properties.db.anyOf[0].properties.poolSize.default).toBe(4);
  expect(validatorOf(out)({ db: "text that the step may convert" })).toBe(true);
});

test("no file that the sources read is overwritten, even while the config is invalid", async () => {
  const files = { ...FILES, ".env": "APP_LEVEL=loud\n", "config/broken.yaml": "a: [" };
  const { valiconf, read } = app(SCHEMAS.zod, files);
  for (const name of [".env", "config/staging.yaml", "config/broken.yaml"]) {
    expect((await valiconf(`generate env --out ${name}`)).code).toBe(2);
    expect(read(name)).toBe(files[name]);
  }
  for (const _ of ["first", "again"])
    expect((await valiconf("generate json-schema --out config/schema.json")).code).toBe(0);
});

test("generate types overwrites no config file of its folder, but its own earlier result", async () => {
  const files = { "config/default.yaml": "a: 1\n", "config/local.ts": "export default { b: 2 };" };
  const { valiconf, read, write } = project(files);
  for (const [path, text] of Object.entries(files)) {
    expect([(await valiconf(`generate types --out ${path}`)).code, read(path)]).toEqual([2, text]);
  }
  await valiconf("generate types --out config/types.ts");
  write("config/default.yaml", "added: 1\n");
  await valiconf("generate types --out config/types.ts");
  expect(read("config/types.ts")).toContain("added");
});
