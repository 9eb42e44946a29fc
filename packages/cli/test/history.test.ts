import { expect, test } from "vitest";
import { configFile, FILES, project, SCHEMAS } from "./project.ts";

const app = (options = "{ history: 10 }") => {
  const sources = `[...defaultSources("app"), fileStore("saved.json", ${options})]`;
  return project({ ...FILES, "valiconf.config.mjs": configFile(SCHEMAS.valibot, sources) });
};

test("a bad change is found and undone", async () => {
  const { valiconf, json, read } = app();
  await valiconf("set level debug");
  const set = await valiconf(["set", "server.port", "1", "-m", "Try\n\u001B[2Jit"]);
  expect(set.out).toBe("✓ server.port = 1 (was 80)\n");

  const { out } = await valiconf("history server");
  expect(out).toMatch(
    /^2 {2}[\d-]{10} [\d:]{8} UTC {2}\S+@\S+ {2}"Try \uFFFD\[2Jit"\n {4}server.port {2}\(not set\) → 1\n$/,
  );
  expect((await valiconf("undo -m Oops")).out).toBe(
    "✓ Undid change 2\n    server.port  1 → (not set)\n",
  );
  expect(JSON.parse(read("saved.json"))).toEqual({ level: "debug" });
  expect(await json("history")).toMatchObject([
    { undoes: 2, reason: "Oops" },
    { id: 2 },
    { id: 1 },
  ]);
});

test("--to takes back every later change", async () => {
  const { valiconf, json, read } = app();
  await valiconf("set server.port 1");
  await valiconf("set server.port 2");
  await valiconf("set level debug");
  expect((await valiconf("undo 2 --to 1")).err).toContain("not both");
  await valiconf("undo --to 1");
  expect(JSON.parse(read("saved.json"))).toEqual({ server: { port: 1 } });
  expect((await json("history"))[0]).toMatchObject({ id: 4, revertsTo: 1 });
});

test("a secret is not recorded, even under --reveal, and so cannot be undone", async () => {
  const { valiconf, read } = app();
  await valiconf("set db.password hunter2-new --reveal");
  expect(read("saved.json.history")).not.toContain("hunter2");
  const { code, err } = await valiconf("undo");
  expect([code, err]).toEqual([1, expect.stringContaining("db.password may hold a secret")]);
});

test("with no history, the command says how to keep one", async () => {
  expect((await app("{}").valiconf("history")).err).toContain("history: 50");
});
