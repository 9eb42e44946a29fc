import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../scripts/manifest.ts";

test("the settings example remembers, refuses and forgets", () => {
  const home = mkdtempSync(join(tmpdir(), "valiconf-home-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const greeter = (line, variables = {}) => {
    const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: home, APPDATA: home, ...variables };
    const args = ["--import", "tsx", "examples/settings-cli/main.ts", ...line.split(" ")];
    const { stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: root,
      env,
      encoding: "utf8",
    });
    return stdout + stderr;
  };
  expect(greeter("set style loud")).toBe("");
  expect(greeter("greet")).toBe("HELLO, WORLD! (GREETING 1)\n");
  expect(greeter("set style pink")).toContain('expected one of "plain", "loud"');
  expect(greeter("set name a", { GREETER_NAME: "b" })).toContain("GREETER_NAME");
  greeter("reset style");
  expect(greeter("list")).toMatch(/style = plain \(default\)\ngreetings = 1 \(.*config\.json\)/);
});
