import { gzipSync } from "node:zlib";
import { settingsHandler } from "@valiconf/admin";
import { fileStore, loadConfigSync } from "@valiconf/node";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { sandbox } from "../../node/test/sandbox.ts";
import { ADDRESS, clientOf } from "./client.ts";

const schema = z.object({ name: z.string().default("a") });
const rename = { changes: [{ path: "name", value: "b" }] };
const json = { "content-type": "application/json" };

function start(options) {
  const config = loadConfigSync(schema, { sources: [fileStore(sandbox().path("saved.json"))] });
  return { config, ...clientOf(config, ["name"], options) };
}

test.each([
  [{ authorize: undefined }, "authorize is required"],
  [{ editable: undefined }, "editable lists the paths"],
  [{ editable: [] }, "editable lists the paths"],
  [{ editable: ["nmae"] }, "the schema has no nmae"],
  [{ editable: [""] }, 'write "*"'],
  [{ titel: "Settings" }, "title"],
])("the options %j are refused", (options, words) => {
  expect(() => start(options)).toThrow(words);
});

test("a config with no store is refused", () => {
  const options = { editable: ["name"], authorize: () => "admin" };
  expect(() => settingsHandler(loadConfigSync(schema, { sources: [] }), options)).toThrow("store");
});

test.each([undefined, null, false, "", true, 1, {}, { name: "admin" }])(
  "authorize giving %j lets no one in",
  async (verdict) => {
    const { config, send, post } = start({ authorize: async () => verdict });
    const answers = [await send(), await send({ headers: { accept: "text/html" } })];
    answers.push(await post(rename));
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 401]);
    expect(config.name.get()).toBe("a");
  },
);

test("authorize's own response is sent, and its error is thrown", async () => {
  const login = Response.redirect("https://app.example/login");
  expect(await start({ authorize: () => login }).handler(new Request(ADDRESS))).toBe(login);
  const { post, config } = start({ authorize: () => Promise.reject(new Error("no session")) });
  await expect(post(rename)).rejects.toThrow("no session");
  expect(config.name.get()).toBe("a");
});

test.each([
  [{ "sec-fetch-site": "cross-site" }, 403],
  [{ "sec-fetch-site": "same-site" }, 403],
  [{ "sec-fetch-site": "cross-site", "sec-fetch-dest": "document", accept: "text/html" }, 403],
  [{ origin: "https://other.example" }, 403],
  [{ origin: "null" }, 403],
  [{ "content-type": "text/plain" }, 400],
  [{ "sec-fetch-site": "same-origin" }, 200],
  [{ origin: "https://app.example" }, 200],
  [{ origin: "https://front.example", "x-forwarded-host": "front.example" }, 200],
])("a POST with %j gives %i", async (headers, status) => {
  const { config, post } = start();
  expect((await post(rename, headers)).status).toBe(status);
  expect(config.name.get()).toBe(status === 200 ? "b" : "a");
});

test("a link from another site opens the page, but its scripts get no settings", async () => {
  const { handler, send } = start();
  const headers = { "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" };
  const visit = new Request(ADDRESS, { headers: { ...headers, accept: "text/html" } });
  expect((await handler(visit)).status).toBe(200);
  expect((await send({ headers })).status).toBe(403);
});

test("an endless body is refused after 1 MiB", async () => {
  const pull = vi.fn((stream) => stream.enqueue(new Uint8Array(64 * 1024)));
  const body = new ReadableStream({ pull });
  const { status } = await start().send({ method: "POST", headers: json, body, duplex: "half" });
  expect(status).toBe(413);
  expect(pull.mock.calls.length).toBeLessThan(20);
});

test.each([
  "",
  "{",
  "[]",
  '{"changes":[{"path":"name"}]}',
  '{"changes":[{"path":"name","value":"b"}],"dryrun":true}',
  '{"changes":[{"path":"name","value":"b","reset":true}]}',
  '{"undo":"1"}',
  `{"changes":[{"path":"name","value":${"[".repeat(5000)}${"]".repeat(5000)}}]}`,
  new Uint8Array([0x22, 0xff, 0x22]),
])("malformed body %# gives 400", async (body) => {
  const { config, send } = start();
  const answer = await send({ method: "POST", headers: json, body });
  expect(answer).toMatchObject({ status: 400, code: "malformed" });
  expect(config.name.get()).toBe("a");
});

test("authorize may not use up the body, and is told so", async () => {
  const { post } = start({ authorize: (request) => request.text().then(() => "admin") });
  await expect(post(rename)).rejects.toThrow("has already been read");
});

test("a body that a parser has taken is named as the cause", async () => {
  const { issues } = await start().send({ method: "POST", headers: json });
  expect(issues[0].message).toContain("body parser");
});

test("the page is small, runs only its own script, and is neither framed nor cached", async () => {
  const { handler } = start({ title: "</title><script>" });
  const page = await handler(new Request(ADDRESS, { headers: { accept: "text/html" } }));
  const html = await page.text();
  const policy = page.headers.get("content-security-policy");
  const [, nonce] = /<script nonce="([^"]+)"/.exec(html);
  expect(policy).toContain(`script-src 'nonce-${nonce}';`);
  expect(policy).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
  expect(html).not.toContain("</title><script>");
  expect(gzipSync(html).length).toBeLessThan(40_000);
  const answers = [page, await handler(new Request(ADDRESS))];
  expect(answers.map(({ headers }) => headers.get("cache-control"))).toEqual([
    "no-store",
    "no-store",
  ]);
});

test("authorize gets what the route passes on", async () => {
  const { handler } = start({ authorize: (_, user) => user.name });
  const answer = await handler(new Request(ADDRESS), { name: "support" });
  expect(await answer.json()).toMatchObject({ user: "support" });
});
