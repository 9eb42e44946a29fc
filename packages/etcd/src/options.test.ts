import { etcd } from "@valiconf/etcd";
import { expect, test } from "vitest";

const options = { hosts: "https://127.0.0.1:1", prefix: "/app" };

test("refuses misspelt options before it connects", () => {
  expect(() => etcd({ ...options, timeOut: 1 })).toThrow('did you mean "timeout"?');
  expect(() => etcd({ ...options, tls: { crt: "" } })).toThrow('did you mean "cert"?');
});

test.each([
  undefined,
  { ...options, prefix: 1 },
  { ...options, cacheFile: true },
  { ...options, history: true },
])("refuses %j", (given) => {
  expect(() => etcd(given)).toThrow(expect.objectContaining({ code: "invalid_option" }));
});
