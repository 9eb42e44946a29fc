import { env, loadConfigSync } from "@valiconf/auto";
import { expect, test, vi } from "vitest";
import { z } from "zod";

function warningsWith(process, options) {
  const warnings = [];
  const onEvent = (event) => event.type === "warning" && warnings.push(event.message);
  vi.stubGlobal("process", process);
  try {
    loadConfigSync({ port: z.number().default(80) }, { sources: [env(options)], onEvent });
  } finally {
    vi.unstubAllGlobals();
  }
  return warnings;
}

test.each([undefined, { env: {}, browser: true }])("env() warns where process is %j", (process) => {
  expect(warningsWith(process)).toEqual([expect.stringContaining("there is no process.env here")]);
});

test("env() does not warn where it has something to read, even if that is empty", () => {
  expect(warningsWith(undefined, { from: {} })).toEqual([]);
  expect(warningsWith({ env: {}, platform: "linux" })).toEqual([]);
  expect(warningsWith({ env: { PORT: "1" } })).toEqual([]);
});
