import { env, loadConfigSync } from "@valiconf/auto";
import { expect, test, vi } from "vitest";
import { z } from "zod";

function portWith(process, options) {
  vi.stubGlobal("process", process);
  try {
    return loadConfigSync({ port: z.number().default(80) }, { sources: [env(options)] }).port.get();
  } finally {
    vi.unstubAllGlobals();
  }
}

test.each([undefined, { env: {}, browser: true }])("env() fails where process is %j", (process) => {
  expect(() => portWith(process)).toThrow("there is no process.env here");
});

test("env() loads where it has something to read, even if that is empty", () => {
  expect(portWith(undefined, { from: {} })).toBe(80);
  expect(portWith({ env: {}, platform: "linux" })).toBe(80);
  expect(portWith({ env: { PORT: "1" } })).toBe(1);
});
