import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createRequestListener } from "@remix-run/node-fetch-server";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { beforeAll, expect, onTestFinished } from "vitest";
import { executablePath } from "../../../test/chromium.ts";

export { test } from "../../../test/chromium.ts";

const PATIENCE = { timeout: 15_000, interval: 30 };

let browser;
/** Two processes of the example, which share the database in `folder`. */
export const example = { folder: "", urls: [] };

beforeAll(async () => {
  if (!executablePath) return;
  example.folder = mkdtempSync(join(tmpdir(), "valiconf-admin-"));
  const children = [];
  const start = () =>
    new Promise((resolve, reject) => {
      const child = spawn(process.execPath, ["--import", "tsx", "main.ts"], {
        cwd: fileURLToPath(new URL("..", import.meta.url)),
        env: { ...process.env, PORT: "0", DATA_DIR: example.folder, DATABASE_URL: "" },
      });
      children.push(child);
      let log = "";
      child.stderr.on("data", (data) => (log += data));
      child.stdout.on("data", (data) => resolve(/http:\S+/.exec(data)[0]));
      child.on("exit", () => reject(new Error(log)));
    });
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];
  const launching = chromium.launch({ executablePath, args });
  example.urls = [await start(), await start()];
  browser = await launching;
  return async () => {
    await browser.close();
    for (const child of children) child.kill();
    rmSync(example.folder, { recursive: true, maxRetries: 5 });
  };
});

/** Serves a handler of the test's own. */
export async function serve(handler) {
  const server = createServer(createRequestListener(handler));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A tab with cookies of its own. The test fails if a script throws or breaks the page's policy. */
export async function open(origin, user) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 860 },
    locale: "en-GB",
    timezoneId: "UTC",
  });
  context.setDefaultTimeout(15_000);
  const page = await context.newPage();
  const errors = [];
  const posts = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on(
    "console",
    (message) => /Content.Security/.test(message.text()) && errors.push(message.text()),
  );
  page.on("request", (request) => {
    if (request.headers()["content-type"] === "application/json")
      posts.push(request.postDataJSON());
  });
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  const url = `${origin}/admin/settings`;
  if (user) await context.request.post(`${origin}/login`, { form: { user }, maxRedirects: 0 });
  const button = (name) =>
    page.locator(`button[aria-label="${name}"], button:not([aria-label]):text-is("${name}")`);
  const dialog = page.locator("dialog");
  const tab = {
    page,
    url,
    dialog,
    button,
    row: (path) => page.locator(`[data-path="${path}"]`),
    field: (name) => page.locator(`:is(input, textarea, select)[aria-label="${name}"]`),
    control: (path) => page.locator(`[id="setting:${path}"]`),
    /** As when the user comes back to the tab. */
    refresh: () => page.evaluate(() => dispatchEvent(new Event("focus"))),
    focused: () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id),
    /** The changes of the last save, without their versions. */
    sent: () =>
      posts.findLast(({ dryRun }) => !dryRun).changes.map(({ seen, ...change }) => change),
    posts,
    state: async () => (await context.request.get(url)).json(),
    async post(data) {
      const response = await context.request.post(url, { data });
      expect(await response.json()).toHaveProperty("settings");
    },
    async load(query = "") {
      await page.goto(url + query);
      await page.locator(".row").first().waitFor();
      return tab;
    },
    async save(reason) {
      await button("Review and save").click();
      if (reason) await page.getByLabel("Reason").fill(reason);
      await button("Save").click();
      await expect.poll(() => dialog.allInnerTexts(), PATIENCE).toEqual([]);
      await page.locator(".save-bar").waitFor({ state: "detached" });
    },
    /** Runs axe. With SCREENSHOTS set to a folder, it also leaves a picture there. */
    async audit(name) {
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
      if (!(await page.evaluate("!!window.axe"))) await page.evaluate(axe.source);
      const findings = await page.evaluate(async () => {
        const { violations } = await window.axe.run({
          resultTypes: ["violations"],
          preload: false,
        });
        return violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
        );
      });
      expect(findings).toEqual([]);
    },
  };
  return tab;
}

/** Waits for the text to appear in the element. */
export const shows = (locator, text) =>
  expect.poll(() => locator.innerText(), PATIENCE).toContain(text);
