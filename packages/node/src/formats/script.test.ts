import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { file, loadConfig, loadConfigSync, reload } from "@valiconf/node";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const anything = z.looseObject({});
const soon = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

describe.each([
  ["loadConfig", loadConfig],
  ["loadConfigSync", loadConfigSync],
])("under %s", (_, load) => {
  const open = async (box) => load(anything, { sources: [file(box.path("c.ts"))] });

  test.each([
    ["b.ts", "export default { n: N as number };"],
    ["b.json", '{ "n": N }'],
    ["b.mjs", "export default { n: N };"],
    ["b.cjs", "sloppy = module.exports = { n: N }; delete globalThis.sloppy;"],
    ["b.js", "module.exports = { n: N };"],
  ])("reload sees an edit to %s, two imports away", async (name, text) => {
    const box = sandbox({
      "c.ts": 'import a from "./lib/a.mjs"; export default { ...a };',
      "lib/a.mjs": `export { default } from "./${name}";`,
      [`lib/${name}`]: text.replace("N", "1"),
    });
    const config = await open(box);
    expect(config.get()).toEqual({ n: 1 });
    box.write(`lib/${name}`, text.replace("N", "2"));
    await reload(config);
    expect(config.get()).toEqual({ n: 2 });
  });

  test("a default import is what Node would give", async () => {
    const box = sandbox({
      "c.ts": `import path, { basename } from "node:path";
        import limits from "./limits.json" with { type: "json" };
        import old from "old";
        import modern, { named } from "modern";
        export default { names: [path.basename("/a"), basename("/b")], limits, old, modern, named };`,
      "limits.json": { default: 1, gold: 9 },
      "node_modules/old/index.js": "module.exports = { x: 1 };",
      "node_modules/modern/package.json": { type: "module", exports: "./index.js" },
      "node_modules/modern/index.js":
        'import path from "path"; export default path.basename("/c"); export const named = 2;',
    });
    expect((await open(box)).get()).toEqual({
      names: ["a", "b"],
      limits: { default: 1, gold: 9 },
      old: { x: 1 },
      modern: "c",
      named: 2,
    });
  });

  test("tsconfig paths resolve", async () => {
    const box = sandbox({
      "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
      "c.ts": 'export { port } from "@/ports";',
      "src/ports.ts": 'import base from "@/base.json"; export const port = base.port;',
      "src/base.json": { port: 1 },
    });
    const config = await open(box);
    box.write("src/base.json", { port: 2 });
    await reload(config);
    expect(config.get()).toEqual({ port: 2 });
  });

  test("a linked package is the program's own copy, and a broken tsconfig does no harm", async () => {
    const box = sandbox({
      "tsconfig.json": { extends: "@not/installed" },
      "c.ts": 'import shared from "shared"; export default { id: shared.id };',
      "shared/index.js": "exports.id = Math.random();",
      "node_modules/.keep": "",
    });
    symlinkSync(box.path("shared"), box.path("node_modules/shared"));
    const { id } = createRequire(box.path("c.ts"))("shared");
    expect((await open(box)).get()).toEqual({ id });
  });

  test("a name that a broken tsconfig might have explained tells of both", async () => {
    const box = sandbox({
      "tsconfig.json": { extends: "@not/installed" },
      "c.ts": 'import "@/a";',
    });
    expect((await failure(open(box))).message).toMatch(/'@\/a'.*tsconfig\.json.*@not\/installed/);
  });

  test("modules may import each other, and each runs once", async () => {
    const box = sandbox({
      "c.ts": 'import { runs } from "./a.mjs"; import "./b.mjs"; export default { runs };',
      "a.mjs": 'import { add } from "./b.mjs"; export const runs = []; add();',
      "b.mjs": 'import { runs } from "./a.mjs"; export const add = () => runs.push("a");',
    });
    expect((await open(box)).get()).toEqual({ runs: ["a"] });
  });

  test("broken imported JSON is named and not quoted", async () => {
    const box = sandbox({ "c.ts": 'import "./b.json";', "b.json": '{ "key": hunter2 }' });
    const error = await failure(open(box));
    expect(error.origin.file).toBe(box.path("b.json"));
    expect(error.stack).not.toContain("hunter2");
  });
});

test("watch follows an import, also one that does not exist yet", async () => {
  const box = sandbox({ "c.ts": 'export { n } from "./a.mjs";', "a.mjs": "export const n = 1;" });
  const config = await box.load(anything, { sources: [file(box.path("c.ts"))], watch: true });
  box.write("a.mjs", 'export { n } from "./later/b";');
  await soon(() => expect(String(box.errors[0])).toContain("./later/b"));
  box.write("later/b.ts", "export const n = 2;");
  await soon(() => expect(config.get()).toEqual({ n: 2 }));
});
