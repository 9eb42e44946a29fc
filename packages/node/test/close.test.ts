import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { batchAsync, close, fileStore, http, reload } from "@valiconf/node";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { sandbox } from "./sandbox.ts";

const schema = z.object({ volume: z.number().default(5) });

/** A config in the middle of a reload, whose request the server never answers. */
async function stalledInReload({ isSaved }) {
  const box = sandbox();
  const server = createServer();
  server.once("request", (_request, response) => response.end("{}"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());

  const remote = http(`http://127.0.0.1:${server.address().port}/app.json`, { timeout: 50_000 });
  const store = isSaved ? [fileStore(box.path("saved.json"))] : [];
  const config = await box.load(schema, { sources: [remote, ...store] });
  const reloading = reload(config);
  await once(server, "request");
  return { box, config, reloading };
}

function closesPromptly(config) {
  const closing = close(config).then(() => true);
  return Promise.race([closing, setTimeout(5000, false, { ref: false })]);
}

test.each([
  ["with no store", false],
  ["with a store", true],
])("close gives up a stalled reload, %s", async (_name, isSaved) => {
  const { config, reloading } = await stalledInReload({ isSaved });
  expect(await closesPromptly(config)).toBe(true);
  expect(await reloading).toBe(false);
});

test("close still saves a write that waits behind a stalled reload", async () => {
  const { box, config } = await stalledInReload({ isSaved: true });
  const writing = batchAsync(config, () => config.volume.set(11));
  expect(await closesPromptly(config)).toBe(true);
  expect(JSON.parse(box.read("saved.json"))).toEqual({ volume: 11 });
  await writing;
  expect(config.volume.get()).toBe(11);
});
