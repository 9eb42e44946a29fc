import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run } from "../../scripts/run.ts";
import { COMPILER_OPTIONS, tsc } from "./app.ts";
import { type Tool, withTool } from "./tool.ts";

interface Runtime extends Tool {
  args?: string[];
  /** Its own SQLite driver, and where TypeScript finds that driver's types. */
  sqlite?: { module: string; name: string; types: string };
}

/** Runs the runtime's command, and gives its output. */
type Start = (args: string[], cwd: string, env?: Record<string, string>) => string;

const NODE_SQLITE = { module: "node:sqlite", name: "DatabaseSync", types: "node" };
const BUN_SQLITE = { module: "bun:sqlite", name: "Database", types: "bun" };

const RUNTIMES: Runtime[] = [
  { name: "node", version: "20.19.0" },
  { name: "node", version: "22.23.3", sqlite: NODE_SQLITE, plugins: ["@types/node@22.20.8"] },
  { name: "node", version: "24.21.0", sqlite: NODE_SQLITE, plugins: ["@types/node@24.19.5"] },
  {
    name: "bun",
    version: "1.5.0",
    args: ["--no-install"],
    sqlite: BUN_SQLITE,
    plugins: ["@types/bun@1.4.5"],
  },
  { name: "deno", version: "2.9.6", args: ["run", "--allow-all", "--cached-only"] },
];

export function checkRuntimes(app: string): void {
  const failures: string[] = [];
  for (const runtime of RUNTIMES) {
    const { name, version, args = [] } = runtime;
    withTool(runtime, (command, folder) => {
      // Bun and Deno would otherwise keep their caches in the home folder.
      const env = { DENO_DIR: join(folder, "cache"), BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" };
      try {
        for (const file of ["all-jobs.mjs", "all-jobs.cjs"]) {
          const cwd = mkdtempSync(join(app, "run-"));
          const output = run(command, [...args, join(app, file)], cwd, env);
          assert.equal(output.trim(), `passed on ${name} ${version}`);
        }
        const start: Start = (words, cwd, more) => run(command, words, cwd, { ...env, ...more });
        checkEnvFile(runtime, start, app);
        checkSqlite(runtime, start, app, folder);
        if (name === "bun") checkBunBuild(start, app);
        if (name === "deno") checkPermissions(start, app);
        console.log(`On ${name} ${version}: the store, YAML, a .ts config, saving and .env work.`);
      } catch (error) {
        failures.push(`${name} ${version}: ${(error as Error).message}`);
      }
    });
  }
  if (failures.length > 0) throw new Error(failures.join("\n"));
}

/** The runtime copies .env into the environment first. Bun mangles a `$` even in single quotes. */
function checkEnvFile({ name, args = [] }: Runtime, start: Start, app: string): void {
  const cwd = mkdtempSync(join(app, "run-"));
  writeFileSync(join(cwd, ".env"), "SHOP_TOKEN=${vault:db/main}\nSHOP_PASSWORD='pa$word-1'\n");
  const flags = name === "bun" ? [] : ["--env-file=.env"];
  const output = start([...args, ...flags, join(app, "host-reads-env.mjs")], cwd);
  const { token, password, warnings } = JSON.parse(output);
  assert.equal(token, "from db/main");
  assert.equal(password, "pa$word-1");
  assert.deepEqual(warnings, []);
}

function checkSqlite(
  { sqlite, args = [] }: Runtime,
  start: Start,
  app: string,
  tools: string,
): void {
  if (!sqlite) return;
  const { module, name, types } = sqlite;
  const cwd = mkdtempSync(join(app, "run-"));
  assert.equal(start([...args, join(app, "sqlite.mjs"), module, name], cwd).trim(), "passed");

  const program = `import { ${name} } from "${module}";
    import { sqliteStore } from "valiconf/sql";
    sqliteStore(new ${name}("app.db"));
    // @ts-expect-error
    sqliteStore({});`;
  const typeRoots = [join(tools, "node_modules/@types")];
  // A runtime's own declarations need not compile with our TypeScript.
  const compilerOptions = { ...COMPILER_OPTIONS, types: [types], typeRoots, skipLibCheck: true };
  writeFileSync(join(cwd, "types.mts"), program);
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  tsc(cwd, "--noEmit");
  console.log(`With ${module}: sqliteStore works, and accepts its type.`);
}

function checkBunBuild(start: Start, app: string): void {
  const cwd = mkdtempSync(join(app, "run-"));
  mkdirSync(join(cwd, "config"));
  for (const stage of ["development", "production"]) {
    writeFileSync(join(cwd, `config/${stage}.json`), JSON.stringify({ stage }));
  }
  const build = ["build", join(app, "environment.mjs"), "--target=bun", "--minify", "--outdir=out"];
  start(build, cwd, { NODE_ENV: "development" });
  const output = start(["--no-install", "out/environment.js"], cwd, { NODE_ENV: "production" });
  assert.equal(output.trim(), "production");
}

function checkPermissions(start: Start, app: string): void {
  const flags = ["--cached-only", "--no-prompt", "--allow-env=A,B", `--allow-read=${app}`];
  const args = ["run", ...flags, join(app, "few-permissions.mjs"), dirname(app)];
  assert.deepEqual(JSON.parse(start(args, app, { A: "one" })), { a: "one", b: 0, warnings: [] });
}
