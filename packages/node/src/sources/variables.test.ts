import { argv, directory, dotenv, env, explain, file, secretsDirectory } from "@valiconf/node";
import { Command } from "commander";
import { describe, expect, onTestFinished, test } from "vitest";
import yargs from "yargs/yargs";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const text = z.string().optional();
const fromEnv = async (schema, from, options) =>
  (await sandbox().load(schema, { sources: [env({ from, ...options })] })).get();

describe("names", () => {
  const schema = { db: { url: text }, port: z.number().optional() };

  test("the first of several that is set wins", async () => {
    const names = { "db.url": ["DIRECT_URL", "DATABASE_URL", "PG_URL"] };
    const from = { DIRECT_URL: "", DATABASE_URL: "b", PG_URL: "c" };
    expect(await fromEnv(schema, from, { names })).toEqual({ db: { url: "b" } });
  });

  test("only reads no other variable, and suggests none", async () => {
    const options = { names: { "db.url": "URL" }, only: true };
    expect(await fromEnv(schema, { URL: "u", PORT: "1" }, options)).toEqual({ db: { url: "u" } });
    const error = await failure(fromEnv({ port: z.number() }, { PORT: "1" }, { only: true }));
    expect(error.message).toMatch(/required, but not set$/);
  });

  test("node-config's folder is read as it stands", async () => {
    const names = { db: { url: "DATABASE_URL" }, port: { __name: "HTTP", __format: "number" } };
    const box = sandbox({
      "config/production.json": {},
      "config/custom-environment-variables.json": names,
    });
    expect(directory(box.path("config")).environments()).toEqual(["production"]);
    const from = { DATABASE_URL: "u", HTTP: "80" };
    expect(await fromEnv(schema, from, { names })).toEqual({ db: { url: "u" }, port: 80 });
  });

  test("the variable that is spelt as the key wins over one in another case", async () => {
    const from = { NO_PROXY: "upper", no_proxy: "lower" };
    expect(await fromEnv({ NO_PROXY: text }, from)).toEqual({ NO_PROXY: "upper" });
    expect(await fromEnv({ no_proxy: text }, from)).toEqual({ no_proxy: "lower" });
  });

  test("on Windows a prefix has no case", async () => {
    const real = Object.getOwnPropertyDescriptor(process, "platform");
    const box = sandbox({}, { app_port: "1" });
    Object.defineProperty(process, "platform", { value: "win32" });
    onTestFinished(() => Object.defineProperty(process, "platform", real));
    expect((await box.load(schema, { sources: [env({ prefix: "APP" })] })).port.get()).toBe(1);
  });
});

test("the links of a Kubernetes Service with the application's name are passed over", async () => {
  const links = {
    SHOP_SERVICE_HOST: "h",
    SHOP_SERVICE_PORT_HTTP: "80",
    SHOP_PORT_80_TCP_ADDR: "h",
  };
  const load = async (from) => {
    const sources = [env({ prefix: "SHOP", from: { ...links, ...from } })];
    return (
      await sandbox().load({ port: z.number().default(1) }, { sources, unknownKeys: "error" })
    ).port.get();
  };
  expect(await load({ SHOP_PORT: "tcp://h:80" })).toBe(1);
  expect(await load({ SHOP_PORT: "8080", KUBERNETES_SERVICE_HOST: "k" })).toBe(8080);
});

test("a JSON binding is data", async () => {
  const schema = { ids: z.array(z.string()), extra: z.any() };
  expect(await fromEnv(schema, { IDS: ["a,b"], EXTRA: { n: 1 } })).toEqual({
    ids: ["a,b"],
    extra: { n: 1 },
  });
});

