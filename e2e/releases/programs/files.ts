// The sources that read files, and their options.
import { pathToFileURL } from "node:url";
import {
  close,
  type DirectoryOptions,
  type DirectorySource,
  type DiscoverOptions,
  type DotenvOptions,
  defaultSources,
  directory,
  discover,
  dotenv,
  explain,
  type FileOptions,
  file,
  loadConfig,
  loadConfigSync,
  type NodeLoadOptions,
  reload,
  type Source,
} from "valiconf/node";
import { z } from "zod";
import { errorFields, eventFields, explanationFields } from "../app/fields.ts";
import { writeFiles } from "../app/files.ts";
import { failure, record } from "../app/record.ts";
import { until } from "../app/until.ts";

const schema = z.object({
  server: z.object({ port: z.number().max(65535).default(80) }),
  label: z.string().default("none"),
});

type Options = NodeLoadOptions<typeof schema>;

function loadWith(options: Options): object {
  const events: object[] = [];
  const onEvent: Options["onEvent"] = (event) => events.push(eventFields(event));
  const config = loadConfigSync(schema, { ...options, onEvent });
  return { value: config.get(), port: explanationFields(explain(config.server.port)), events };
}

function load(...sources: Source[]): object {
  return loadWith({ sources });
}

const FORMATS = {
  "a.json": '{\n  "server": { "port": 1 }\n}',
  "a.jsonc": '// note\n{ "server": { "port": 2 }, }',
  "a.json5": "{ server: { port: 3 } }",
  "a.yaml": "server:\n  port: 4\nlabel: 1.10\n",
  "a.toml": "[server]\nport = 5\n",
  "a.ini": "[server]\nport=6\n",
  "a.ts": "const port: number = 7;\nexport default { server: { port } };",
  "a.cjs": "module.exports = { server: { port: 8 } };",
  ".shoprc": "server:\n  port: 9\n",
};

for (const [name, text] of Object.entries(FORMATS)) {
  await record(`the format of ${name}`, () => {
    writeFiles({ [name]: text });
    return load(file(name));
  });
}

await record("a missing, broken, invalid or oversized file", async () => {
  writeFiles({ "broken.json": '{\n  "label": ?\n}', "bad.yaml": "server:\n  port: 70000\n" });
  return [
    load(file("missing.yaml", { optional: true })),
    await failure("not_found", () => load(file("missing.yaml"))),
    await failure("load", () => load(file("broken.json"))),
    await failure("validation", () => load(file(pathToFileURL("bad.yaml")))),
    await failure("load", () => loadWith({ sources: [file("bad.yaml")], maxBytes: 4 })),
  ];
});

/** Each reads config/default.yaml. */
const READERS: Record<string, (options: FileOptions) => Source> = {
  file: (options) => file("config/default.yaml", options),
  directory: (options) => directory("config", options),
  discover: (options) => discover("shop", { ...options, paths: ["config/default.yaml"] }),
};

for (const [name, read] of Object.entries(READERS)) {
  await record(`expand in ${name}`, async () => {
    writeFiles({ "config/default.yaml": "label: ${LABEL}-${OTHER:-b}\n", "my.env": "LABEL=a\n" });
    const unset = await failure("load", () => load(read({})));
    const results = [load(read({ expand: false })), load(read({ expand: "my.env" }))];
    process.env.LABEL = "real";
    return [unset, results, load(read({}))];
  });

  await record(`extends in ${name}`, () => {
    writeFiles({
      "config/default.yaml": "extends: ../base.json\n",
      "base.json": FORMATS["a.json"],
    });
    return [load(read({})), load(read({ extends: false }))];
  });

  await record(`encoding in ${name}`, async () => {
    writeFiles({ "config/default.yaml": Buffer.from("label: café\n", "latin1") });
    return [load(read({ encoding: "windows-1252" })), await failure("load", () => load(read({})))];
  });
}

