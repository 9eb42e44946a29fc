// Runs in a built copy of examples/next, to which a page that leaks was added at /leak.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

// Each of its odd characters is escaped on its way into a page.
const TOKEN = 'made-up<token>&"for\\the check';
const FIRST = { APP_API_URL: "https://one.example", APP_API_TOKEN: TOKEN };
const SECOND = { ...FIRST, APP_API_URL: "https://two.example", APP_SHOP_NAME: "Second <Shop>" };

// Away from the project, the server has only what the build gave it.
const deployed = mkdtempSync(join(tmpdir(), "valiconf-deployed-"));
cpSync(".next/standalone", deployed, { recursive: true, verbatimSymlinks: true });
const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
});

try {
  await withServer(FIRST, async (url) => {
    await checkPage(url, "Corner Shop", FIRST.APP_API_URL);
    await checkScan(url);
  });
  await withServer(SECOND, (url) => checkPage(url, SECOND.APP_SHOP_NAME, SECOND.APP_API_URL));
  console.log("Next.js: one build with no secrets shows two environments in Chromium.");
  checkClientBundle();
  await checkRefusal({ ...FIRST, APP_SHOP_PAGE_SIZE: "500" }, /shop\.pageSize.*APP_SHOP_PAGE_SIZE/);
  rmSync(join(deployed, "config"), { recursive: true });
  await checkRefusal(FIRST, /config folder/);
  console.log(
    "Next.js: a bad value or a missing config/ stops the start. scan finds a planted leak.",
  );
} finally {
  await browser.close();
  rmSync(deployed, { recursive: true });
}

async function serverOptions(variables) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const PORT = String(probe.address().port);
  await once(probe.close(), "close");
  const env = { ...variables, PORT, HOSTNAME: "127.0.0.1", NEXT_TELEMETRY_DISABLED: "1" };
  return { cwd: deployed, env, timeout: 120_000 };
}

async function withServer(variables, work) {
  const options = await serverOptions(variables);
  const stdio = ["ignore", "ignore", "inherit"];
  const server = spawn(process.execPath, ["server.js"], { ...options, stdio });
  const exited = once(server, "exit");
  const url = `http://127.0.0.1:${options.env.PORT}`;
  try {
    while (!(await fetch(url, { method: "HEAD" }).catch(() => undefined))) {
      assert.equal(server.exitCode ?? server.signalCode, null, "the server has stopped");
      await sleep(100);
    }
    await work(url);
  } finally {
    server.kill("SIGKILL");
    await exited;
  }
}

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

async function checkRefusal(variables, message) {
  const options = { ...(await serverOptions(variables)), encoding: "utf8" };
  const { status, stderr } = spawnSync(process.execPath, ["server.js"], options);
  assert.equal(status, 1, stderr);
  assert.match(stderr, message);
}
