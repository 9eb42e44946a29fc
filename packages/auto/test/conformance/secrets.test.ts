import { inspect } from "node:util";
import { batchAsync, explain, redact } from "@valiconf/core";
import { expect } from "vitest";
import { conforms, refusal } from "./suite.ts";

const SECRET = "hunter2-hunter2";

async function startVault({ s, start }, options) {
  const login = s.object({ user: s.string(), port: s.number(), password: s.pattern(/^hunter/) });
  const schema = s.object({
    db: s.refine(login, ({ user }) => user !== "root", "not as root"),
    keys: s.record(s.object({ id: s.number(), token: s.string() })),
  });
  const input = {
    db: { user: "app", port: 1, password: SECRET },
    keys: { ci: { id: 1, token: SECRET } },
  };
  return start(schema, input, { secrets: ["db.password", "keys.*.token"], ...options });
}

const masked = {
  db: { user: "app", port: 1, password: "[secret]" },
  keys: { ci: { id: 1, token: "[secret]" } },
};

const everythingIn = (value) =>
  inspect(value, { depth: null, showHidden: true, getters: true }) + JSON.stringify(value);

conforms("get shows secrets, and redact masks them", [], async (library) => {
  const config = await startVault(library);
  expect(redact(config)).toStrictEqual(masked);
  expect(redact(config.keys.ci)).toStrictEqual(masked.keys.ci);
  expect(redact(config.db.password)).toBe("[secret]");
  expect(config.db.password.get()).toBe(SECRET);
});

conforms("stringifying or logging a node masks secrets", [], async (library) => {
  const config = await startVault(library);
  expect(JSON.parse(JSON.stringify(config))).toStrictEqual(masked);
  expect(inspect(config.db)).toMatch(/user: 'app'.*\[secret\]/s);
  for (const node of [config, config.db, config.db.password, config.keys.ci.token]) {
    expect(everythingIn(node)).not.toContain(SECRET);
  }
});

conforms("all that is under a secret is secret", [], async (library) => {
  const config = await startVault(library, { secrets: ["db"] });
  expect(redact(config.db.password)).toBe("[secret]");
  expect(JSON.stringify(config.db)).not.toContain(SECRET);
});

conforms("explain masks the winner and what it beat", [], async (library) => {
  const config = await startVault(library);
  await library.write(config, () => config.db.password.set(`${SECRET}-new`));
  expect(explain(config.db.password).value).toBe("[secret]");
  for (const node of [config, config.db, config.db.password]) {
    expect(everythingIn(explain(node))).not.toContain(SECRET);
  }
});

const db = { user: "app", port: 1, password: SECRET };

for (const [what, path, change] of [
  ["a bad secret", "db.password", (config) => config.db.password.set(`x${SECRET}`)],
  ["a secret of the wrong type", "db.password", (config) => config.db.password.set([SECRET])],
  ["a bad secret under a *", "keys.ci.token", (config) => config.keys.ci.token.set({ a: SECRET })],
  ["a bad value beside a secret", "db.port", (config) => config.db.port.set("x")],
  ["a missing value beside a secret", "db.port", (config) => config.db.port.set(undefined)],
  ["a bad object holding a secret", "db", (config) => config.db.set({ ...db, user: "root" })],
]) {
  conforms(`${what} is nowhere in the error or the events`, [], async (library) => {
    const events = [];
    const config = await startVault(library, { onEvent: (event) => events.push(event) });
    const error = await refusal(() => library.write(config, () => change(config)));
    expect(error.path).toBe(path);
    expect(everythingIn(error)).not.toContain(SECRET);
    expect(everythingIn(events)).not.toContain(SECRET);
  });
}

conforms("an error masks the secret, not the values beside it", [], async (library) => {
  const config = await startVault(library);
  const bad = await refusal(() => library.write(config, () => config.db.password.set("x")));
  const beside = await refusal(() => library.write(config, () => config.db.port.set("x")));
  expect([bad.actual, beside.actual]).toEqual(["[secret]", "x"]);
});

conforms("a transform cannot leak a secret by throwing it", [], async ({ s, start }) => {
  const token = s.transform(s.string(), (text) => {
    if (text !== "ok") throw new Error(`cannot decode ${text}`);
    return text;
  });
  const config = await start(s.object({ token }), { token: "ok" }, { secrets: ["token"] });
  const error = await refusal(() => batchAsync(config, () => config.token.set(SECRET)));
  expect(everythingIn(error)).not.toContain(SECRET);
});