test("a long list may be given item by item, and warnings are counted past a hundred", async () => {
  const numbered = (stem) => Array.from({ length: 1200 }, (_, n) => [`APP_${stem}_${n}`, `${n}`]);
  const box = sandbox();
  const from = Object.fromEntries([...numbered("IDS"), ...numbered("OTHER")]);
  const config = await box.load(
    { ids: z.array(z.number()) },
    { sources: [env({ prefix: "APP", from })] },
  );
  expect(config.ids[1199].get()).toBe(1199);
  expect(box.warnings().slice(100)).toEqual(["config: 1100 more unknown keys"]);
});

test.each([
  ["a,", ["a"]],
  ["a,,b", ["a", "", "b"]],
  ["[web, api]", ["web", "api"]],
  ["[web]", ["web"]],
  [`"a,b", 'c'`, ["a,b", "c"]],
  [`5" disk,it's`, ['5" disk', "it's"]],
  ["[::1]", ["[::1]"]],
  ["[a-z],[0-9]", ["[a-z]", "[0-9]"]],
])("the list %s is %j", async (LIST, list) => {
  expect(await fromEnv({ list: z.array(z.string()) }, { LIST })).toEqual({ list });
});

test("an enum's member is known in any case, from every source, unless two fit", async () => {
  const level = z.enum(["debug", "info"]);
  const box = sandbox({ "a.yaml": "a: INFO", "b.json": { b: ["Info"] } });
  const sources = [
    file(box.path("a.yaml")),
    file(box.path("b.json")),
    env({ from: { C: "INFO,Debug" } }),
    argv({ args: ["--d=INFO"] }),
  ];
  const config = await box.load(
    { a: level, b: z.array(level), c: z.array(level), d: level },
    { sources },
  );
  expect(config.get()).toEqual({ a: "info", b: ["info"], c: ["info", "debug"], d: "info" });
  expect((await failure(fromEnv({ unit: z.enum(["mb", "MB"]) }, { UNIT: "Mb" }))).rule).toBe(
    "enum",
  );
});

describe("expansion", () => {
  const expanded = async (value) => {
    const box = sandbox({ "a.json": { value } }, { FULL: "x", EMPTY: "", UNSET: undefined });
    return (
      await box.load({ value: z.string() }, { sources: [file(box.path("a.json"))] })
    ).value.get();
  };

  test.each([
    ["-", "x||w"],
    [":-", "x|w|w"],
    ["+", "w|w|"],
    [":+", "w||"],
  ])("%s is the shell's", async (form, result) => {
    expect(
      await expanded(["FULL", "EMPTY", "UNSET"].map((name) => `\${${name}${form}w}`).join("|")),
    ).toBe(result);
  });

  test("? and :? fail with the file's own words", async () => {
    expect(await expanded("${FULL:?no}${EMPTY?no}")).toBe("x");
    expect((await failure(expanded("${EMPTY:?ask ops}"))).message).toMatch(
      /EMPTY is empty: ask ops$/,
    );
    expect((await failure(expanded("${UNSET?}"))).message).toMatch(/UNSET is not set$/);
  });
});

describe(".env files", () => {
  const files = {
    ".env": "APP_A=base\nAPP_B=base\nAPP_C=base\nHOST=base\nAPP_URL=${HOST}",
    ".env.production": "APP_A=production\nAPP_B=production\nAPP_C=production",
    ".env.local": "APP_B=local\nAPP_C=local\nHOST=${HOST}+local",
    ".env.production.local": "APP_C=last",
    "app.yaml": "fromFile: ${HOST}",
  };
  const schema = { a: text, b: text, c: text, url: text, fromFile: text };
  const load = (NODE_ENV) =>
    sandbox(files, { NODE_ENV, HOST: undefined }).load(schema, {
      name: "app",
      dotenv: { cascade: true },
    });

  test("cascade reads four, and ${NAME} sees the value that wins", async () => {
    const config = await load("production ");
    expect(config.get()).toEqual({
      a: "production",
      b: "local",
      c: "last",
      url: "base+local",
      fromFile: "base+local",
    });
    expect(explain(config.b).origin.file).toMatch(/\.env\.local$/);
  });

  test("cascade leaves out .env.local in tests", async () => {
    expect((await load("test")).b.get()).toBe("base");
  });

  test("one may use the variables of those listed before it, and follows them", async () => {
    const box = sandbox({ ".env": "DB_NAME=one", ".env.local": "URL=pg://${DB_NAME}" });
    const sources = [dotenv(box.path(".env")), dotenv(box.path(".env.local"))];
    const config = await box.load({ url: text }, { sources, watch: true });
    expect(config.url.get()).toBe("pg://one");
    box.write(".env", "DB_NAME=two");
    await expect.poll(() => config.url.get(), { timeout: 10_000 }).toBe("pg://two");
  });
});

