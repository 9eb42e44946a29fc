import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { run } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { BUNDLERS, type BundleJob, ESBUILD } from "./bundlers.ts";
import { withTool } from "./tool.ts";

/** jiti's two files have 1.7 MB, and more once a bundler has printed them. */
const LEAST_SAVING = 1_500_000;

export const BROWSER_REFUSAL = /A browser cannot run valiconf\/node/;

export function checkBundles(app: string): void {
  for (const bundler of BUNDLERS) {
    withTool(bundler, (command, folder) => {
      for (const format of bundler.formats) {
        const entry = join(app, "bundled-app.mjs");
        checkNodeBundle(app, `${bundler.name} ${format}`, format, (out, withoutJiti) =>
          bundler.bundle({ entry, out, format, withoutJiti }, command, folder),
        );
      }
      checkBrowserRefusal(app, bundler.name, (job) => bundler.bundle(job, command, folder));
    });
  }
  checkBrowserBundle(app);
}

function checkNodeBundle(
  app: string,
  title: string,
  format: BundleJob["format"],
  bundle: (out: string, withoutJiti: boolean) => void,
): void {
  inTemporaryFolder((folder) => {
    const extension = format === "esm" ? "mjs" : "cjs";
    const whole = join(folder, `whole.${extension}`);
    const slim = join(folder, `slim.${extension}`);
    const start = (file: string): string =>
      run(process.execPath, [file], mkdtempSync(join(folder, "run-"))).trim();
    assert.throws(() => createRequire(whole).resolve("jiti"), { code: "MODULE_NOT_FOUND" });

    bundle(whole, false);
    assert.equal(start(whole), "passed", title);

    bundle(slim, true);
    assert.match(start(slim), /^passed but for the script: .*npm install jiti$/, title);
    const saving = statSync(whole).size - statSync(slim).size;
    assert(saving > LEAST_SAVING, `${title}: leaving jiti out saved only ${saving} bytes`);

    symlinkSync(join(app, "node_modules"), join(folder, "node_modules"));
    assert.equal(start(slim), "passed", `${title}, with jiti installed beside it`);
    console.log(
      `As a bundle (${title}) with no node_modules: YAML, .ts and saving work. Without jiti it is ${saving} bytes smaller.`,
    );
  });
}

function checkBrowserRefusal(app: string, title: string, bundle: (job: BundleJob) => void): void {
  const entry = join(app, "node-in-page.mjs");
  const out = join(app, "node-in-page.out.js");
  writeFileSync(entry, 'import { file } from "valiconf/node";\nconsole.log(file("a.yaml"));');
  assert.throws(
    () => bundle({ entry, out, format: "esm", withoutJiti: false, forBrowser: true }),
    ({ message }: Error) => BROWSER_REFUSAL.test(message) && !/node:(fs|path)/.test(message),
    `${title} must refuse valiconf/node in a browser bundle, with one message`,
  );
  console.log(`In a browser bundle (${title}), valiconf/node stops the build with one message.`);
}

function checkBrowserBundle(app: string): void {
  withTool(ESBUILD, (esbuild) => {
    assert.equal(run(esbuild, ["--version"], app).trim(), ESBUILD.version);
    inTemporaryFolder((folder) => {
      const out = join(folder, "page.js");
      run(esbuild, ["page.mjs", "--bundle", `--outfile=${out}`, "--platform=browser"], app);
      const heard: unknown[] = [];
      // A new context has the language's own globals and none of Node's.
      runInNewContext(
        readFileSync(out, "utf8"),
        { URL, AbortController, report: (value: unknown) => heard.push(value) },
        { contextCodeGeneration: { strings: false } },
      );
      assert.deepEqual(heard, [8080, 8081, "server.port"]);
      console.log("As an esbuild browser bundle: it works without Node's globals or eval.");
    });
  });
}
