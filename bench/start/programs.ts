// Each program loads 100 settings, and prints one from the YAML file, one from .env and one from a
// variable. On a second line it prints the milliseconds since it began to import its loader.

/** Declares `keyed`, which makes one level of the grid of 100 leaves. */
const KEYED =
  "const keyed = (prefix, make) => Object.fromEntries(Array.from({ length: 10 }, (_, i) => [prefix + i, make()]));";

const ZOD = `import { z } from "zod"; ${KEYED}
  const schema = z.object(keyed("g", () => z.object(keyed("k", () => z.number().int()))));`;

const VALIBOT = `import * as v from "valibot"; ${KEYED}
  const schema = v.object(keyed("g", () => v.object(keyed("k", () => v.pipe(v.number(), v.integer())))));`;

const ZOD_VARIABLES = `import { z } from "zod";
  const names = Array.from({ length: 100 }, (_, i) => "APP_G" + Math.floor(i / 10) + "_K" + (i % 10));
  const server = Object.fromEntries(names.map((name) => [name, z.coerce.number().int()]));`;

/** `load` is the part that is timed from inside. It declares `values`. */
const program = (schema: string, load: string): string => `${schema}
  const start = performance.now();
  ${load}
  const milliseconds = performance.now() - start;
  console.log(values.join(" ") + "\\n" + milliseconds);`;

const VALICONF = `
  const { loadConfig } = await import("valiconf/node");
  const config = await loadConfig(schema, { name: "app" });
  const values = [config.g0.k0.get(), config.g1.k1.get(), config.g3.k3.get()];`;

const readDotenv = (file: string): string => `
  const { readFileSync } = await import("node:fs");
  const { default: dotenv } = await import("dotenv");
  dotenv.populate(process.env, dotenv.parse(readFileSync("${file}")));`;

const BY_HAND = `${readDotenv(".env")}
  const { load } = await import("js-yaml");
  const data = load(readFileSync("config/default.yaml", "utf8"));
  data.g1.k1 = Number(process.env.APP_G1_K1);
  data.g3.k3 = Number(process.env.APP_G3_K3);
  const config = schema.parse(data);
  const values = [config.g0.k0, config.g1.k1, config.g3.k3];`;

const CONVICT = `${readDotenv(".env")}
  const { default: convict } = await import("convict");
  const { load } = await import("js-yaml");
  convict.addParser({ extension: "yaml", parse: load });
  const schema = keyed("g", () => keyed("k", () => ({ format: "int", default: null })));
  schema.g1.k1.env = "APP_G1_K1";
  schema.g3.k3.env = "APP_G3_K3";
  const config = convict(schema).loadFile("config/default.yaml").validate({ allowed: "strict" });
  const values = [config.get("g0.k0"), config.get("g1.k1"), config.get("g3.k3")];`;

const NODE_CONFIG = `${readDotenv(".env")}
  const { default: config } = await import("config");
  const values = [config.get("g0.k0"), config.get("g1.k1"), config.get("g3.k3")];`;

/** c12 does not map variables to keys, so its program does. */
const C12 = `
  const { loadConfig, setupDotenv } = await import("c12");
  await setupDotenv({ cwd: process.cwd() });
  const { APP_G1_K1, APP_G3_K3 } = process.env;
  const overrides = { g1: { k1: Number(APP_G1_K1) }, g3: { k3: Number(APP_G3_K3) } };
  const { config } = await loadConfig({ configFile: "config/default.yaml", overrides });
  const values = [config.g0.k0, config.g1.k1, config.g3.k3];`;

const T3_ENV = `${readDotenv("all.env")}
  const { createEnv } = await import("@t3-oss/env-core");
  const config = createEnv({ server, runtimeEnv: process.env });
  const values = [config.APP_G0_K0, config.APP_G1_K1, config.APP_G3_K3];`;

const VARLOCK = `
  await import("varlock/auto-load");
  const { ENV } = await import("varlock/env");
  const values = [ENV.APP_G0_K0, ENV.APP_G1_K1, ENV.APP_G3_K3];`;

export const PROGRAMS = {
  "valiconf with Zod": program(ZOD, VALICONF),
  "valiconf with Valibot": program(VALIBOT, VALICONF),
  "By hand with Zod": program(ZOD, BY_HAND),
  convict: program(KEYED, CONVICT),
  "node-config": program("", NODE_CONFIG),
  c12: program("", C12),
  "t3-env with Zod": program(ZOD_VARIABLES, T3_ENV),
  varlock: program("", VARLOCK),
};

export type ProgramName = keyof typeof PROGRAMS;
