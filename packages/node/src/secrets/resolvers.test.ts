import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { inspect } from "node:util";
import {
  AsyncRequiredError,
  argv,
  ConfigError,
  ConfigLoadError,
  close,
  discover,
  dotenv,
  explain,
  file,
  fileStore,
  http,
  loadConfigSync,
  redact,
  reload,
  values,
} from "@valiconf/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const text = z.string().optional();
const schema = z.object({ a: text, b: text, c: text, d: text, port: z.number().optional() });
const upper = () => vi.fn(async (reference) => reference.toUpperCase());
const load = (box, vault, options = {}) =>
  box.load(schema, { name: "app", resolvers: { vault }, ...options });

test.each([
  ["app.yaml", "a: ${vault:db/main}"],
  ["app.json", '{ "a": "${vault:db/main}" }'],
  ["app.toml", 'a = "${vault:db/main}"'],
  [".apprc", "a=${vault:db/main}"],
  [".env", "APP_A=${vault:db/main}"],
])("an answer in %s is a secret", async (name, content) => {
  const box = sandbox({ [name]: content });
  const config = await load(box, upper());
  expect(config.get()).toEqual({ a: "DB/MAIN" });
  expect(redact(config)).toEqual({ a: "[secret]" });
  expect(inspect([config, explain(config.a), box.events], { depth: 9 })).not.toContain("DB/MAIN");
});

test.each([
  ["x:${vault:p}@${vault:arn:q#r}", "x:P@ARN:Q#R", true],
  ["${UNSET:-${vault:p}}", "P", true],
  ["${INNER}", "INNER", true],
  ["${EMPTY:-${vault:later}}", "LATER", true],
  ["${SET:-${vault:unasked}}", "set", false],
  ["${vault:-fallback}", "fallback", false],
  ["$${vault:unasked}", "${vault:unasked}", false],
])("%s gives %s", async (written, expected, isSecret) => {
  const dotenvText =
    "INNER=${vault:inner}\nEMPTY=${vault:}\nAPP_UNUSED=${x:y}\nOTHER=${vault:unasked}";
  const box = sandbox({ "app.json": { a: written }, ".env": dotenvText }, { SET: "set" });
  const vault = upper();
  const config = await load(box, vault);
  expect(config.a.get()).toBe(expected);
  expect(redact(config.a)).toBe(isSecret ? "[secret]" : expected);
  expect(vault).not.toHaveBeenCalledWith("unasked", expect.anything());
});

test("an answer is converted, and one that the schema refuses is not quoted", async () => {
  const box = sandbox({ "app.yaml": "port: ${vault:port}" });
  expect((await load(box, async () => "80")).port.get()).toBe(80);
  const error = await failure(load(box, async () => "hunter2"));
  expect(error.path).toBe("port");
  expect(inspect([error, box.events], { depth: 9 })).not.toContain("hunter2");
});

test("references in all files are fetched side by side, once a load, and again on reload", async () => {
  const box = sandbox({
    "app.yaml": "extends: base.yaml\na: ${vault:a}${vault:d}",
    "base.yaml": "b: ${vault:b}",
    "config/default.yaml": "c: ${vault:c}${vault:a}",
    ".env": "APP_D=${vault:d}${vault:a}",
  });
  const waiting = [];
  let version = 1;
  // Nothing is answered until all four are asked for.
  const vault = vi.fn(async (reference) => {
    await new Promise((resolve) => {
      if (waiting.push(resolve) === 4) for (const go of waiting.splice(0)) go();
    });
    return reference + version;
  });
  const config = await load(box, vault);
  expect(config.get()).toEqual({ a: "a1d1", b: "b1", c: "c1a1", d: "d1a1" });
  expect(vault).toHaveBeenCalledTimes(4);
  version = 2;
  expect(await reload(config)).toBe(true);
  expect(config.get()).toEqual({ a: "a2d2", b: "b2", c: "c2a2", d: "d2a2" });
  expect(vault).toHaveBeenCalledTimes(8);
});

const refused = Object.assign(new Error("token hunter2"), { code: "ECONNREFUSED" });

test.each([
  [() => Promise.reject(refused), "threw Error ECONNREFUSED"],
  [() => JSON.parse("hunter2"), "threw SyntaxError"],
  [() => Promise.reject("hunter2"), "threw an error"],
  [() => Promise.reject(new ConfigError("load", "log in first")), "log in first"],
  [async () => undefined, "found nothing"],
  [async () => ({ password: "hunter2" }), "must give text"],
  [async () => "hunter2".repeat(99), "maxBytes"],
  [() => new Promise(() => {}), "no answer within 20 ms"],
])("a failure names the reference and its line, and no secret: %#", async (vault, reason) => {
  const box = sandbox({
    "app.yaml": "b: x\na: ${vault:db/main}",
    ".env": "\n\nA=${vault:db/main}",
  });
  for (const [source, line] of [
    [file(box.path("app.yaml")), 2],
    [dotenv(box.path(".env")), 3],
  ]) {
    const options = { name: undefined, sources: [source], resolverTimeout: 20, maxBytes: 100 };
    const error = await failure(load(box, vault, options));
    expect(error).toBeInstanceOf(ConfigLoadError);
    expect(error.origin.line).toBe(line);
    expect(error.message).toContain("cannot resolve ${vault:db/main}: ");
    expect(error.message).toContain(reason);
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
  }
});

test("a running config keeps its last good value, and recovers", async () => {
  const box = sandbox({ "app.yaml": "a: ${vault:a}", ".env": "APP_B=${vault:b}" });
  const vault = upper();
  const config = await load(box, vault);
  for (const failing of ["a", "b"]) {
    vault.mockImplementation(async (name) => (name === failing ? undefined : name.toUpperCase()));
    expect(await reload(config)).toBe(false);
    expect(config.get()).toEqual({ a: "A", b: "B" });
    expect(box.errors.at(-1).message).toContain(`\${vault:${failing}}`);
  }
  vault.mockResolvedValue("new");
  expect(await reload(config)).toBe(true);
  expect(config.get()).toEqual({ a: "new", b: "new" });
});

