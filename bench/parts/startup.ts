import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zeros } from "../grid.ts";
import { inScratch, median } from "../process.ts";
import { atMost, type Findings, figure, table } from "../report.ts";

const keyed =
  "const keyed = (prefix, make) => Object.fromEntries(Array.from({ length: 10 }, (_, i) => [prefix + i, make()]));";
const SCHEMAS = {
  Zod: `import { z } from "zod"; ${keyed}
    const schema = z.object(keyed("g", () => z.object(keyed("k", () => z.number().int()))));
    const parse = (data) => schema.parse(data);`,
  Valibot: `import * as v from "valibot"; ${keyed}
    const schema = v.object(keyed("g", () => v.object(keyed("k", () => v.pipe(v.number(), v.integer())))));
    const parse = (data) => v.parse(schema, data);`,
};

/** Each prints `g3.k3`, which the file sets to 0 and the environment to 7. */
const PROGRAMS: Record<string, string> = {
  "bare Node": "console.log(7);",
  ...Object.fromEntries(
    Object.entries(SCHEMAS).flatMap(([library, schema]) => [
      [
        `${library}, by hand`,
        `import { readFileSync } from "node:fs"; ${schema}
        const data = JSON.parse(readFileSync("config/default.json", "utf8"));
        data.g3.k3 = Number(process.env.APP_G3_K3);
        console.log(parse(data).g3.k3);`,
      ],
      [
        `${library}, valiconf`,
        `import { env, file, loadConfig } from "../../dist/node.js"; ${schema}
        const config = await loadConfig(schema, { sources: [file("config/default.json"), env({ prefix: "APP" })] });
        console.log(config.g3.k3.get());`,
      ],
    ]),
  ),
  convict: `import convict from "convict"; ${keyed}
    const schema = keyed("g", () => keyed("k", () => ({ format: "int", default: 0 })));
    schema.g3.k3.env = "APP_G3_K3";
    console.log(convict(schema).loadFile("config/default.json").validate().get("g3.k3"));`,
  "node-config": 'import config from "config"; console.log(config.get("g3.k3"));',
  c12: `import { loadConfig } from "c12";
    const overrides = { g3: { k3: Number(process.env.APP_G3_K3) } };
    console.log((await loadConfig({ configFile: "config/default.json", overrides })).config.g3.k3);`,
};

export function startup(): Promise<Findings> {
  return inScratch((cwd) => {
    mkdirSync(join(cwd, "config"));
    writeFileSync(join(cwd, "config/default.json"), JSON.stringify(zeros(100), null, 2));
    const env = { ...process.env, APP_G3_K3: "7", NODE_CONFIG: '{"g3":{"k3":7}}' };
    const programs = Object.entries(PROGRAMS).map(([name, code], index) => {
      writeFileSync(join(cwd, `${index}.mjs`), code);
      return { name, file: `${index}.mjs`, times: [] as number[] };
    });
    for (let round = 0; round < 41; round++) {
      for (const { name, file, times } of programs) {
        const start = performance.now();
        const output = execFileSync(process.execPath, [file], { cwd, env, encoding: "utf8" });
        times.push(performance.now() - start);
        if (output !== "7\n") throw new Error(`${name} printed ${output}`);
      }
    }
    const ms = Object.fromEntries(programs.map(({ name, times }) => [name, median(times)]));
    return {
      table: table(
        ["Process", "Milliseconds"],
        programs.map(({ name }) => [name, figure(ms[name])]),
      ),
      targets: Object.keys(SCHEMAS).map((library) =>
        atMost(
          `Start a process, ${library}`,
          1.1,
          "by hand",
          ms[`${library}, valiconf`] / ms[`${library}, by hand`],
        ),
      ),
    };
  });
}
