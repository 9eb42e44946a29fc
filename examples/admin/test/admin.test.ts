// `SCREENSHOTS=folder npx vitest run examples/admin` leaves a picture of each state in the folder.
// Its desktop.png is docs/settings-page.png.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import Database from "libsql";
import { settingsHandler } from "valiconf/admin";
import { file, loadConfig, values } from "valiconf/node";
import { sqliteStore } from "valiconf/sql";
import { expect } from "vitest";
import { z } from "zod";
import { example, open, serve, shows, test } from "./browser.ts";

const PEM = "-----BEGIN PRIVATE KEY-----\nfirst\nsecond\n-----END PRIVATE KEY-----\n";

/** The first instance, with nothing saved but `changes`. */
async function asAdmin(changes = {}) {
  const tab = await open(example.urls[0], "admin");
  const { sections } = await tab.state();
  await tab.post({
    changes: sections
      .filter(({ keys }) => keys.length === 1)
      .map(({ path }) => ({ path, reset: true })),
  });
  await tab.post({ changes: Object.entries(changes).map(([path, value]) => ({ path, value })) });
  return tab.load();
}

const asSupport = async () => (await open(example.urls[1], "support")).load();

/** A page for another schema, whose config the test can look into. */
async function pageOf(
  shape,
  { below = [], above = [], database = new Database(":memory:"), history = 20, ...options } = {},
) {
  const secretKey = Buffer.alloc(32, 1).toString("base64");
  const store = sqliteStore(database, {
    history: history || undefined,
    secretKey,
    skipInvalid: true,
  });
  const config = await loadConfig(z.object(shape), {
    sources: [...below, store, ...above],
    onEvent() {},
    onError() {},
  });
  const handler = settingsHandler(config, {
    editable: ["*"],
    authorize: () => "admin",
    ...options,
  });
  return { ...(await (await open(await serve(handler))).load()), config };
}

test("a login leads to every setting, with its title, description, default and source", async () => {
  const { page, row, field, button, audit, state, post, url, refresh } = await open(
    example.urls[0],
  );
  await page.goto(url);
  await button("Log in as admin").click();
  await shows(page.locator("h1"), "Help desk settings");
  await shows(row("site.name"), "Shown on every page and in mail.");
  await shows(row("site.name"), "Default");
  expect((await state()).settings.length).toBeGreaterThan(55);
  expect(await page.locator("body").innerText()).not.toContain("workers");
  expect(await field("Request timeout").inputValue()).toBe("30s");
  await shows(row("limits.pageSize"), "5 to 500");
  await shows(row("site.address"), "Locked by DESK_SITE_ADDRESS");
  expect(await row("site.address").locator("textarea").isDisabled()).toBe(true);

  await post({ changes: [{ path: "site.name", value: "Example support" }] });
  await refresh();
  await shows(row("site.name"), "Saved");
  await shows(row("site.name"), "Default: Help desk");
  await field("Banner").fill("We are closed on 1 May.");
  await field("Banner").blur();
  await audit("desktop");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 740 });
  await audit("narrow-dark");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  const html = await (await page.request.get(url, { headers: { accept: "text/html" } })).body();
  expect(gzipSync(html).length).toBeLessThanOrEqual(40_000);
  expect(html.every((byte) => byte < 128)).toBe(true);
  expect(`${html}`).toContain("Permission is hereby granted");
});