test("the signal aborts at the timeout and at close", async () => {
  const box = sandbox({ "app.yaml": "a: ${vault:a}" });
  const vault = vi.fn(() => new Promise(() => {}));
  const isAborted = () => vault.mock.lastCall[1].signal.aborted;
  await failure(load(box, vault, { resolverTimeout: 1 }));
  expect(isAborted()).toBe(true);

  const config = await load(box, vault.mockResolvedValueOnce("a"), { resolverTimeout: 1e9 });
  const reloading = reload(config);
  await vi.waitFor(() => expect(vault).toHaveBeenCalledTimes(3));
  expect(isAborted()).toBe(false);
  await close(config);
  expect([isAborted(), await reloading]).toEqual([true, false]);
});

test("an answer is not expanded again", async () => {
  const box = sandbox({ "app.yaml": "a: ${vault:a}\nb: ${APP_C}", ".env": "APP_C=${vault:a}" });
  const answer = "${HOME} $${x} ${vault:b}";
  const vault = vi.fn(async () => answer);
  expect((await load(box, vault)).get()).toEqual({ a: answer, b: answer, c: answer });
  expect(vault).toHaveBeenCalledTimes(1);
});

test("an answer is not saved, even by a write to another item of its array", async () => {
  const box = sandbox({
    "app.json": { a: "${vault:a}", users: [{ key: "${vault:k}" }, { key: "x" }] },
  });
  const users = z.array(z.object({ key: z.string() }));
  const config = await box.load(schema.extend({ users }), {
    sources: [file(box.path("app.json")), fileStore(box.path("saved.json"))],
    resolvers: { vault: async () => "hunter2" },
  });
  expect((await failure(() => config.users[1].key.set("y"))).code).toBe("not_storable");
  expect(existsSync(box.path("saved.json"))).toBe(false);
  config.b.set("b");
  expect(box.read("saved.json")).not.toContain("hunter2");
  expect(readdirSync(box.path()).sort()).toEqual(["app.json", "saved.json"]);
});

test("text from anywhere but a data file or .env calls no resolver", async () => {
  const reference = "${vault:a}";
  const server = createServer((_, response) => response.end(JSON.stringify({ http: reference })));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const box = sandbox({
    "off.json": { off: reference },
    "saved.json": { saved: reference },
    ".env": "QUOTED='${vault:a}'",
  });
  const keys = ["http", "off", "saved", "quoted", "flag", "given"];
  const vault = upper();
  const config = await box.load(Object.fromEntries(keys.map((key) => [key, z.string()])), {
    resolvers: { vault },
    sources: [
      http(`http://127.0.0.1:${server.address().port}`),
      file(box.path("off.json"), { expand: false }),
      dotenv(box.path(".env")),
      argv({ args: ["--flag", reference] }),
      values({ given: reference }),
      fileStore(box.path("saved.json")),
    ],
  });
  expect(Object.values(config.get())).toEqual(keys.map(() => reference));
  expect(vault).not.toHaveBeenCalled();
});

test("saved text is not expanded where discovery finds the store's file", async () => {
  const saved = { a: "${vault:a}", b: "${UNSET_HERE}" };
  const box = sandbox({ "app.json": saved });
  const sources = [discover("app", { cwd: box.path() }), fileStore(box.path("app.json"))];
  const vault = upper();
  expect((await box.load(schema, { sources, resolvers: { vault } })).get()).toEqual(saved);
  expect(vault).not.toHaveBeenCalled();
});

test.each([
  [{ a: "${vault:${HOME}}" }, "cannot hold a variable"],
  [{ a: "${vault:a" }, "never closed"],
  [{ extends: "${vault:a}" }, "extends cannot use a secret"],
])("%j is an error", async (data, reason) => {
  expect((await failure(load(sandbox({ "app.json": data }), upper()))).message).toContain(reason);
});

test("a _FILE variable does not show an answer as its path", async () => {
  const box = sandbox({ ".env": "APP_A_FILE=${vault:a}" });
  const error = await failure(load(box, async () => box.path("hunter2")));
  expect(error.origin.name).toBe("APP_A_FILE");
  expect(inspect(error)).not.toContain("hunter2");
});

test("loadConfigSync takes a resolver only if it answers at once", () => {
  const box = sandbox({ "app.yaml": "a: ${vault:a}" });
  const loadWith = (vault) =>
    loadConfigSync(schema, { sources: [file(box.path("app.yaml"))], resolvers: { vault } });
  expect(loadWith(() => "now").a.get()).toBe("now");
  expect(() => loadWith(() => Promise.reject(refused))).toThrow(AsyncRequiredError);
});

test.each([
  { resolvers: upper() },
  { resolvers: { vault: "text" } },
  { resolvers: { "aws-sm": upper() } },
  { resolverTimeout: 0 },
  { resolverTimeout: Infinity },
])("refuses the options %o", async (options) => {
  expect((await failure(sandbox().load(schema, options))).code).toBe("invalid_option");
});

test("a misspelt resolver is an error, and so is an unknown one", async () => {
  const error = await failure(() => load(sandbox({ "app.yaml": "a: ${valt:db}" }), upper()));
  expect(error.message).toMatch(/app\.yaml:1.*no resolver is named valt: did you mean vault\?/);
  const unknown = await failure(() => load(sandbox({ "app.yaml": "a: ${toString:y}" }), upper()));
  expect(unknown.message).toContain("names no variable and no resolver");
});
