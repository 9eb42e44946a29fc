import { expect, onTestFinished, vi } from "vitest";
import { instance, ownEtcd, test } from "../test/fleet.ts";

const HOUR = 3_600_000;

// The clock jumps while the library loads, so the test need not wait.
vi.mock("etcd3", (original) => {
  vi.setSystemTime(Date.now() + HOUR);
  return original();
});

test("the time that the client library takes to load does not count towards the timeout", async () => {
  const { hosts } = await ownEtcd();
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const before = Date.now();
  const { config } = await instance({ hosts });
  expect(Date.now() - before).toBe(HOUR);
  expect(config.n.get()).toBe(0);
});