test("each kind of control saves its own path, in one batch with a reason", async () => {
  const { page, row, field, control, button, dialog, audit, sent, save, focused } = await asAdmin({
    "mail.digest": "off",
    "mail.replyTo": "a@example.com",
  });
  await field("Name").fill("Front desk");
  await field("Language").selectOption("de");
  await field("Open to public").uncheck();
  await field("Banner until").fill("2030-05-01T09:30");
  await button("Move Categories 3 up").click();
  expect(await focused()).toBe("Move Categories 2 up");
  await button("Remove Categories 1").click();
  await button("Add to Categories").click();
  await page.keyboard.type("Sales");
  await field("First reply within").fill("90m");
  await control("tickets.maxOpenPerAgent").fill("");
  await field("Routing rule").fill('{ "team": ["a", 1] }');
  await control("mail.replyTo").fill("");
  await button("Reset: Digest").click();
  await control("attachments.quotaBytes").fill("9007199254740993");
  await field("Name of Plans 2").fill("pro");
  await field("Plans pro Price").fill("59.50");
  await button("Review and save").click();
  await shows(dialog, "Save 12 changes?");
  expect(await dialog.innerText()).not.toContain("cannot be undone");
  await shows(dialog.locator("li", { hasText: "First reply" }).locator("del"), "4h");
  await shows(dialog.locator("li", { hasText: "First reply" }).locator("ins"), "90m");
  await audit("review");
  await page.keyboard.press("Escape");
  await save("Spring cleaning");
  expect(sent()).toEqual([
    { path: "site.name", value: "Front desk" },
    { path: "site.language", value: "de" },
    { path: "site.openToPublic", value: false },
    { path: "site.bannerUntil", value: "2030-05-01T09:30:00.000Z" },
    { path: "tickets.categories", value: ["Bug report", "Account", "Sales"] },
    { path: "tickets.firstReplyWithin", value: "90m" },
    { path: "tickets.maxOpenPerAgent", value: null },
    { path: "tickets.routingRule", value: { team: ["a", 1] } },
    { path: "mail.replyTo", reset: true },
    { path: "mail.digest", reset: true },
    { path: "attachments.quotaBytes", value: "9007199254740993" },
    {
      path: "billing.plans",
      value: { starter: { price: 0, agents: 2 }, pro: { price: 59.5, agents: 10 } },
    },
  ]);
  await shows(row("tickets.firstReplyWithin"), "Saved");
  expect(await control("attachments.quotaBytes").inputValue()).toBe("9007199254740993");
  const home = async () => (await fetch(example.urls[1])).text();
  await expect.poll(home, { timeout: 10_000 }).toMatch(/Front desk.*90 minutes.*Sales.*pro: 59.5/s);
});

test("optional sections and tagged unions follow their drafts, and hidden edits are not sent", async () => {
  const { row, field, control, sent, save } = await asAdmin();
  expect(await row("mail.smtp.host").count()).toBe(0);
  await control("mail.smtp").check();
  await shows(row("mail.smtp.host").locator(".problems"), "Required");
  await field("Host").fill("smtp.example.com");
  await control("security.sso").check();
  await field("Folder").fill("files");
  await field("Type").selectOption("s3");
  await field("Bucket").fill("desk");
  await field("Access key ID").fill("id");
  await field("Secret access key").fill("key");
  await save();
  expect(sent().map(({ path }) => path)).toEqual([
    "mail.smtp.host",
    ...["type", "bucket", "accessKeyId", "secretAccessKey"].map(
      (key) => `attachments.storage.${key}`,
    ),
    "security.sso",
  ]);
  expect(await control("security.sso").isChecked()).toBe(true);

  await control("mail.smtp").uncheck();
  await field("Type").selectOption("disk");
  expect(await field("Folder").inputValue()).toBe("files");
  await save();
  expect(sent()).toContainEqual({ path: "mail.smtp", clear: true });
  expect(await row("mail.smtp.host").count()).toBe(0);
  expect(await field("Type").locator(":checked").textContent()).toBe("disk");
});

test("each problem stands at its field or section, and what does not parse stays as typed", async () => {
  const { page, row, field, button, dialog, audit, focused, posts } = await asAdmin();
  await field("Page size").fill("200");
  await shows(row("limits.pageSize"), "The page size cannot be above the largest page size");
  await field("Idle timeout").fill("2d");
  await shows(page.locator(".heading", { hasText: "Security" }), "cannot be longer than a session");
  await button("Add to Exempt networks").click();
  await page.keyboard.type("nowhere");
  await shows(row("limits.exemptNetworks").locator("li .problems"), "nowhere");
  for (const [name, text, message] of [
    ["Burst", "9007199254740993", "cannot be kept exactly"],
    ["Burst", "1e", "Enter a number"],
    ["Routing rule", '{"a":1,"a":2}', "A name is used twice"],
    ["Routing rule", "{ team", "not valid JSON"],
    ["Name of Plans 2", "starter", "This name is used twice"],
  ]) {
    await field(name).fill(text);
    await shows(page.locator(".line", { has: field(name) }), message);
    expect(await field(name).inputValue()).toBe(text);
  }
  await page.getByRole("searchbox").fill("limits");
  await audit("errors");
  await button("Review and save").click();
  await expect.poll(focused).toBe("Routing rule");
  expect(await dialog.count()).toBe(0);
  expect(posts.every(({ dryRun }) => dryRun)).toBe(true);
});

test("a slow check of older text is ignored", async () => {
  const { page, row, control, url } = await asAdmin();
  let held;
  await page.route(url, (route) =>
    route.request().postData()?.includes("nobody") ? (held = route) : route.continue(),
  );
  await control("mail.from").fill("nobody");
  await expect.poll(() => !!held, { timeout: 10_000 }).toBe(true);
  await control("mail.from").fill("somebody");
  await shows(row("mail.from").locator(".problems"), "somebody");
  await held.continue();
  await (await held.request().response()).finished();
  await control("mail.from").blur();
  expect(await row("mail.from").locator(".problems").innerText()).toContain("somebody");
});

