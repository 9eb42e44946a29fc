import { once } from "node:events";
import { createServer } from "node:http";
import { http, loadConfig } from "@valiconf/auto";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";

/** Answers with the key that it was sent, or redirects to the URL in `?to=`. */
async function serve() {
  const server = createServer((request, response) => {
    const to = new URL(request.url, "http://localhost").searchParams.get("to");
    if (to) response.writeHead(302, { location: to === "self" ? request.url : to }).end();
    else response.end(JSON.stringify({ sent: request.headers["x-api-key"] ?? "nothing" }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

async function sentTo(url) {
  const sources = [http(url, { headers: { "x-api-key": "made-up" } })];
  return (await loadConfig({ sent: z.string() }, { sources })).sent.get();
}

test("headers follow a redirect only within their origin", async () => {
  const [own, other] = [await serve(), await serve()];
  expect(await sentTo(`${own}?to=/moved`)).toBe("made-up");
  expect(await sentTo(`${own}?to=${other}`)).toBe("nothing");
  expect(await sentTo(`${own}?to=${other}?to=${own}`)).toBe("nothing");
});

test("a redirect that never ends, or leaves HTTP, is an error", async () => {
  const own = await serve();
  await expect(sentTo(`${own}?to=self`)).rejects.toThrow("too many times");
  await expect(sentTo(`${own}?to=data:,{}`)).rejects.toThrow("not HTTP");
});

test("a redirect whose target a browser hides is refused", async () => {
  vi.stubGlobal("fetch", async () => ({ type: "opaqueredirect", status: 0 }));
  onTestFinished(() => void vi.unstubAllGlobals());
  await expect(sentTo(await serve())).rejects.toThrow("give the final URL");
});