await record("directory", async () => {
  writeFiles({
    "config/default.yaml": "server: { port: 1 }",
    "config/staging.yaml": "server: { port: 2 }",
    "config/production.yaml": "server: { port: 3 }",
    "config/local.yaml": "label: local",
  });
  const options: DirectoryOptions = { environment: "staging" };
  const staging: DirectorySource = directory("config", options);
  const byDefault = load(directory());
  process.env.NODE_ENV = "production";
  return [
    staging.environments(),
    byDefault,
    load(directory()),
    load(staging),
    loadWith({ sources: [staging], environment: "production" }),
    load(directory("missing", { optional: true })),
    await failure("not_found", () => load(directory("missing"))),
  ];
});

await record("discover", async () => {
  writeFiles({
    "project/shop.config.json": '{ "server": { "port": 1 } }',
    "project/.storerc.yaml": "server: { port: 2 }",
    "project/package.json": '{ "shop": { "server": { "port": 3 } } }',
    ".config/shop/config.yaml": "server: { port: 4 }\nlabel: home",
  });
  const variants: DiscoverOptions[] = [
    { cwd: "project" },
    { cwd: "project", alias: "store" },
    { cwd: "project", stopOnFirst: true },
    { paths: ["project/{{name}}.config.*"] },
  ];
  const nowhere = discover("shop", { paths: ["{{name}}.yaml"], required: true });
  const missing = await failure("not_found", () => load(nowhere));
  return [missing, variants.map((options) => load(discover("shop", options)))];
});

await record("dotenv", async () => {
  writeFiles({
    ".env": "BASE=7\nAPP_SERVER_PORT=${BASE}\nAPP_LABEL=\nTITLE=${BASE}th\n",
    "latin.env": Buffer.from("LABEL=café\n", "latin1"),
    "secret.env": "APP_LABEL_FILE=secret.txt\n",
    "secret.txt": "from a file\n",
  });
  const variants: DotenvOptions[] = [
    { prefix: "APP" },
    { prefix: "APP", keepEmpty: true },
    { prefix: "APP", names: { label: "TITLE" } },
    { prefix: "OTHER", names: { label: "TITLE" }, expand: false },
  ];
  return [
    variants.map((options) => load(dotenv(".env", options))),
    load(dotenv("latin.env", { encoding: "windows-1252" })),
    load(dotenv("secret.env", { prefix: "APP" })),
    load(dotenv("missing.env")),
    await failure("not_found", () => load(dotenv("missing.env", { optional: false }))),
  ];
});

await record("name, cwd, env and defaultSources", () => {
  writeFiles({
    "project/shop.yaml": "server: { port: 1 }",
    "project/config/default.yaml": "server: { port: 2 }",
    "project/.env": "SHOP_SERVER_PORT=3",
  });
  const options = { cwd: "project", env: { from: { SHOP_SERVER_PORT: "4" } } };
  return [loadWith({ name: "shop", ...options }), load(...defaultSources("shop", options))];
});

await record("reload and close", async () => {
  writeFiles({ "a.yaml": "server: { port: 1 }" });
  const heard: object[] = [];
  const config = await loadConfig(schema, {
    sources: [file("a.yaml")],
    onError: (error) => heard.push(errorFields(error)),
    onEvent: (event) => heard.push(eventFields(event)),
  });
  config.label.set("stays on top");
  writeFiles({ "a.yaml": "server: { port: 70000 }" });
  const bad = [await reload(config), config.get()];
  writeFiles({ "a.yaml": "server: { port: 2 }\nlabel: below" });
  const good = [await reload(config), config.get()];
  await close(config);
  return { bad, good, heard, closed: await failure("closed", () => reload(config)) };
});

await record("watch", async () => {
  writeFiles({ "a.yaml": "server: { port: 1 }" });
  const config = await loadConfig(schema, { sources: [file("a.yaml")], watch: true });
  const heard: unknown[] = [];
  config.server.port.subscribe((port, before) => heard.push([port, before]));
  writeFiles({ "a.yaml": "server: { port: 22 }" });
  await until("the edit", () => heard.length > 0).finally(() => close(config));
  return heard;
});
