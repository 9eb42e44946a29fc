import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { beforeAll, onTestFinished } from "vitest";
import { executablePath } from "../../../test/chromium.ts";

export { test } from "../../../test/chromium.ts";

const root = fileURLToPath(new URL("..", import.meta.url));

let browser;
let server;

beforeAll(async () => {
  if (!executablePath) return;
  const outDir = mkdtempSync(join(tmpdir(), "valiconf-page-"));
  // In this process NODE_ENV is "test", which would bundle React's development build.
  execFileSync(process.execPath, ["node_modules/vite/bin/vite.js", "build", "--outDir", outDir], {
    cwd: root,
    env: { ...process.env, NODE_ENV: "production" },
    stdio: "pipe",
  });
  // Code run by the debugger is exempt from the policy, so only a served script can put it to the test.
  writeFileSync(join(outDir, "evaluate.js"), 'new Function("document.title = 1")();');
  server = await preview({ root, build: { outDir }, preview: { port: 0 }, logLevel: "silent" });
  browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
  return async () => {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  };
});

/** Opens the production build. `prepare` gets the page before it loads. Tabs of one `context` share storage. */
export async function open(prepare, shared) {
  const context = shared ?? (await browser.newContext());
  if (!shared) onTestFinished(() => context.close());
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", ({ blockedURI, sourceFile }) =>
      window.violations.push(`${blockedURI} in ${sourceFile.split("/").pop()}`),
    );
  });
  await prepare?.(page);
  await page.goto(server.resolvedUrls.local[0]);
  return { page, errors, violations: () => page.evaluate(() => window.violations) };
}
