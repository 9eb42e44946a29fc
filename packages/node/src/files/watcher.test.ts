import { appendFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import {
  ConfigLoadError,
  ConfigNotFoundError,
  explain,
  file,
  reload,
  reset,
  ValidationError,
} from "@valiconf/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

const schema = z.object({ port: z.number().max(65535).default(80), host: z.string().default("h") });
const soon = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

/** Watches the named files, or with none, all that the name "app" stands for. */
async function watching(box, names, options = {}) {
  const sources = names?.map((name) => file(box.path(name), options));
  const where = sources ? { sources } : { name: "app", scripts: true };
  const config = await box.load(schema, { ...where, watch: true });
  const seen = [];
  config.subscribe(({ port, host }) => seen.push(`${host}:${port}`));
  return { config, seen };
}

describe("edits", () => {
  test("only listeners of changed paths are told, and origins follow", async () => {
    const box = sandbox({ "a.yaml": "port: 1\nhost: a" });
    const { config, seen } = await watching(box, ["a.yaml"]);
    const told = [];
    config.host.subscribe(() => told.push("host"));
    config.port.subscribe((port, before) => told.push([port, before]));
    box.write("a.yaml", "host: a\nport: 2");
    await soon(() => seen).toEqual(["a:2"]);
    expect(told).toEqual([[2, 1]]);
    expect(explain(config.port).origin).toMatchObject({ file: box.path("a.yaml"), line: 2 });
    expect(box.events.at(-1)).toMatchObject({
      type: "changed",
      paths: ["port"],
      origin: { line: 2 },
    });
  });

  test("two files edited together are one change", async () => {
    const box = sandbox({ "a.yaml": "port: 1", "b.toml": 'host = "a"' });
    const { seen } = await watching(box, ["a.yaml", "b.toml"]);
    box.write("a.yaml", "port: 2");
    box.write("b.toml", 'host = "b"');
    await soon(() => seen).toEqual(["b:2"]);
  });

  test.each([
    ["an extended file", { "app.yaml": "extends: base/b.json" }, "base/b.json", '{"port":N}'],
    ["a TypeScript config", {}, "app.config.ts", "export default { port: N as number };"],
    ["an ES module", {}, "app.config.mjs", "export default { port: N };"],
    ["a CommonJS module", {}, "app.config.cjs", "module.exports = { port: N };"],
    [".env", {}, ".env", "APP_PORT=N"],
    ["a .env variable that a file expands", { "app.yaml": "port: ${LISTEN}" }, ".env", "LISTEN=N"],
    ["package.json", {}, "package.json", '{"app":{"port":N}}'],
  ])("%s is followed", async (_, others, name, text) => {
    const box = sandbox({ ...others, [name]: text.replace(/\bN\b/, "1") });
    const { seen } = await watching(box);
    box.write(name, text.replace(/\bN\b/, "2"));
    await soon(() => seen).toEqual(["h:2"]);
    box.write(name, text.replace(/\bN\b/, "3"));
    await soon(() => seen).toEqual(["h:2", "h:3"]);
    expect(box.errors).toEqual([]);
  });

  test("a write outlives reloads, until it is reset", async () => {
    const box = sandbox({ "a.yaml": "port: 1" });
    const { config, seen } = await watching(box, ["a.yaml"]);
    config.port.set(9);
    box.write("a.yaml", "port: 2\nhost: b");
    await soon(() => seen).toEqual(["h:9", "b:9"]);
    reset(config.port);
    expect(config.port.get()).toBe(2);
  });
});

describe("files that come and go", () => {
  test.each([
    [".apprc", "port: 2"],
    ["config/local.yaml", "port: 2"],
    ["home/.config/app/config.toml", "port = 2"],
    [".env", "APP_PORT=2"],
  ])("%s appears, goes with its folder, and comes back", async (name, text) => {
    const box = sandbox();
    const { seen } = await watching(box);
    box.write(name, text);
    await soon(() => seen).toEqual(["h:2"]);
    rmSync(box.path(name.split("/")[0]), { recursive: true });
    await soon(() => seen).toEqual(["h:2", "h:80"]);
    box.write(name, text);
    await soon(() => seen).toEqual(["h:2", "h:80", "h:2"]);
    expect(box.errors).toEqual([]);
  });

  test("deleting a required file keeps the config", async () => {
    const box = sandbox({ "a.yaml": "port: 1" });
    const { seen } = await watching(box, ["a.yaml"]);
    rmSync(box.path("a.yaml"));
    await soon(() => box.errors).toEqual([expect.any(ConfigNotFoundError)]);
    box.write("a.yaml", "port: 2");
    await soon(() => seen).toEqual(["h:2"]);
  });

  test("a file that is extended before it exists arrives", async () => {
    const box = sandbox({ "a.yaml": "port: 1" });
    const { seen } = await watching(box, ["a.yaml"]);
    box.write("a.yaml", "extends: later/b.yaml");
    await soon(() => box.errors).toEqual([expect.any(ConfigNotFoundError)]);
    box.write("later/b.yaml", "port: 2");
    await soon(() => seen).toEqual(["h:2"]);
  });

  test("a deletion arrives while another file never rests", async () => {
    const box = sandbox({ "a.yaml": "port: 1", "b.yaml": "host: b" });
    const { config } = await watching(box, ["a.yaml", "b.yaml"], { optional: true });
    const writer = setInterval(() => box.write("b.yaml", `host: b # ${performance.now()}`), 5);
    onTestFinished(() => clearInterval(writer));
    rmSync(box.path("a.yaml"));
    await soon(config.port.get).toBe(80);
  });
});

describe("broken edits", () => {
  test.each([
    ["bad syntax", "host: b\nport: @", ConfigLoadError],
    ["a bad value", "host: b\nport: 70000", ValidationError],
  ])("%s keeps the last good config, and the next edit recovers", async (_, text, type) => {
    const box = sandbox({ "a.yaml": "port: 1" });
    const { config, seen } = await watching(box, ["a.yaml"]);
    const before = config.get();
    box.write("a.yaml", text);
    await soon(() => box.errors).toEqual([expect.any(type)]);
    expect(config.get()).toBe(before);
    expect(box.events.at(-1)).toMatchObject({ type: "rejected", origin: { line: 2 } });
    expect(explain(config.port).origin.line).toBe(1);
    box.write("a.yaml", "port: 2");
    await soon(() => seen).toEqual(["h:2"]);
    expect(box.errors).toHaveLength(1);
  });

  test("a good edit made with a broken one arrives when that is mended", async () => {
    const box = sandbox({ "a.yaml": "port: 1", "b.yaml": "host: a" });
    const { seen } = await watching(box, ["a.yaml", "b.yaml"]);
    box.write("a.yaml", "port: @");
    box.write("b.yaml", "host: b");
    await soon(() => box.errors).toHaveLength(1);
    box.write("a.yaml", "port: 2");
    await soon(() => seen).toEqual(["b:2"]);
  });
});

describe("ways of saving", () => {
  test("three replacements by rename all arrive", async () => {
    const box = sandbox({ "a.yaml": "port: 1" });
    const { config, seen } = await watching(box, ["a.yaml"]);
    for (const port of [2, 3, 4]) {
      renameSync(box.write("a.tmp", `port: ${port}`), box.path("a.yaml"));
      await soon(config.port.get).toBe(port);
    }
    expect(seen).toEqual(["h:2", "h:3", "h:4"]);
  });

  test("a Kubernetes ..data link is followed each time it is repointed", async () => {
    const box = sandbox({ "..1/a.yaml": "port: 1" });
    symlinkSync("..1", box.path("..data"));
    symlinkSync("..data/a.yaml", box.path("a.yaml"));
    const { config } = await watching(box, ["a.yaml"]);
    for (const port of [2, 3, 4]) {
      box.write(`..${port}/a.yaml`, `port: ${port}`);
      symlinkSync(`..${port}`, box.path("..data_tmp"));
      renameSync(box.path("..data_tmp"), box.path("..data"));
      rmSync(box.path(`..${port - 1}`), { recursive: true });
      await soon(config.port.get).toBe(port);
    }
    expect(box.errors).toEqual([]);
  });

  test.each([
    ["that was there", { "app.yaml": "port: 1" }, 3],
    ["that is new", {}, 3],
    ["that takes seconds", { "app.yaml": "port: 1" }, 40],
  ])("no one sees half of a file %s", async (_, files, pauses) => {
    const box = sandbox(files);
    const { seen } = await watching(box);
    const path = box.write("app.yaml", "port: 2\n");
    for (let pause = 0; pause < pauses; pause++) {
      await sleep(70);
      appendFileSync(path, "# more to come\n");
    }
    appendFileSync(path, "host: b\n");
    await soon(() => seen).toEqual(["b:2"]);
  });

  test("no one sees the defaults between a truncation and its write", async () => {
    const box = sandbox({ "a.yaml": "port: 1" });
    const { config, seen } = await watching(box, ["a.yaml"]);
    box.write("a.yaml", "");
    await reload(config);
    await reload(config);
    box.write("a.yaml", "port: 2");
    await soon(() => seen).toEqual(["h:2"]);
  });

  test("a file that stays empty gives the defaults", async () => {
    const box = sandbox({ "a.yaml": "port: 1" });
    const { seen } = await watching(box, ["a.yaml"]);
    box.write("a.yaml", "");
    await soon(() => seen).toEqual(["h:80"]);
  });
});
