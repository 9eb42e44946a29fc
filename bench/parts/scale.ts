import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratch, node } from "../process.ts";
import { type Findings, figure, table } from "../report.ts";

const SIZES = [1_000, 10_000, 100_000];

const FORMATS: Record<string, (keys: string[]) => string> = {
  json: (keys) => `{${keys.map((key) => `"${key}": 1`).join(",\n")}}`,
  jsonc: (keys) => `{${keys.map((key) => `"${key}": 1, // note`).join("\n")}\n}`,
  yaml: (keys) => keys.map((key) => `${key}: 1`).join("\n"),
  toml: (keys) => keys.map((key) => `${key} = 1`).join("\n"),
  env: (keys) => keys.map((key) => `APP_${key}=1`).join("\n"),
};

const PROGRAM = `
  import { dotenv, file, loadConfig } from "valiconf/node";
  import { z } from "zod";
  const load = (path) =>
    loadConfig(z.record(z.string(), z.number()), {
      sources: [path.endsWith(".env") ? dotenv(path, { prefix: "APP" }) : file(path)],
    });
  await load(process.argv[1]);
  const [start, before] = [performance.now(), process.resourceUsage().maxRSS];
  const config = await load(process.argv[2]);
  const [ms, kB] = [performance.now() - start, process.resourceUsage().maxRSS - before];
  console.log(JSON.stringify({ ms, kB, keys: Object.keys(config.get()).length }));
`;

export function scale(): Promise<Findings> {
  return inScratch((folder) => {
    const rows = Object.entries(FORMATS).map(([format, write]) => {
      const sample = (size: number): string => {
        const path = join(folder, `${size}.${format}`);
        writeFileSync(path, write(Array.from({ length: size }, (_, index) => `k${index}`)));
        return path;
      };
      const cells = SIZES.map((size) => {
        // The file of one key loads the parser, which is not what grows.
        const output = node(
          "--max-old-space-size=256",
          "--input-type=module",
          "-e",
          PROGRAM,
          sample(1),
          sample(size),
        );
        const { ms, kB, keys } = JSON.parse(output);
        if (keys !== size) throw new Error(`${format} gave ${keys} of ${size} keys`);
        return `${figure(ms)} ms, ${(kB / 1024).toFixed(0)} MB`;
      });
      return [format, ...cells];
    });
    return {
      table: table(["Format", ...SIZES.map((size) => `${figure(size)} keys`)], rows),
      targets: [],
    };
  });
}
