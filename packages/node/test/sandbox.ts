import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { close, loadConfig } from "@valiconf/node";
import { onTestFinished, vi } from "vitest";

/** A folder, a home and an environment that last for one test. */
export function sandbox(files = {}, variables = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "valiconf-")));
  const path = (name = ".") => join(root, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(path(name), isRaw ? content : JSON.stringify(content));
    return path(name);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const environment = {
    HOME: path("home"),
    XDG_CONFIG_HOME: undefined,
    NODE_ENV: undefined,
    ...variables,
  };
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);

  const [events, errors, configs] = [[], [], []];
  onTestFinished(async () => {
    await Promise.all(configs.map(close));
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true, force: true });
  });
  return {
    path,
    write,
    read: (name) => readFileSync(path(name), "utf8"),
    events,
    errors,
    warnings: () => events.filter(({ type }) => type === "warning").map(({ message }) => message),
    /** `loadConfig`, with events and errors collected, and closed after the test. */
    async load(schema, options = {}) {
      const config = await loadConfig(schema, {
        cwd: options.name && !options.sources ? root : undefined,
        onEvent: (event) => events.push(event),
        onError: (error) => errors.push(error),
        ...options,
      });
      configs.push(config);
      return config;
    },
  };
}

/** The error that `work` throws or rejects with. */
export async function failure(work) {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error("Expected a failure");
}