test("secrets are kept, moved, replaced and cleared, and never shown or stored", async () => {
  const hook = z.object({ url: z.string(), token: z.string() });
  const alert = z.discriminatedUnion("channel", [
    z.object({ channel: z.literal("mail"), to: z.string() }),
    z.object({ channel: z.literal("pager"), apiKey: z.string(), loud: z.boolean() }),
  ]);
  const hooks = ["a", "b", "c"].map((url) => ({ url, token: `hidden-${url}` }));
  const shape = {
    privateKey: z.string().optional(),
    password: z.string().optional(),
    proxy: z.string().optional(),
    headers: z.record(z.string(), z.string()).default({}),
    hooks: z.array(hook).default([]),
    alerts: z.array(alert).default([]),
  };
  const { page, row, field, button, dialog, config, save, audit, post, load } = await pageOf(
    shape,
    {
      below: [values({ password: "hidden-p" })],
    },
  );
  await post({ changes: [{ path: "hooks", value: hooks }] });
  await load();
  await shows(row("password"), "Set");
  await button("Clear Password").click();
  await field("Private key").fill(PEM);
  await field("Proxy").fill("https://me:hidden-u@proxy.example.com");
  await button("Add to Headers").click();
  await page.keyboard.type("X-Api-Key");
  await field("Headers X-Api-Key").fill("hidden-h");
  await button("Move Hooks 3 up").click();
  await button("Replace Hooks 1 Token").click();
  await page.keyboard.type("hidden-new");
  await field("Hooks 2 URL").fill("c2");
  await button("Add to Alerts").click();
  await field("Alerts 1 Channel").selectOption("mail");
  await field("Alerts 1 To").fill("left behind");
  await field("Alerts 1 Channel").selectOption("pager");
  await field("Alerts 1 API key").fill("hidden-k");
  await row("hooks").scrollIntoViewIfNeeded();
  await audit("secrets");

  const stored = await page.evaluate(() => JSON.stringify(sessionStorage));
  expect(stored).toContain("c2");
  expect(stored).not.toMatch(/hidden-|BEGIN/);
  const wouldWarn = () =>
    page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await wouldWarn()).toBe(true);
  await button("Review and save").click();
  expect(await dialog.innerText()).not.toMatch(/hidden-|BEGIN/);
  await shows(dialog, "This cannot be undone");
  await button("Cancel").click();
  await save();
  expect(config.get()).toEqual({
    privateKey: PEM,
    proxy: "https://me:hidden-u@proxy.example.com",
    headers: { "X-Api-Key": "hidden-h" },
    hooks: [{ url: "a", token: "hidden-new" }, { url: "c2", token: "hidden-c" }, hooks[1]],
    alerts: [{ channel: "pager", apiKey: "hidden-k", loud: false }],
  });
  const typed = await page.locator("textarea").evaluateAll((all) => all.map(({ value }) => value));
  expect(`${await page.content()}${typed}`).not.toMatch(/hidden-|BEGIN/);
  expect(await wouldWarn()).toBe(false);
});

test("two admins on two instances both save, and on one setting the second chooses", async () => {
  const admin = await asAdmin();
  const support = await asSupport();
  await admin.field("Name").fill("Mine");
  await admin.field("Banner").fill("My banner");
  await support.field("Burst").fill("70");
  await support.save();
  await expect.poll(() => admin.field("Burst").inputValue(), { timeout: 10_000 }).toBe("70");

  // The other change arrives after the review, so only the save itself can find it.
  await admin.button("Review and save").click();
  await admin.dialog.waitFor();
  await support.post({
    changes: [
      { path: "site.name", value: "Theirs" },
      { path: "site.banner", value: "Their banner" },
    ],
  });
  await admin.button("Save").click();
  await admin.dialog.waitFor({ state: "detached" });
  await shows(admin.row("site.name"), "support changed this while you were editing");
  await shows(admin.row("site.name"), "Their value: Theirs");
  expect(await admin.field("Name").inputValue()).toBe("Mine");
  await admin.audit("conflict");
  await admin.button("Keep mine: Name").click();
  await admin.button("Take theirs: Banner").click();
  expect(await admin.field("Banner").inputValue()).toBe("Their banner");
  await admin.save();
  expect(admin.sent()).toEqual([{ path: "site.name", value: "Mine" }]);
  await support.refresh();
  await expect.poll(() => support.field("Name").inputValue(), { timeout: 10_000 }).toBe("Mine");
});

