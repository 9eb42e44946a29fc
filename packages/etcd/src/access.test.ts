import { execFileSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { inspect } from "node:util";
import { history } from "@valiconf/auto";
import { expect } from "vitest";
import { failure, sandbox } from "../../node/test/sandbox.ts";
import { eventually, instance, ownEtcd, relayTo, test } from "../test/fleet.ts";

async function withUsers(flags) {
  const {
    members: [member],
  } = await ownEtcd({ flags: ["--bcrypt-cost=4", ...flags] });
  for (const line of [
    "user add root:root-secret",
    "user grant-role root root",
    "role add writer",
    "role grant-permission writer --prefix readwrite /app/",
    "user add app:app-secret",
    "user grant-role app writer",
    "role add reader",
    "role grant-permission reader --prefix read /app/",
    "user add viewer:viewer-secret",
    "user grant-role viewer reader",
    "auth enable",
  ]) {
    await member.ctl(...line.split(" "));
  }
  member.access = ["--user", "root:root-secret"];
  return member;
}

test("a login that fails, or may not write, is named without its password", async () => {
  const hosts = (await withUsers([])).url;
  const error = await failure(instance({ hosts, username: "app", password: "hunter2" }));
  expect(error.message).toContain("authentication failed");
  expect(inspect(error, { depth: null })).not.toContain("hunter2");
  await expect(instance({ hosts })).rejects.toThrow(/etcd refused/);
  const viewer = await instance({ hosts, username: "viewer", password: "viewer-secret" });
  await expect(viewer.increment()).rejects.toMatchObject({ code: "refused" });
});

test("a role that lacks the history's keys can write, and is told what to grant", async () => {
  const member = await withUsers([]);
  const login = { hosts: member.url, username: "app", password: "app-secret", history: 5 };
  const { config, increment, events } = await instance(login, { watch: false });
  const grant = (access) => `--prefix ${access} /app.valiconf-history/`;
  const allow = (access) =>
    member.ctl("role", "grant-permission", "writer", ...grant(access).split(" "));
  await expect(history(config)).rejects.toThrow(grant("read"));
  await increment();
  await allow("read");
  expect(await history(config)).toEqual([]);
  await increment();
  const warning = events.find(({ type }) => type === "warning");
  expect(warning.message).toContain(grant("readwrite"));
  await allow("readwrite");
  await increment();
  expect(await history(config)).toMatchObject([{ id: 1, changes: [{ after: 3 }] }]);
});

test("a token that expires while disconnected, or between writes, is renewed", async () => {
  const member = await withUsers(["--auth-token-ttl=1"]);
  const relay = await relayTo(member.url);
  const app = await instance({ hosts: relay.url, username: "app", password: "app-secret" });
  await app.increment();
  relay.isOpen = false;
  relay.cut();
  await member.ctl("put", "/app/n", "2");
  await setTimeout(2500);
  relay.isOpen = true;
  await eventually(() => app.heard).toEqual([1, 2]);
  await setTimeout(2500);
  await app.increment();
  expect(app.heard).toEqual([1, 2, 3]);
});

test("TLS with a client certificate", async () => {
  const { path, read } = sandbox();
  const make =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1";
  const [cert, key] = [path("cert.pem"), path("key.pem")];
  execFileSync("openssl", [...make.split(" "), "-out", cert, "-keyout", key], { stdio: "ignore" });
  const cluster = await ownEtcd({
    scheme: "https",
    flags: [
      "--client-cert-auth",
      `--cert-file=${cert}`,
      `--key-file=${key}`,
      `--trusted-ca-file=${cert}`,
    ],
    access: ["--cacert", cert, "--cert", cert, "--key", key],
  });
  const tls = { ca: read("cert.pem"), cert: read("cert.pem"), key: read("key.pem") };
  const app = await instance({ hosts: cluster.hosts, tls });
  await app.increment();
  await cluster.members[0].ctl("put", "/app/n", "2");
  await eventually(() => app.heard).toEqual([1, 2]);
  await expect(instance({ hosts: cluster.hosts, timeout: 1000 })).rejects.toThrow(/certificate/);
});
