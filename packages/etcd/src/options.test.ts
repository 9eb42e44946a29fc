import { etcd } from "@valiconf/etcd";
import { expect, test } from "vitest";

const options = { hosts: "https://127.0.0.1:1", prefix: "/app" };

test("warns of misspelt options before it connects", () => {
  const warnings = [];
  const warn = (message) => {
    if (warnings.push(message) === 2) throw new Error("far enough");
  };
  const source = etcd({ ...options, timeOut: 1, tls: { crt: "" } });
  expect(() => source.load({ warn })).toThrow("far enough");
  expect(warnings).toEqual([
    '"timeOut" is not one of its options, did you mean "timeout"?',
    'tls: "crt" is not one of its options, did you mean "cert"?',
  ]);
});

test.each([
  undefined,
  { ...options, prefix: 1 },
  { ...options, cacheFile: true },
  { ...options, history: true },
])("refuses %j", (given) => {
  expect(() => etcd(given)).toThrow(expect.objectContaining({ code: "invalid_option" }));
});
