import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../scripts/manifest.ts";

test("the settings example remembers, and mends its own store", () => {
  const home = mkdtempSync(join(tmpdir(), "valiconf-home-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const greeter = (line, variables = {}) => {
    const env = {
      ...process.env,
      HOME: home,
      XDG_CONFIG_HOME: home,
      APPDATA: home,
      FORCE_COLOR: "0",
      ...variables,
    };
    const args = ["--import", "tsx", "examples/settings-cli/main.ts", ...line.split(" ")];
    const { stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: root,
      env,
      encoding: "utf8",
    });
    return stdout + stderr;
  };
  expect(greeter("config set style loud")).toBe('✓ style = "loud" (was "plain")\n');
  expect(greeter("greet", { GREETER_NAME: "Ada" })).toBe("HELLO, ADA!\n");

  writeFileSync(greeter("config path").trim(), '{ "style": "pink" }');
  expect(greeter("greet")).toMatch(/expected one of "plain", "loud".*greeter config edit/s);
  expect(greeter("--help")).toMatch(/Whom to greet.*GREETER_NAME/s);
  expect(greeter("config unset style")).toBe('✓ style = "plain" (was "pink")\n');
});
