import { expect } from "vitest";
import served from "../public/settings.json" with { type: "json" };
import { open, test } from "./browser.ts";

const LIBRARIES = ["Zod", "Valibot", "ArkType"];

const soon = (read) => expect.poll(read, { timeout: 15_000 });
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const accepted = async (page) => JSON.parse(await page.locator(".accepted pre").textContent());

/** Each invalid field's label, with the description that a screen reader would give it. */
const problems = (page) =>
  page
    .locator("[aria-invalid=true]")
    .evaluateAll((inputs) =>
      Object.fromEntries(
        inputs.map((input) => [
          input.labels[0].textContent,
          document.getElementById(input.getAttribute("aria-describedby")).textContent,
        ]),
      ),
    );

async function choose(page, library) {
  await page.getByRole("radio", { name: library }).check();
  await page.getByText(`Validated by ${library}`).waitFor();
}

for (const library of LIBRARIES) {
  test(`${library}: errors show beside their fields, and nothing violates the policy`, async () => {
    const { page, errors, violations } = await open();
    await choose(page, library);
    await field(page, "Name").fill("");
    await field(page, "Contact email").fill("ops");
    await field(page, "Port").fill("70000");
    await field(page, "Minimum").fill("20");
    await field(page, "Maximum").fill("many");
    await soon(() => problems(page)).toEqual({
      Name: 'expected >= 3 characters, got ""',
      "Contact email": expect.stringMatching(/email.*, got "ops"$/),
      Port: "expected <= 65535, got 70000",
      Minimum: "the minimum must not exceed the maximum",
      Maximum: 'expected number, got "many"',
    });
    expect(await accepted(page)).toEqual(served);

    await field(page, "Name").fill("Shop");
    await field(page, "Contact email").fill("shop@example.com");
    await field(page, "Port").fill("443");
    await page.getByLabel("Log level").selectOption("warn");
    await page.getByLabel("Compress responses").uncheck();
    // This also makes room for the minimum that was refused.
    await field(page, "Maximum").fill("50");
    await soon(() => problems(page)).toEqual({});
    expect(await accepted(page)).toEqual({
      workspace: { name: "Shop", contact: "shop@example.com" },
      server: { port: 443, logLevel: "warn", compress: false },
      pool: { min: 20, max: 50 },
    });
    expect(await violations()).toEqual([]);
    expect(errors).toEqual([]);
  });
}

test("the policy is in force: a script that evaluates a string is stopped and reported", async () => {
  const { page, errors, violations } = await open();
  await page.addScriptTag({ url: "/evaluate.js" }).catch((error) => errors.push(error.message));
  await soon(violations).toEqual(["eval in evaluate.js"]);
  await soon(() => errors.join()).toContain("unsafe-eval");
  expect(await page.title()).toBe("Workspace settings");
});

test("edits and errors outlive a change of library, until they are discarded", async () => {
  const { page, errors, violations } = await open();
  await field(page, "Name").fill("Shop");
  await field(page, "Port").fill("70000");
  for (const library of LIBRARIES.toReversed()) {
    await choose(page, library);
    expect((await accepted(page)).workspace.name).toBe("Shop");
    expect(await problems(page)).toEqual({ Port: "expected <= 65535, got 70000" });
  }
  await page.getByRole("button", { name: "Discard changes" }).click();
  await soon(() => accepted(page)).toEqual(served);
  expect(await problems(page)).toEqual({});
  expect(await field(page, "Port").inputValue()).toBe("8080");
  expect(await violations()).toEqual([]);
  expect(errors).toEqual([]);
});

test("discarding does not let in a value that only the edits kept out", async () => {
  const { page } = await open();
  await field(page, "Maximum").fill("4");
  await field(page, "Minimum").fill("6");
  await soon(() => problems(page)).toHaveProperty("Minimum");
  await page.getByRole("button", { name: "Discard changes" }).click();
  await soon(() => accepted(page)).toEqual(served);
});

test("a bad document from the server is shown with its place", async () => {
  const json = { ...served, server: { ...served.server, port: 0 } };
  const { page } = await open((page) =>
    page.route("**/settings.json", (route) => route.fulfill({ json })),
  );
  expect(await page.getByRole("alert").textContent()).toMatch(
    /server\.port +expected >= 1, got 0 +\/settings\.json:1:\d+/,
  );
});

test("if a change of library cannot load, the page says so and keeps working", async () => {
  const { page } = await open();
  await choose(page, "Zod");
  await page.route("**/settings.json", (route) => route.fulfill({ status: 503 }));
  await page.getByRole("radio", { name: "Valibot" }).check();
  expect(await page.getByRole("alert").textContent()).toContain("the server answered 503");
  expect(await page.getByRole("status").textContent()).toBe("Validated by Zod");
  await field(page, "Port").fill("443");
  await soon(() => accepted(page)).toMatchObject({ server: { port: 443 } });
});

test("a long error does not make a narrow screen scroll sideways", async () => {
  const { page } = await open((page) => page.setViewportSize({ width: 320, height: 640 }));
  await field(page, "Name").fill("w".repeat(80));
  await soon(() => problems(page)).toHaveProperty("Name");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("two tabs follow each other's edits, which outlive a reload until storage is cleared", async () => {
  const { page: first, errors } = await open();
  const { page: second } = await open(undefined, first.context());
  await choose(second, "Valibot");
  await field(first, "Name").fill("Shop");
  await soon(() => field(second, "Name").inputValue()).toBe("Shop");
  await field(second, "Port").fill("443");
  await soon(() => field(first, "Port").inputValue()).toBe("443");
  await first.reload();
  expect(await accepted(first)).toMatchObject({
    workspace: { name: "Shop" },
    server: { port: 443 },
  });
  await second.evaluate(() => localStorage.clear());
  await soon(() => accepted(first)).toEqual(served);
  expect(errors).toEqual([]);
});

test("the page starts with a stored value that is refused, and keeps it when it saves", async () => {
  const text = '{"workspace":{"name":"Shop"},"server":{"port":0}}';
  const { page, errors } = await open((page) =>
    page.addInitScript((text) => localStorage.setItem("settings", text), text),
  );
  expect(await accepted(page)).toMatchObject({
    workspace: { name: "Shop" },
    server: { port: 8080 },
  });
  expect(errors.join()).toContain("server.port");
  const stored = () => page.evaluate(() => JSON.parse(localStorage.settings).server);
  await field(page, "Name").fill("Bakery");
  expect(await stored()).toEqual({ port: 0 });
  await field(page, "Port").fill("443");
  expect(await stored()).toEqual({ port: 443 });
});

test("a full storage refuses the edit, and says so beside the field", async () => {
  const { page } = await open();
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {}
    }
  });
  await field(page, "Name").fill("Shop");
  await soon(() => problems(page)).toEqual({ Name: expect.stringContaining("it is full") });
  expect(await accepted(page)).toEqual(served);
});
