// valiconf generate. Its text may be reworded, so what is compared is what the text means.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { fromJsonSchema } from "valiconf/json-schema";
import { BIN, report, valiconf } from "../app/command.ts";
import { writeFiles } from "../app/files.ts";
import { record } from "../app/record.ts";
import { until } from "../app/until.ts";

const PROJECT = {
  "valiconf.config.mjs": `
    import { z } from "zod";
    export default {
      name: "shop",
      schema: z.object({
        port: z.number().max(65535).default(3000).describe("Where to listen"),
        url: z.string(),
      }),
    };
  `,
  "config/default.yaml": "port: 80\n",
  "config/staging.yaml": "port: 81\nurl: a\n",
};

const SAMPLES = [{}, { port: 80 }, { port: 70000 }, { port: "${PORT}" }, { port: 1, url: 2 }];

interface Validator {
  "~standard": { validate(value: unknown): unknown };
}

async function acceptedSamples(schema: Validator): Promise<boolean[]> {
  const verdicts = await Promise.all(SAMPLES.map((sample) => schema["~standard"].validate(sample)));
  return verdicts.map((verdict) => !(verdict as { issues?: unknown }).issues);
}

function read(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

await record("json-schema", async () => {
  writeFiles(PROJECT);
  const { status, stdout } = valiconf("generate json-schema");
  const schema = JSON.parse(stdout);
  return [status, schema.$schema, await acceptedSamples(fromJsonSchema(schema))];
});

await record("env", () => {
  writeFiles(PROJECT);
  const { status, json } = report("generate env");
  return [status, json.ok, String(json.text).match(/^(# ?)?SHOP_\w+=.*/gm)];
});

await record("docs, --out and --check", () => {
  writeFiles(PROJECT);
  return [
    report("generate docs --out CONFIG.md --check"),
    report("generate docs --out CONFIG.md"),
    report("generate docs -o CONFIG.md --check"),
    read("CONFIG.md").match(/`[^`]+`|Where to listen/g),
  ];
});

for (const library of ["zod", "valibot", "arktype"]) {
  await record(`types --schema ${library}`, async () => {
    writeFiles(PROJECT);
    const { status, stdout } = valiconf(`generate types config --schema ${library}`);
    // Only the schema itself is JavaScript.
    writeFiles({ "schema.mjs": stdout.replace(/^export type .*/gm, "") });
    const { schema } = await import(pathToFileURL("schema.mjs").href);
    return [status, await acceptedSamples(schema)];
  });
}

await record("types --watch", async () => {
  writeFiles(PROJECT);
  const args = "generate types --out types.d.ts --watch".split(" ");
  const child = spawn(BIN, args, { stdio: "ignore" });
  try {
    await until("the first types", () => read("types.d.ts").includes("url"));
    writeFiles({ "config/default.yaml": "port: 80\nadded: true\n" });
    await until("the new key", () => read("types.d.ts").includes("added"));
    const code = read("types.d.ts").replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "");
    return code.match(/\w+|\S/g);
  } finally {
    child.kill();
  }
});