test("typed text survives a failed save, an expired login and leaving the page", async () => {
  const { page, field, button, dialog, url, audit, load, sent, save, refresh } = await asAdmin();
  await field("Signature").fill("Line one\nLine two");
  await button("Review and save").click();
  await page.getByLabel("Reason").fill("Shorter");
  await page.route(url, (route) => route.abort());
  await button("Save").click();
  await shows(dialog, "The server cannot be reached");
  await page.route(url, (route) => route.fulfill({ status: 401 }));
  await button("Save").click();
  await shows(dialog, "Your login has expired");
  await page.unroute(url);
  await button("Cancel").click();
  await field("Burst").fill("1e");
  await page.context().clearCookies();
  await refresh();
  await shows(page.locator("header"), "Log in again");
  await page.getByRole("searchbox").fill("signature");
  await audit("expired");

  await page.reload();
  await button("Log in as support").click();
  expect(await field("Signature").inputValue()).toContain("Kind regards");
  await page.request.post(`${example.urls[0]}/login`, { form: { user: "admin" } });
  await load("?other");
  expect(await field("Burst").inputValue()).toBe("50");
  await load();
  expect(await field("Burst").inputValue()).toBe("1e");
  await button("Discard: Burst").click();
  await button("Review and save").click();
  expect(await page.getByLabel("Reason").inputValue()).toBe("Shorter");
  await button("Cancel").click();
  await save();
  expect(sent()).toEqual([{ path: "mail.signature", value: "Line one\nLine two" }]);
});

test("the history says who, when, why and what, and can undo or go back", async () => {
  const { page, button, dialog, post, state, audit, load, field } = await asAdmin();
  const support = await open(example.urls[1], "support");
  await post({ changes: [{ path: "limits.burst", value: 60 }], reason: "Launch day" });
  await support.post({
    changes: [
      { path: "limits.burst", value: 90 },
      { path: "attachments.types", value: ["png", "pdf", "zip"] },
    ],
    reason: "Customers send logs",
  });
  await post({ changes: [{ path: "site.name", value: "Oops" }] });
  const [third, , first] = (await state()).history;
  await load();
  await button("History").click();
  expect(await page.locator(".record").nth(1).innerText()).toMatch(
    /support.*20\d\d.*Customers send logs.*Limits › Burst.*60.*90/s,
  );
  await audit("history");
  await button(`Undo #${third.id}`).click();
  await shows(dialog, "Oops");
  await button("Undo").click();
  await shows(page.locator(".record").first(), `Undid #${third.id}`);
  await button(`Go back to here: #${first.id}`).click();
  expect(await dialog.innerText()).not.toContain("Oops");
  await page.emulateMedia({ colorScheme: "dark" });
  await audit("go-back-dark");
  await button("Go back").click();
  await shows(page.locator(".record").first(), `Went back to #${first.id}`);
  await button("Limits").click();
  expect(await field("Burst").inputValue()).toBe("60");
  expect(await field("Name").inputValue()).toBe("Help desk");
});

test("a value that was left out can be mended, and a file that locks is named", async () => {
  const database = new Database(":memory:");
  const older = await pageOf(
    { retries: z.int().default(3), delay: z.int().default(1) },
    { database },
  );
  await older.post({
    changes: [
      { path: "retries", value: 50 },
      { path: "delay", value: 50 },
    ],
  });
  const path = join(example.folder, "locks.yaml");
  writeFileSync(path, "region: north\n");
  const shape = {
    retries: z.int().max(10).default(3),
    delay: z.int().max(10).default(1),
    region: z.string(),
  };
  const { page, row, field, button, audit, save, config } = await pageOf(shape, {
    database,
    above: [file(path)],
  });
  await shows(row("retries"), "The saved value is not in use");
  await shows(row("region"), "locks.yaml:1");
  await shows(page.locator(".left-out"), "2 saved values to mend");
  await audit("problem");
  await button("Remove it: Retries").click();
  await field("Delay").fill("5");
  await save();
  expect(await page.locator(".callout").count()).toBe(0);
  expect(config.get()).toEqual({ retries: 3, delay: 5, region: "north" });
});

