import { syncBuiltinESMExports } from "node:module";
import os from "node:os";
import { fileStore } from "@valiconf/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { sandbox } from "../../test/sandbox.ts";
import { schema } from "../../test/store.ts";

test.runIf(process.platform === "linux")("a user with no home can save", async () => {
  const { load, path, read } = sandbox();
  // What Node does with no HOME and a user whom /etc/passwd lacks.
  const homedir = vi.spyOn(os, "homedir").mockImplementation(() => {
    throw new Error("uv_os_homedir returned ENOENT");
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    homedir.mockRestore();
    syncBuiltinESMExports();
  });
  expect(() => fileStore({ name: "app" })).toThrow("no home folder. Set HOME");
  expect(() => fileStore("~/s.json")).toThrow("no home folder. Set HOME");
  vi.stubEnv("XDG_CONFIG_HOME", path());
  (await load(schema, { sources: [fileStore({ name: "app" })] })).n.set(1);
  expect(JSON.parse(read("app/config.json"))).toEqual({ n: 1 });
});
