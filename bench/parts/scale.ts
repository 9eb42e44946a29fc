import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratch, node } from "../process.ts";
import { atMost, type Findings, figure, table } from "../report.ts";
import { inRounds, median, ratios } from "../samples.ts";

const ROUNDS = 3;
const SIZES = [1_000, 100_000];
const BY_HAND = "json, by `JSON.parse` and the bare schema";

const FORMATS: Record<string, (keys: string[]) => string> = {
  json: (keys) => `{${keys.map((key) => `"${key}": 1`).join(",\n")}}`,
  jsonc: (keys) => `{${keys.map((key) => `"${key}": 1, // note`).join("\n")}\n}`,
  yaml: (keys) => keys.map((key) => `${key}: 1`).join("\n"),
  toml: (keys) => keys.map((key) => `${key} = 1`).join("\n"),
  env: (keys) => keys.map((key) => `APP_${key}=1`).join("\n"),
};

const OUR_LOAD = `
  import { dotenv, file, loadConfig } from "valiconf/node";
  async function load(path) {
    const source = path.endsWith(".env") ? dotenv(path, { prefix: "APP" }) : file(path);
    return (await loadConfig(schema, { sources: [source] })).get();
  }`;

const BARE_LOAD = `
  import { readFileSync } from "node:fs";
  const load = (path) => schema.parse(JSON.parse(readFileSync(path, "utf8")));`;

const program = (load: string): string => `${load}
  import { z } from "zod";
  const schema = z.record(z.string(), z.number());
  await load(process.argv[1]);
  const [start, before] = [performance.now(), process.resourceUsage().maxRSS];
  const loaded = await load(process.argv[2]);
  const [ms, kB] = [performance.now() - start, process.resourceUsage().maxRSS - before];
  console.log(JSON.stringify({ ms, kB, keys: Object.keys(loaded).length }));
`;

function writeSample(folder: string, format: string, size: number): string {
  const path = join(folder, `${size}.${format}`);
  writeFileSync(path, FORMATS[format](Array.from({ length: size }, (_, index) => `k${index}`)));
  return path;
}

function loadOnce(folder: string, name: string, size: number): { ms: number; kB: number } {
  const format = name === BY_HAND ? "json" : name;
  const output = node(
    "--input-type=module",
    "-e",
    program(name === BY_HAND ? BARE_LOAD : OUR_LOAD),
    // The file of one key loads the parser, which is not what grows.
    writeSample(folder, format, 1),
    writeSample(folder, format, size),
  );
  const { ms, kB, keys } = JSON.parse(output);
  if (keys !== size) throw new Error(`${name} gave ${keys} of ${size} keys`);
  return { ms, kB };
}

export function scale(): Promise<Findings> {
  return inScratch((folder) => {
    const names = [BY_HAND, ...Object.keys(FORMATS)];
    const columns = SIZES.map((size) =>
      inRounds(ROUNDS, names, (name) => loadOnce(folder, name, size)),
    );
    const rows = names.map((name) => [
      name,
      ...columns.map((samples) => {
        const milliseconds = median(samples[name].map(({ ms }) => ms));
        const megabytes = median(samples[name].map(({ kB }) => kB / 1024));
        return `${figure(milliseconds)} ms, ${megabytes.toFixed(0)} MB`;
      }),
    ]);
    const largest = (name: string): number[] => columns[SIZES.length - 1][name].map(({ ms }) => ms);
    const ratio = median(ratios(largest("json"), largest(BY_HAND)));
    return {
      table: table([`Median of ${ROUNDS}`, ...SIZES.map((size) => `${figure(size)} keys`)], rows),
      targets: [
        atMost("Loading 100,000 keys of JSON", 3, "`JSON.parse` and the bare schema", ratio),
      ],
    };
  });
}