test("emptying a field gives what the schema allows, and a record's order is no change", async () => {
  const shape = {
    note: z.string().optional(),
    greeting: z.string().default("Hello"),
    size: z.int().default(5),
    cache: z.object({ size: z.int().default(1) }).nullable(),
    letter: z.string(),
    weights: z.record(z.string(), z.number()).default({ a: 1, b: 1 }),
  };
  const below = [values({ note: "From below", cache: {}, letter: "a\r\nb" })];
  const { page, row, field, save, config, post, load, button } = await pageOf(shape, {
    below,
    history: 0,
  });
  await post({ changes: [{ path: "size", value: 9 }] });
  await load();
  await field("Name of Weights 1").fill("b");
  await field("Name of Weights 2").fill("a");
  expect(await page.locator(".save-bar").count()).toBe(0);
  for (const name of ["Note", "Greeting"]) await field(name).fill("");
  await row("size").locator("input").fill("");
  await field("Enable Cache").uncheck();
  await field("Letter").fill("a\nb\nc");
  await save();
  expect(config.get()).toEqual({
    greeting: "",
    size: 5,
    cache: null,
    letter: "a\r\nb\r\nc",
    weights: { a: 1, b: 1 },
  });
  expect(await field("Name of Weights 1").inputValue()).toBe("a");
  expect(await button("History").count()).toBe(0);
});

test("a schema's title, format and number of items are used", async () => {
  const { page, load, field, button } = await pageOf({
    start: z.iso.date().default("2030-05-01").meta({ title: "First day" }),
    tags: z.array(z.string()).max(1).default(["a"]),
  });
  await load();
  expect(await field("First day").getAttribute("type")).toBe("date");
  expect(await button("Add to Tags").isDisabled()).toBe(true);
  await field("First day").press("Backspace");
  await shows(page.locator("main"), "Enter a whole date");
});

test("search and saving work by keyboard alone", async () => {
  const { page, dialog, audit, sent, focused } = await asAdmin();
  await page.keyboard.press("Tab");
  await page.keyboard.type("zebra");
  await shows(page.locator("main"), "No settings found");
  await audit("no-match");
  await page.keyboard.press("Control+a");
  await page.keyboard.type("VIRUSES scan");
  await shows(page.locator("main"), "1 setting found");
  for (let stop = 0; stop < 5; stop++) await page.keyboard.press("Tab");
  expect(await focused()).toBe("Scan for viruses");
  await page.keyboard.press("Space");
  await page.keyboard.press("Control+s");
  await dialog.waitFor();
  await page.keyboard.type("Too slow\n");
  await shows(page.locator(".news"), "Saved");
  expect(sent()).toEqual([{ path: "attachments.scanForViruses", value: false }]);
  await expect.poll(focused).toBe("Scan for viruses");
});

test("markup in titles, keys, values, names and reasons stays text", async () => {
  const markup = `</script></title><img src=x onerror="window.ran=1">`;
  const shape = {
    [markup]: z.string().default(markup).describe(markup),
    map: z.record(z.string(), z.string()).default({ [markup]: markup }),
  };
  const { page, field, button, save, config } = await pageOf(shape, {
    title: markup,
    authorize: () => markup,
  });
  expect(await page.locator("h1").innerText()).toBe(markup);
  await shows(page.locator(".about p").first(), markup);
  expect(await field("Name of Map 1").inputValue()).toBe(markup);
  await page.locator("textarea").first().fill(`${markup}!`);
  await save(markup);
  expect(config.get()[markup]).toBe(`${markup}!`);
  expect(await page.locator("img").count()).toBe(0);
  await button("History").click();
  await shows(page.locator(".why"), markup);
  await shows(page.locator("ins"), `${markup}!`);
  expect(await page.locator("img").count()).toBe(0);
});

test("with 1,000 settings, typing draws one row and searching draws none", async () => {
  const many = (length, name, make) =>
    Object.fromEntries(Array.from({ length }, (_, index) => [name + index, make()]));
  const shape = many(20, "part", () =>
    z.object(many(50, "option", () => z.string().default("x"))).prefault({}),
  );
  const { page, row, post, refresh } = await pageOf(shape);
  expect(await page.locator(".row").count()).toBe(1000);
  // Each time that Preact draws a field, it reads the value that the element has.
  await page.evaluate(() => {
    const value = Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, "value");
    window.drawn = new Set();
    Object.defineProperty(HTMLTextAreaElement.prototype, "value", {
      ...value,
      get() {
        window.drawn.add(this.closest(".line")?.dataset.path);
        return value.get.call(this);
      },
    });
  });
  const drawn = () => page.evaluate(() => [...window.drawn]);
  await page.locator("#search").pressSequentially("part7.option49");
  await shows(page.locator(".matches"), "1 setting found");
  expect(await drawn()).toEqual([]);
  await page.locator("#search").fill("");
  await row("part3.option3").locator("textarea").pressSequentially("typed");
  await post({ changes: [{ path: "part9.option9", value: "y" }] });
  await refresh();
  await shows(row("part9.option9"), "Saved");
  expect(await drawn()).toEqual(["part3.option3", "part9.option9"]);
});
