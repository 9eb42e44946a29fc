import { execFile } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../scripts/manifest.ts";
import { sandbox } from "../../node/test/sandbox.ts";

export const BIN = join(root, "dist/cli.js");

/** One schema in three libraries. */
export const SCHEMAS = {
  zod: `import { z } from "zod";
    const schema = z.object({
      server: z.object({ port: z.number().int().min(1).max(65535).default(80).describe("Where to listen") }),
      level: z.enum(["debug", "info"]),
      db: z.object({ url: z.string(), password: z.string().min(8) }),
      hosts: z.array(z.string()).optional(),
    });`,
  valibot: `import * as v from "valibot";
    const port = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(65535), v.description("Where to listen"));
    const schema = v.object({
      server: v.object({ port: v.optional(port, 80) }),
      level: v.picklist(["debug", "info"]),
      db: v.object({ url: v.string(), password: v.pipe(v.string(), v.minLength(8)) }),
      hosts: v.optional(v.array(v.string())),
    });`,
  arktype: `import { type } from "arktype";
    const schema = type({
      server: { port: type("1 <= number.integer <= 65535").describe("Where to listen").default(80) },
      level: "'debug' | 'info'",
      db: { url: "string", password: "string >= 8" },
      "hosts?": "string[]",
    });`,
};

export const FILES = {
  "config/default.yaml": "level: info\ndb:\n  url: local\n  password: hunter2-base\n",
  "config/staging.yaml": "server:\n  port: 8080\n",
  "config/production.json": '{ "level": "debug", "db": { "password": "hunter2-live" } }',
};

export function configFile(schema, sources = 'defaultSources("app")') {
  return `import { argv, defaultSources, env, fileStore } from "valiconf/node";
    ${schema}
    export default { schema, secrets: ["db.password"], sources: ${sources} };`;
}

/** A user's project that has valiconf and the schema libraries installed. */
export function project(files) {
  const box = sandbox(files);
  mkdirSync(box.path("node_modules"));
  symlinkSync(root, box.path("node_modules/valiconf"));
  for (const name of Object.keys(SCHEMAS))
    symlinkSync(join(root, "node_modules", name), box.path(`node_modules/${name}`));
  const valiconf = (args, variables = {}) =>
    new Promise((resolve) => {
      const options = {
        cwd: box.path(),
        env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...variables },
      };
      const words = Array.isArray(args) ? args : args.split(" ");
      execFile(process.execPath, [BIN, ...words], options, (error, out, err) =>
        resolve({ code: error?.code ?? 0, out, err }),
      );
    });
  return {
    ...box,
    valiconf,
    json: async (line) => JSON.parse((await valiconf(`${line} --json`)).out),
  };
}
