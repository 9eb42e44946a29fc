import { stringify } from "yaml";
import { zeros } from "../grid.ts";
import { KEYED, SCHEMAS, timePrograms } from "../programs.ts";
import { type Findings, table, withSpread } from "../report.ts";

const ROUNDS = 15;
const DOTENV = "APP_G1_K1=5\nAPP_G3_K3=6\n";

const readDotenv = (file: string): string => `
  import { readFileSync } from "node:fs";
  import dotenv from "dotenv";
  dotenv.populate(process.env, dotenv.parse(readFileSync("${file}")));`;

const ours = (schema: string): string => `${schema}
  import { dotenv, env, file, loadConfig } from "../../dist/node.js";
  const prefix = "APP";
  const sources = [file("config/default.yaml"), dotenv(".env", { prefix }), env({ prefix })];
  const config = await loadConfig(schema, { sources });
  console.log(config.g0.k0.get(), config.g1.k1.get(), config.g3.k3.get());`;

/** Each prints a number from the YAML file, one from .env and one from the environment. */
const PROGRAMS = {
  "Node, loading nothing": "console.log(0, 5, 7);",
  "valiconf with Zod": ours(SCHEMAS.Zod),
  "valiconf with Valibot": ours(SCHEMAS.Valibot),
  "By hand: js-yaml, dotenv and Zod": `${SCHEMAS.Zod} ${readDotenv(".env")}
    import { load } from "js-yaml";
    const data = load(readFileSync("config/default.yaml", "utf8"));
    data.g1.k1 = Number(process.env.APP_G1_K1);
    data.g3.k3 = Number(process.env.APP_G3_K3);
    const config = parse(data);
    console.log(config.g0.k0, config.g1.k1, config.g3.k3);`,
  "convict, with js-yaml and dotenv": `${KEYED} ${readDotenv(".env")}
    import convict from "convict";
    import { load } from "js-yaml";
    convict.addParser({ extension: "yaml", parse: load });
    const schema = keyed("g", () => keyed("k", () => ({ format: "int", default: null })));
    schema.g1.k1.env = "APP_G1_K1";
    schema.g3.k3.env = "APP_G3_K3";
    const config = convict(schema).loadFile("config/default.yaml").validate({ allowed: "strict" });
    console.log(config.get("g0.k0"), config.get("g1.k1"), config.get("g3.k3"));`,
  "node-config with dotenv, not validated": `${readDotenv(".env")}
    const { default: config } = await import("config");
    console.log(config.get("g0.k0"), config.get("g1.k1"), config.get("g3.k3"));`,
  "c12, not validated": `
    import { loadConfig, setupDotenv } from "c12";
    await setupDotenv({ cwd: process.cwd() });
    const { APP_G1_K1, APP_G3_K3 } = process.env;
    const overrides = { g1: { k1: Number(APP_G1_K1) }, g3: { k3: Number(APP_G3_K3) } };
    const { config } = await loadConfig({ configFile: "config/default.yaml", overrides });
    console.log(config.g0.k0, config.g1.k1, config.g3.k3);`,
  "t3-env with Zod and dotenv, no YAML": `${readDotenv("all.env")}
    import { createEnv } from "@t3-oss/env-core";
    import { z } from "zod";
    const names = Array.from({ length: 100 }, (_, i) => "APP_G" + Math.floor(i / 10) + "_K" + (i % 10));
    const server = Object.fromEntries(names.map((name) => [name, z.coerce.number().int()]));
    const config = createEnv({ server, runtimeEnv: process.env });
    console.log(config.APP_G0_K0, config.APP_G1_K1, config.APP_G3_K3);`,
  "varlock, no YAML": `
    import "varlock/auto-load";
    import { ENV } from "varlock/env";
    console.log(ENV.APP_G0_K0, ENV.APP_G1_K1, ENV.APP_G3_K3);`,
};

/** Every setting as a variable, for a peer that reads nothing else. */
function variableLines(): string[] {
  return Object.entries(zeros(100)).flatMap(([group, leaves]) =>
    Object.entries(leaves).map(([key, value]) => `APP_${group}_${key}=${value}\n`.toUpperCase()),
  );
}

export async function start(): Promise<Findings> {
  const variable = (name: string) => ({ __name: name, __format: "number" });
  const samples = await timePrograms(ROUNDS, PROGRAMS, {
    files: {
      "config/default.yaml": stringify(zeros(100)),
      "config/custom-environment-variables.json": JSON.stringify({
        g1: { k1: variable("APP_G1_K1") },
        g3: { k3: variable("APP_G3_K3") },
      }),
      ".env": DOTENV,
      // Of two lines with one name, dotenv takes the last.
      "all.env": [...variableLines(), DOTENV].join(""),
      ".env.schema": variableLines()
        .map((line) => `# @type=number @required @sensitive=false\n${line}`)
        .join(""),
    },
    variables: { APP_G3_K3: "7", VARLOCK_TELEMETRY_DISABLED: "1", DO_NOT_TRACK: "1" },
    output: "0 5 7",
  });
  return {
    table: table(
      ["100 settings from YAML, .env and a variable", `Milliseconds, median of ${ROUNDS}`],
      Object.entries(samples).map(([name, times]) => [name, withSpread(times)]),
    ),
    targets: [],
  };
}
