import {
  ConfigLoadError,
  close,
  defineConfig,
  explain,
  loadConfigSync,
  reload,
  ValidationError,
} from "@valiconf/node";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "./sandbox.ts";

const schema = z.object({ port: z.number().max(65535).default(80), host: z.string().default("h") });
const soon = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

/** A source that the test drives by hand. */
function remote(data) {
  const source = {
    name: "remote",
    data,
    stop: vi.fn(),
    load: vi.fn(async () => ({ data: source.data })),
    watch(changed, context) {
      Object.assign(source, { changed, context });
      return source.stop;
    },
  };
  return source;
}

describe("reload", () => {
  test("reads files, variables and mounted secrets again, as one change", async () => {
    const box = sandbox({ "app.yaml": "port: 1", host: "a\n" });
    vi.stubEnv("APP_HOST_FILE", box.path("host"));
    const config = await box.load(schema, { name: "app" });
    const seen = [];
    config.subscribe((value) => seen.push(value));
    vi.stubEnv("APP_PORT", "2");
    box.write("host", "b\n");
    expect(await reload(config)).toBe(true);
    expect(await reload(config)).toBe(true);
    expect(seen).toEqual([{ port: 2, host: "b" }]);
  });

  test("a bad one gives false and tells onError, and writes still work", async () => {
    const box = sandbox({ "app.yaml": "port: 1" });
    const config = await box.load(schema, { name: "app" });
    box.write("app.yaml", "port: 70000");
    expect(await reload(config)).toBe(false);
    expect(box.errors).toEqual([expect.any(ValidationError)]);
    expect(box.events.at(-1)).toMatchObject({ type: "rejected", paths: ["port"] });
    config.host.set("b");
    expect(config.get()).toEqual({ port: 1, host: "b" });
  });

  test("a write made while a source is being read is kept", async () => {
    const source = remote({ port: 1 });
    const config = await sandbox().load(schema, { sources: [source] });
    source.load.mockImplementation(async () => {
      config.host.set("b");
      return { data: { port: 2, host: "a" } };
    });
    await reload(config);
    expect(config.get()).toEqual({ port: 2, host: "b" });
  });

  test("works on a config loaded synchronously, and on one with no sources", async () => {
    const box = sandbox({ "app.yaml": "port: 1" });
    const config = loadConfigSync(schema, { name: "app", cwd: box.path() });
    box.write("app.yaml", "port: 2");
    await reload(config);
    expect(config.port.get()).toBe(2);
    expect(await reload(defineConfig(schema))).toBe(true);
  });

  test("events hold no secret, and a warning is not repeated", async () => {
    const box = sandbox({ "app.yaml": "host: hunter2\nthreads: 1" });
    const config = await box.load(schema, { name: "app", secrets: ["host"] });
    box.write("app.yaml", "host: hunter3\nthreads: 1");
    await reload(config);
    box.write("app.yaml", "host: [hunter4]\nthreads: 1");
    await reload(config);
    const types = box.events.map(({ type }) => type).filter((type) => type !== "loaded");
    expect(types).toEqual(["warning", "changed", "rejected"]);
    expect(JSON.stringify([box.events, box.errors.map(String)])).not.toContain("hunter");
  });
});

describe("a custom source", () => {
  test("gives layers, texts and places", async () => {
    const load = () => [
      { data: { port: 1, host: "a" }, origin: ([key]) => ({ name: `row ${key}` }) },
      { texts: [{ name: ["PORT"], text: "2", origin: { name: "PORT" } }] },
    ];
    const config = await sandbox().load(schema, { sources: [{ name: "db", load }] });
    expect(explain(config.port)).toEqual({
      value: 2,
      origin: { source: "db", name: "PORT" },
      overridden: expect.arrayContaining([
        { value: 1, origin: { source: "db", name: "row port" } },
      ]),
    });
  });

  test("is watched only when asked", async () => {
    const source = remote({});
    await sandbox().load(schema, { sources: [source] });
    expect(source.changed).toBeUndefined();
  });

  test("is loaded once for a burst of changes, and not for pushed content", async () => {
    const [source, other] = [remote({ port: 1 }), remote({})];
    const config = await sandbox().load(schema, { sources: [source, other], watch: true });
    source.data = { port: 2 };
    source.changed();
    source.changed();
    await soon(config.port.get).toBe(2);
    source.changed({ data: { port: 3 } });
    await soon(config.port.get).toBe(3);
    expect([source.load.mock.calls.length, other.load.mock.calls.length]).toEqual([2, 1]);
  });

  test("pushed content does not win over a change that came after it", async () => {
    const source = remote({ port: 1 });
    const config = await sandbox().load(schema, { sources: [source], watch: true });
    const seen = [];
    config.port.subscribe((port) => seen.push(port));
    source.changed();
    source.changed({ data: { port: 2 } });
    source.data = { port: 3 };
    source.changed();
    await soon(() => seen.slice(-2)).toEqual([2, 3]);
  });

  test.each(["load", "watch"])(
    "a throw in %s is a typed error that leaves nothing open",
    async (method) => {
      const [good, cause] = [remote({}), new Error("down")];
      const bad = {
        ...remote({}),
        name: "bad",
        [method]: () => {
          throw cause;
        },
      };
      const error = await failure(sandbox().load(schema, { sources: [good, bad], watch: true }));
      expect(error).toBeInstanceOf(ConfigLoadError);
      expect(error).toMatchObject({ cause, origin: { source: "bad" } });
      expect(good.load.mock.calls[0][0].signal.aborted).toBe(true);
      expect(good.stop).toHaveBeenCalledTimes(method === "watch" ? 1 : 0);
    },
  );
});

describe("close", () => {
  test("stops each source once, reports one that fails, and leaves the config readable", async () => {
    const [box, bad, good] = [sandbox(), remote({}), remote({ port: 1 })];
    bad.stop.mockRejectedValue(new Error("stuck"));
    const config = await box.load(schema, { sources: [bad, good], watch: true });
    await close(config);
    await close(config);
    expect(good.stop).toHaveBeenCalledOnce();
    expect(box.errors).toEqual([new Error("stuck")]);
    expect(config.port.get()).toBe(1);
    expect(await failure(reload(config))).toMatchObject({ code: "closed" });
  });

  test("drops a reload that is under way, without an event", async () => {
    const [box, source] = [sandbox(), remote({ port: 1 })];
    const config = await box.load(schema, { sources: [source] });
    box.events.length = 0;
    source.load.mockImplementation(() => close(config).then(() => ({ data: { port: 2 } })));
    expect(await reload(config)).toBe(false);
    expect([config.port.get(), box.events, box.errors]).toEqual([1, [], []]);
  });
});
