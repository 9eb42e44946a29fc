import { renameSync, symlinkSync, utimesSync } from "node:fs";
import { env, file, reload, secretsDirectory } from "@valiconf/node";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

const hooks = vi.hoisted(() => ({ opening: undefined }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const statSync = (...args) => Object.assign(fs.statSync(...args), { mtimeNs: 0n, ctimeNs: 0n });
  const openSync = (path, ...rest) => {
    hooks.opening?.(path);
    return fs.openSync(path, ...rest);
  };
  return { ...fs, statSync, openSync };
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

test("a Secret volume that is swapped between two files is read again", async () => {
  const box = sandbox({ "run/..1/a": "1", "run/..1/b": "1", "run/..2/a": "2", "run/..2/b": "2" });
  symlinkSync("..1", box.path("run/..data"));
  for (const name of ["a", "b"]) symlinkSync(`..data/${name}`, box.path(`run/${name}`));
  hooks.opening = (path) => {
    if (path !== box.path("run/b")) return;
    hooks.opening = undefined;
    symlinkSync("..2", box.path("run/..next"));
    renameSync(box.path("run/..next"), box.path("run/..data"));
  };
  const sources = [secretsDirectory(box.path("run"))];
  const config = await box.load({ a: z.string(), b: z.string() }, { sources });
  expect(config.get()).toEqual({ a: "2", b: "2" });
});

test("reload takes a file for empty only once it has stayed so", async () => {
  const files = { "app.yaml": "a: old", "run/b": "old", c: "old" };
  const box = sandbox(files);
  const text = z.string().default("");
  const sources = [
    file(box.path("app.yaml")),
    secretsDirectory(box.path("run")),
    env({ from: { C_FILE: box.path("c") } }),
  ];
  const config = await box.load({ a: text, b: text, c: text }, { sources });
  const paths = Object.keys(files).map((name) => box.write(name, ""));
  await reload(config);
  expect(config.get()).toEqual({ a: "old", b: "old", c: "old" });
  const earlier = new Date(Date.now() - 2000);
  for (const path of paths) utimesSync(path, earlier, earlier);
  await reload(config);
  expect(config.get()).toEqual({ a: "", b: "", c: "" });
});
