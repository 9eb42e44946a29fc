// What differs on Windows. It writes its files in the working directory, which starts empty.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { fromJsonSchema } from "valiconf/json-schema";
import { close, env, explain, fileStore, loadConfig, loadConfigSync, update } from "valiconf/node";

const WRITERS = 4;
const WRITES = 25;

const number = { type: "number", default: 0 } as const;
const schema = fromJsonSchema<{ p: number; q: number; r: number }>({
  type: "object",
  properties: { p: number, q: number, r: number },
});

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function until(what: string, isDone: () => boolean): Promise<void> {
  for (let tries = 0; !isDone(); tries++) {
    assert(tries < 1200, `Gave up waiting for ${what}`);
    await setTimeout(50);
  }
}

async function discoverAndWatch(): Promise<void> {
  process.env.USERPROFILE = resolve("home");
  delete process.env.XDG_CONFIG_HOME;
  write("home/.config/shop/config.toml", "p = 1\r\nq = 1\r\nr = 1\r\n");
  write("repo/.git/HEAD", "");
  write("repo/Shop.Config.YAML", "q: 2\r\nr: 2\r\n");
  write("repo/web/shop.config.ts", 'export { r } from "@/r.mjs";');
  write("repo/web/tsconfig.json", '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
  write("repo/web/src/r.mjs", "export const r = 3;");
  write("repo/web/package.json", '{ "bin": "shop.js" }');
  write("repo/web/shop.js", 'throw new Error("the program ran"); module.exports = {};');

  const options = { name: "shop", cwd: "repo\\web", searchUp: true, scripts: true, watch: true };
  const config = await loadConfig(schema, options);
  assert.deepEqual(config.get(), { p: 1, q: 2, r: 3 });
  assert.equal(explain(config.q).origin?.file, resolve("repo/Shop.Config.YAML"));

  write("repo/web/src/r.mjs", "export const r = 4;");
  await until("an edited import", () => config.r.get() === 4);
  write("repo/next", "q: 5\r\n");
  renameSync("repo/next", "repo/Shop.Config.YAML");
  await until("a file replaced by rename", () => config.q.get() === 5);
  write("repo/web/.shoprc", '{ "p": 6 }');
  await until("a new file", () => config.p.get() === 6);
  await close(config);
}

const openShared = () => loadConfigSync(schema, { sources: [fileStore("shared.json")] });

function countUp(): void {
  const config = openShared();
  for (let count = 0; count < WRITES; count++) update(config.p, (value) => value + 1);
}

async function saveTogether(): Promise<void> {
  const exits = Array.from({ length: WRITERS }, async () => {
    const args = [String(process.argv[1]), "writer"];
    const [code] = await once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
    return code;
  });
  assert.deepEqual(await Promise.all(exits), Array(WRITERS).fill(0));
  assert.equal(openShared().p.get(), WRITERS * WRITES);
}

function readVariable(): void {
  process.env.app_p = "7";
  assert.equal(loadConfigSync(schema, { sources: [env({ prefix: "APP" })] }).p.get(), 7);
}

function runCommands(): void {
  write(
    "run/valiconf.config.mjs",
    `import { fromJsonSchema } from "valiconf/json-schema";
    const schema = fromJsonSchema({ type: "object", properties: { text: { type: "string" } } });
    export default { schema, name: "till" };`,
  );
  const text = '%OS% & "b"';
  write("run/till.config.json", JSON.stringify({ text }));
  write(
    "run/child.cjs",
    `const seen = [process.env.TILL_TEXT, ...process.argv.slice(2)];
    require("node:fs").writeFileSync("seen.json", JSON.stringify(seen));
    process.exit(7);`,
  );
  write("run/node_modules/.bin/tool.cmd", `@"${process.execPath}" child.cjs %*\r\n`);
  const bin = resolve("../node_modules/valiconf/dist/cli.js");
  const check = (command: string[], args: string[]): void => {
    const words = [bin, "run", "--", ...command, ...args];
    const { status } = spawnSync(process.execPath, words, { cwd: "run", stdio: "inherit" });
    assert.deepEqual(JSON.parse(readFileSync("run/seen.json", "utf8")), [text, ...args]);
    assert.equal(status, 7);
  };
  const args = ["a b", 'say "hi"', "100%", "%OS%", "a&b", "", "--json"];
  check([process.execPath, "child.cjs"], args);
  check(
    ["node_modules/.bin/tool"],
    args.filter((arg) => !arg.includes("%")),
  );
  write("run/plain.cmd", readFileSync("run/node_modules/.bin/tool.cmd", "utf8"));
  check(["plain"], ["a b", "a&b"]);
  const statusOf = (...words: string[]) =>
    spawnSync(process.execPath, [bin, "run", "--", ...words], { cwd: "run", stdio: "ignore" })
      .status;
  assert.equal(statusOf("plain", 'a"b'), 2);
  assert.equal(statusOf("node_modules/.bin/tool", "%OS%"), 2);
  assert.equal(statusOf("no-such-program"), 127);
}

async function main(): Promise<void> {
  await discoverAndWatch();
  await saveTogether();
  readVariable();
  runCommands();
  console.log(`passed on ${process.platform}`);
}

if (process.argv[2] === "writer") countUp();
else main();