describe.each([
  [
    "commander",
    (words) =>
      new Command()
        .option("--db-url <url>")
        .option("--tag-list <tag...>")
        .option("--port <port>", "", "1")
        .option("--max-age <age>", "", "2")
        .parse(words, { from: "user" }),
  ],
  [
    "yargs",
    (words) => {
      const parser = yargs(words)
        .option("port", { alias: "p", default: 1 })
        .option("max-age", { default: 2 });
      parser.parse();
      return parser.parsed;
    },
  ],
])("flags parsed by %s", (_, parse) => {
  const schema = {
    db: { url: text },
    tagList: z.array(z.string()).optional(),
    port: z.number(),
    maxAge: z.number(),
  };
  const load = async (...words) => {
    const box = sandbox({ "a.json": { port: 80 } });
    return (
      await box.load(schema, { sources: [file(box.path("a.json")), argv({ args: parse(words) })] })
    ).get();
  };

  test("match as our own do", async () => {
    const config = await load("--db-url", "u", "--tag-list", "a", "--port", "1");
    expect(config).toMatchObject({ db: { url: "u" }, tagList: ["a"], port: 1 });
  });

  test("give a default only where no lower layer has a value", async () => {
    expect(await load()).toEqual({ db: {}, port: 80, maxAge: 2 });
  });
});

test("a Service's variables set nothing, and the pod's own do", async () => {
  const load = async (from) => {
    const sources = [
      env({ prefix: "APP", from: { KUBERNETES_SERVICE_HOST: "10.0.0.1", ...from } }),
    ];
    const schema = { service: { host: z.string().default("default") } };
    return (await sandbox().load(schema, { sources })).service.host.get();
  };
  const link = { APP_PORT: "tcp://10.0.0.2:80", APP_SERVICE_HOST: "10.0.0.2" };
  expect(await load(link)).toBe("default");
  expect(await load({ ...link, APP_SERVICE_HOST: "own" })).toBe("own");
  expect(await load({ APP_SERVICE_HOST: "10.0.0.3" })).toBe("10.0.0.3");
});

test("with no prefix, the system's variables set only a key that asks for them", async () => {
  const box = sandbox({ ".env": "LANG=de" });
  const text = z.string().optional();
  const from = { USER: "root", PATH: "/bin", HOME: "/root", SHELL: "sh", LANG: "C", PORT: "80" };
  const sources = [dotenv(box.path(".env")), env({ from, names: { shell: "SHELL" } })];
  const schema = { user: text, path: text, HOME: text, shell: text, lang: text, port: text };
  const config = await box.load(schema, { sources });
  expect(config.get()).toEqual({ HOME: "/root", shell: "sh", lang: "de", port: "80" });
  const missing = await failure(box.load({ user: z.string() }, { sources: [env({ from })] }));
  expect(missing.message).not.toContain("USER");
});

test("an optional folder of secrets with no path is not the working directory", async () => {
  const sources = [
    secretsDirectory("", { optional: true }),
    secretsDirectory(undefined, { optional: true }),
  ];
  const config = await sandbox().load({ license: z.string().optional() }, { sources });
  expect(config.get()).toEqual({});
  expect(() => secretsDirectory("")).toThrow("no path");
});
