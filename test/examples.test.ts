import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { sandbox } from "../packages/node/test/sandbox.ts";
import { root } from "../scripts/manifest.ts";
import { run } from "../scripts/run.ts";

const example = (file: string) =>
  stripVTControlCharacters(
    run(process.execPath, ["--import", "tsx", join("examples", file)], root),
  );

test("the examples compile against the built package", () => {
  run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "examples"], root);
});

test("the one app prints the same on all three libraries", () => {
  const [, zod, valibot, arktype] = example("one-app/main.ts")
    .split(/^\w+ {2}examples\/.*$/m)
    .map((part) => part.trim());
  expect(valibot).toBe(zod);
  expect(arktype).toBe(zod);
  expect(`  ${zod}`).toMatchInlineSnapshot(`
    "  ✓ server.port.set(8080)              listener: port 3000 → 8080
      ✗ server.port.set(70000)             expected <= 65535, got 70000
      ✗ server.port.set("80")              expected number, got "80"
      ✗ logLevel.set("loud")               expected one of "debug", "info", "warn", got "loud"
      ✗ server.set({ prot: 80 })           unknown key, did you mean "port"?
      ✗ database.password.set("hunter2")   expected >= 12 characters, got [secret]
      ✗ pool.min.set(20)                   min must not exceed max
      ✓ batch: min.set(20), max.set(50)    listener: pool is 20 to 50
      ✓ reset(server.port)                 listener: port 8080 → 3000

      database: {"url":"postgres://localhost/shop","password":"[secret]"}"
  `);
});

test("the demo runs the app on each library", () => {
  expect(example("demo.ts")).toMatch(/^Zod .*✓.*✗.*^Valibot .*✓.*✗.*^ArkType .*✓.*✗/ms);
});

test("handling errors", () => {
  expect(example("handling-errors.ts")).toMatchInlineSnapshot(`
    "A bad start lists every problem:
      port breaks "max": expected <= 65535, got 70000
      hosts[1] breaks "min": expected >= 1 character, got ""
      token breaks "required": expected string, got undefined
    A refused write changes nothing, and its error holds no secret:
      token breaks "min": expected >= 12 characters, got "[secret]"
      the old token is kept: true
    An asynchronous rule needs batchAsync:
      async_required: this schema must be awaited
      region is now eu
    "
  `);
});

test("the demo shows an error with its file and line", () => {
  const output = example("demo.ts");
  expect(output).toMatch(
    /server\.port .*got 70000 +examples.bad-config.config.production\.yaml:3:9/,
  );
  expect(output).toMatch(/db\.url .*set SHOP_DB_URL/);
});

test("the server follows its file, survives a bad edit, and exits when told to", async () => {
  const box = sandbox({ "package.json": { type: "module" } }, { SERVER_PORT: "0" });
  cpSync(join(root, "examples/server"), box.path(), { recursive: true });
  mkdirSync(box.path("node_modules"));
  symlinkSync(root, box.path("node_modules/valiconf"), "junction");
  symlinkSync(join(root, "node_modules/zod"), box.path("node_modules/zod"), "junction");
  const server = spawn(process.execPath, ["--import", "tsx", box.path("main.ts")], { cwd: root });
  onTestFinished(() => void server.kill("SIGKILL"));
  let log = "";
  for (const stream of [server.stdout, server.stderr])
    stream.on("data", (text) => {
      log += text;
    });
  const soon = (read) => expect.poll(read, { timeout: 30_000 });
  const edit = (from, to) => box.write("server.yaml", box.read("server.yaml").replace(from, to));
  const ask = async () => {
    const response = await fetch(/http:\S+/.exec(log)[0]);
    return `${response.status} ${await response.text()}`;
  };

  await soon(() => log).toContain("Listening");
  expect(await ask()).toBe("200 Hello\n");
  edit("Hello", "Welcome");
  await soon(ask).toBe("200 Welcome\n");
  edit("false", "perhaps");
  await soon(() => log).toMatch(/Kept the last good config.*server\.yaml:4:12/s);
  expect(await ask()).toBe("200 Welcome\n");
  edit("perhaps", "true");
  await soon(ask).toBe("503 Back soon\n");
  server.kill("SIGTERM");
  expect(await once(server, "exit")).toEqual([0, null]);
});
