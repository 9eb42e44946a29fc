import { file } from "@valiconf/node";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const statSync = (...args) => Object.assign(fs.statSync(...args), { mtimeNs: 0n, ctimeNs: 0n });
  return { ...fs, statSync };
});

test("an edit of the same size arrives though the file system's clock has not moved", async () => {
  const box = sandbox({ "app.yaml": "port: 1" });
  const sources = [file(box.path("app.yaml"))];
  const config = await box.load(z.object({ port: z.number() }), { sources, watch: true });
  for (const port of [2, 3]) {
    box.write("app.yaml", `port: ${port}`);
    await expect.poll(config.port.get, { timeout: 20_000 }).toBe(port);
  }
});
