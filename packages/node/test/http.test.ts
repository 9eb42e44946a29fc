import { once } from "node:events";
import { createServer } from "node:http";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import {
  AsyncRequiredError,
  ConfigLoadError,
  close,
  http,
  loadConfigSync,
  reload,
  values,
} from "@valiconf/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "./sandbox.ts";

const schema = z.object({ port: z.number().max(65535).default(80) });
const soon = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });
const load = (source, options = {}, box = sandbox()) =>
  box.load(schema, { sources: [source], ...options });

/** Serves `body` with an ETag, unless `handle` is set. */
async function serve(handle) {
  const site = { body: '{"port":1}', handle, requests: [], unchanged: 0 };
  const server = createServer((request, response) => {
    site.requests.push(request);
    if (site.handle) return site.handle(response);
    const etag = `"${Buffer.from(site.body).toString("hex")}"`;
    if (request.headers["if-none-match"] !== etag)
      return response.writeHead(200, { etag }).end(site.body);
    site.unchanged++;
    response.writeHead(304).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  return Object.assign(site, { host, url: `http://${host}/app.json` });
}
const unavailable = (response) => response.writeHead(503).end();

describe("loading", () => {
  test("sends the headers and the query", async () => {
    const site = await serve();
    const headers = { authorization: "Bearer t" };
    const config = await load(http(`${site.url}?v=1`, { headers, timeout: Infinity }));
    expect(config.port.get()).toBe(1);
    expect(site.requests).toMatchObject([{ url: "/app.json?v=1", headers }]);
  });

  test("an ETag holds only for the document that gave it", async () => {
    let latest = 1;
    const site = await serve((response) => {
      const { url, headers } = response.req;
      if (url === "/app.json") response.writeHead(302, { location: `/${latest}` }).end();
      else if (headers["if-none-match"] === '"same"') response.writeHead(304).end();
      else response.writeHead(200, { etag: '"same"' }).end(`{"port":${url.slice(1)}}`);
    });
    const config = await load(http(site.url));
    latest = 2;
    await reload(config);
    expect(config.port.get()).toBe(2);

    site.requests.length = 0;
    await reload(config);
    const asked = site.requests.map(({ url, headers }) => [url, headers["if-none-match"]]);
    expect(asked).toEqual([
      ["/app.json", '"same"'],
      ["/2", '"same"'],
    ]);
  });

  test("a Retry-After is forgotten once the server has answered again", async () => {
    const site = await serve();
    const source = http(site.url, { interval: 10 });
    const answers = [
      (response) => response.writeHead(503, { "retry-after": "3600" }).end(),
      (response) => response.end('{"port":1}'),
    ];
    // The first poll is held back, and fails only after both reloads.
    const config = await load(source, { watch: true, onError() {} });
    const poll = await new Promise((resolve) => (site.handle = resolve));
    site.handle = (response) => answers.shift()(response);
    await reload(config);
    await reload(config);
    expect(answers).toEqual([]);
    Object.assign(site, { handle: undefined, body: '{"port":2}' });
    poll.destroy();
    await soon(() => config.port.get()).toBe(2);
  });

  test("a bad value names the URL and the line", async () => {
    const site = await serve((response) => response.end('{\n"port": 70000}'));
    expect((await failure(load(http(site.url)))).message).toContain(`${site.url}:2:9`);
  });

  test.each([
    ["a status", unavailable, "the server answered 503"],
    ["an empty body", (response) => response.end(), "the answer is empty"],
    ["a page", (response) => response.end("<p>hunter2</p>"), "not valid JSON"],
    ["a dropped connection", (response) => response.destroy(), "the request failed"],
    [
      "a bad redirect",
      (response) => response.writeHead(302, { location: "http://[" }).end(),
      "the request failed",
    ],
    ["a long body", (response) => response.write(" ".repeat(2000)), "maxBytes"],
    [
      "a body that unpacks too far",
      (response) => response.setHeader("content-encoding", "gzip").end(gzipSync(" ".repeat(9000))),
      "maxBytes",
    ],
  ])("%s is an error that holds no credential", async (_, handle, reason) => {
    const site = await serve(handle);
    const source = http(`${site.url}?token=hunter2`, { headers: { "x-key": "hunter2" } });
    const error = await failure(load(source, { maxBytes: 1000 }));
    expect(error).toBeInstanceOf(ConfigLoadError);
    expect(error.origin.file).toBe(site.url);
    expect(error.message).toContain(reason);
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
  });

  test.each([
    ["http://user:hunter2@HOST/a", {}],
    ["http://user:hunter2/x@HOST/a", {}],
    ["user:hunter2@HOST/a", {}],
    ["http://HOST?user=a@b&token=hunter2", {}],
    ["http://HOST/a", { authorization: "hunter2\nx" }],
  ])("the credential in %s %j stays out of the error", async (url, headers) => {
    const site = await serve(unavailable);
    const error = await failure(load(http(url.replace("HOST", site.host), { headers })));
    expect(error).toBeInstanceOf(ConfigLoadError);
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
  });

  test.each([
    ["headers", () => {}],
    ["body", (response) => response.write("{")],
  ])("the timeout covers the %s", async (_, handle) => {
    const site = await serve(handle);
    const error = await failure(load(http(site.url, { timeout: 100 })));
    expect(error.message).toBe(`${site.url}: no answer within 100 ms`);
  });

  test("parse reads another format, and its error does not quote the body", async () => {
    const site = await serve((response) => response.end("hunter2"));
    const config = await load(http(site.url, { parse: (text) => ({ port: text.length }) }));
    expect(config.port.get()).toBe(7);
    const error = await failure(load(http(site.url, { parse: JSON.parse })));
    expect(error.message).toBe(`${site.url}: the parse option threw SyntaxError`);
    expect(inspect(error)).not.toContain("hunter2");
  });

  test("loadConfigSync refuses it", () => {
    expect(() => loadConfigSync(schema, { sources: [http("/app.json")] })).toThrow(
      AsyncRequiredError,
    );
  });

  test("optional falls back to the lower layers, and later to its last answer", async () => {
    const [box, site] = [sandbox(), await serve(unavailable)];
    const sources = [values({ port: 5 }), http(site.url, { optional: true })];
    const config = await box.load(schema, { sources });
    expect(config.port.get()).toBe(5);
    for (site.handle of [undefined, unavailable]) {
      expect(await reload(config)).toBe(true);
      expect(config.port.get()).toBe(1);
    }
    expect(box.warnings()).toEqual([
      `${site.url}: the server answered 503; going on with the other sources`,
      `${site.url}: the server answered 503; going on with its last answer`,
    ]);
  });
});

describe("polling", () => {
  test("asks with the ETag, refuses a bad answer once, and recovers", async () => {
    const [box, site] = [sandbox(), await serve()];
    const config = await load(http(site.url, { interval: 5 }), { watch: true }, box);
    await soon(() => site.unchanged).toBeGreaterThan(2);
    Object.assign(site, { body: "{", unchanged: 0 });
    await soon(() => site.unchanged).toBeGreaterThan(2);
    expect(box.errors).toEqual([expect.any(ConfigLoadError)]);
    site.body = '{"port":2}';
    await soon(config.port.get).toBe(2);
    expect(box.events.map(({ type }) => type)).toEqual(["loaded", "rejected", "loaded", "changed"]);
  });

  test("an outage is told once and changes nothing", async () => {
    const [box, site] = [sandbox(), await serve()];
    const config = await load(http(site.url, { interval: 5 }), { watch: true }, box);
    site.handle = unavailable;
    await soon(() => site.requests.length).toBeGreaterThan(4);
    expect(config.port.get()).toBe(1);
    Object.assign(site, { handle: undefined, body: '{"port":2}' });
    await soon(config.port.get).toBe(2);
    const types = box.events.map(({ type }) => type).filter((type) => type !== "loaded");
    expect(types).toEqual(["disconnected", "reconnected", "changed"]);
  });

  test("a slow poll does not undo a reload that overtook it", async () => {
    const site = await serve();
    const config = await load(http(site.url, { interval: 5, timeout: 60_000 }), { watch: true });
    const held = await new Promise((resolve) => {
      site.handle = resolve;
    });
    Object.assign(site, { handle: undefined, body: '{"port":2}' });
    const seen = [];
    config.port.subscribe((port) => seen.push(port));
    await reload(config);
    held.writeHead(304).end();
    await soon(() => site.unchanged).toBeGreaterThan(1);
    expect(seen).toEqual([2]);
  });

  test("close cuts a request short, without a warning", async () => {
    const [box, site] = [sandbox(), await serve()];
    const config = await load(http(site.url, { optional: true, timeout: Infinity }), {}, box);
    site.handle = () => close(config);
    expect(await reload(config)).toBe(false);
    expect([box.warnings(), box.errors]).toEqual([[], []]);
  });
});
