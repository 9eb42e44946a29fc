// Runs in a built copy of examples/next, with routes added: /leak, /rename and /admin/settings.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import {
  checkBuiltServer,
  checkDevelopmentServer,
  checkRefusal,
  checkSettingsRoute,
  withServer,
} from "./visit-server.mjs";

// Each of its odd characters is escaped on its way into a page.
const TOKEN = 'made-up<token>&"for\\the check';
const FIRST = { APP_API_URL: "https://one.example", APP_API_TOKEN: TOKEN };
const SECOND = { ...FIRST, APP_API_URL: "https://two.example", APP_SHOP_NAME: "Second <Shop>" };

// Away from the project, the server has only what the build gave it.
const deployed = mkdtempSync(join(tmpdir(), "valiconf-deployed-"));
cpSync(".next/standalone", deployed, { recursive: true, verbatimSymlinks: true });
const built = { args: ["server.js"], cwd: deployed };
const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
});

try {
  await withServer({ ...built, variables: FIRST }, async ({ url }) => {
    await checkPage(url, "Corner Shop", FIRST.APP_API_URL);
    await checkScan(url);
    await fetch(`${url}/rename`, { method: "POST", body: "Renamed" });
    await checkPage(url, "Renamed", FIRST.APP_API_URL);
  });
  await withServer({ ...built, variables: SECOND }, ({ url }) =>
    checkPage(url, SECOND.APP_SHOP_NAME, SECOND.APP_API_URL),
  );
  console.log("Next.js: one build with no secrets shows two environments in Chromium.");
  checkClientBundle();
  await checkBuiltServer(built);
  console.log("Next.js: a set in a route reaches a page, and SIGTERM stops the server.");
  await checkSettingsRoute(built);
  console.log("Next.js: the settings page saves, and the shop follows.");
  rmSync(join(deployed, "config"), { recursive: true });
  await checkRefusal(built, /config folder/);
  console.log(
    "Next.js: a bad value or a missing config/ stops the start. scan finds a planted leak.",
  );
} finally {
  await browser.close();
  rmSync(deployed, { recursive: true });
}

await checkDevelopmentServer(
  ["node_modules/.bin/next", "dev", "-H", "127.0.0.1"],
  "load-config.ts",
);
console.log("Next.js: five edits take effect in development, and a listener is called once.");

async function checkPage(url, name, apiUrl) {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  assert.equal(await page.textContent("h1"), name);
  // The 50 is from config/production.yaml.
  assert.equal(await page.textContent("p"), `Showing 50 items from ${apiUrl}`);
  // React marks the elements that it has hydrated, and only those answer a click.
  await page.waitForFunction(() =>
    Object.keys(document.querySelector("button")).some((key) => key.startsWith("__reactProps")),
  );
  await page.click("button");
  await page.getByText(`Showing 100 items from ${apiUrl}`).waitFor();
  assert.deepEqual(errors, []);
  await page.close();
}

async function checkScan(url) {
  const scan = async (route) => {
    writeFileSync("page.html", await (await fetch(url + route)).text());
    const options = { env: { ...process.env, ...FIRST }, encoding: "utf8" };
    return spawnSync("npm", ["run", "--silent", "scan", "--", "page.html"], options);
  };
  const clean = await scan("/");
  assert.equal(clean.status, 0, clean.stdout + clean.stderr);
  const leaking = await scan("/leak");
  assert.equal(leaking.status, 1, leaking.stdout + leaking.stderr);
  assert.match(leaking.stdout, /api\.token {2}at page\.html:\d+:\d+ \(escaped as JSON/);
  assert.doesNotMatch(leaking.stdout + leaking.stderr, /made-up/);
}

function checkClientBundle() {
  const scripts = readdirSync(".next/static", { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(".next/static", file), "utf8"))
    .join("\n");
  assert(scripts.includes("Show more"), "these are not the page's scripts");
  // The brands of nodes and errors are strings that start so, which no minifier renames.
  assert(!scripts.includes("valiconf."), "valiconf is in the browser's bundle");
}
