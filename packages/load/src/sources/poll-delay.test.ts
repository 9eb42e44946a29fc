import { once } from "node:events";
import { createServer } from "node:http";
import { close, http, loadConfig } from "@valiconf/auto";
import { expect, onTestFinished, test, vi } from "vitest";
import { pollDelay, retryTime } from "./poll-delay.ts";

test.each([
  [1, 100, 200],
  [3, 400, 800],
  [50, 800, 1600],
])("after %d failures, polls are spread between %d and %d ms", (failures, least, most) => {
  const random = vi
    .spyOn(Math, "random")
    .mockReturnValueOnce(0)
    .mockReturnValueOnce(0)
    .mockReturnValue(1);
  onTestFinished(() => random.mockRestore());
  expect([pollDelay(100, failures), pollDelay(100, failures), pollDelay(100, 0)]).toEqual([
    least,
    most,
    100,
  ]);
});

test("Retry-After is seconds or a date, and counts for an hour at most", () => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => vi.useRealTimers());
  const headers = ["120", "Thu, 01 Jan 1970 00:01:00 GMT", "999999999", "soon", null];
  expect(headers.map(retryTime)).toEqual([120_000, 60_000, 3_600_000, undefined, undefined]);
});

test("a watched source waits as long as the server asks", async () => {
  const answers = [(response) => response.end("{}")];
  const refuse = (response) => response.writeHead(429, { "retry-after": "600" }).end();
  const server = createServer((_, response) => (answers.pop() ?? refuse)(response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const timers = vi.spyOn(globalThis, "setTimeout");
  const sources = [
    http(`http://127.0.0.1:${server.address().port}`, { interval: 10, timeout: 5000 }),
  ];
  const config = await loadConfig({}, { sources, watch: true, onEvent() {} });
  onTestFinished(async () => {
    timers.mockRestore();
    await close(config);
    server.close().closeAllConnections();
  });
  const polls = () =>
    timers.mock.calls.filter(([call]) => call.name === "poll").map(([, delay]) => delay);
  await expect.poll(polls, { timeout: 10_000 }).toHaveLength(2);
  expect(polls()[1]).toBeGreaterThan(590_000);
});

test("a Retry-After in asctime form is in UTC, wherever the program runs", () => {
  vi.useFakeTimers({ now: 0 });
  vi.stubEnv("TZ", "America/New_York");
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  expect(retryTime("Thu Jan  1 00:01:00 1970")).toBe(60_000);
});
