import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { ownEtcd, test as withEtcd } from "../packages/etcd/test/fleet.ts";
import { sandbox } from "../packages/node/test/sandbox.ts";
import { root } from "../scripts/manifest.ts";

const START = `
  import { writeFileSync } from "node:fs";
  import { close, defaultSources, http, loadConfig } from "valiconf/node";
  import { z } from "zod";
  const [cwd, url] = process.argv.slice(1);
  const sources = [...defaultSources("app", { cwd }), http(url, { interval: 1, timeout: 600_000 })];
  const load = (port) => loadConfig(z.object({ port }), { sources, watch: true });
`;

test.each([
  [
    "after close, with a poll under way",
    `const config = await load(z.number());
     config.port.subscribe((port) => close(config).then(() => console.log(port)));
     writeFileSync(cwd + "/app.yaml", "port: 2");`,
    "2\n",
  ],
  [
    "after a failed load",
    "await load(z.string()).catch(({ code }) => console.log(code));",
    "validation\n",
  ],
])("a watching process exits by itself %s", async (_, code, output) => {
  const box = sandbox({ "app.yaml": "port: 1" });
  // Polls are left unanswered, so that only close can end them.
  const server = createServer().once("request", (_, response) => response.end("{}"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  const args = ["--input-type=module", "-e", START + code, box.path(), url];
  const result = await promisify(execFile)(process.execPath, args, { cwd: root, timeout: 45_000 });
  expect(result).toEqual({ stdout: output, stderr: "" });
});

/** Runs a program to its end, which must come by itself, and gives what it printed. */
async function outputOf(code, args, flags = []) {
  const all = [...flags, "--input-type=module", "-e", code, ...args];
  const result = await promisify(execFile)(process.execPath, all, { cwd: root, timeout: 45_000 });
  expect(result.stderr).toBe("");
  return result.stdout;
}

/** Holds the process, as a server would, until a watch brings `n`. */
const UNTIL = `
  const until = (n) => new Promise((resolve) => {
    const hold = setInterval(() => config.n.get() === n && resolve(clearInterval(hold)), 10);
  });
`;

test("with keepAlive: false, files and HTTP are followed and do not hold the process", async () => {
  const box = sandbox({ "app.yaml": "n: 1", secret: "a" });
  box.write(".env", `APP_SECRET_FILE=${box.path("secret")}\nAPP_TOKEN=\${vault:db}`);
  let answers = 0;
  const server = createServer((_, response) => {
    setTimeout(() => response.end(JSON.stringify({ isPolled: answers++ > 0 })), 50);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const code = `${START}${UNTIL}
    const schema = { n: z.number(), secret: z.string(), token: z.string(), isPolled: z.boolean() };
    const resolvers = { vault: () => "resolved" };
    const config = await loadConfig(schema, { sources, resolvers, watch: true, keepAlive: false });
    writeFileSync(cwd + "/app.yaml", "n: 2");
    await until(2);
    while (!config.isPolled.get()) await until(2);
    console.log(config.secret.get(), config.token.get());`;
  const args = [box.path(), `http://127.0.0.1:${server.address().port}`];
  expect(await outputOf(code, args, [`--env-file=${box.path(".env")}`])).toBe("a resolved\n");
});

const WITH_ETCD = `${UNTIL}
  import { etcd } from "valiconf/etcd";
  import { batchAsync, close, loadConfig } from "valiconf/node";
  import { z } from "zod";
  const load = (watch, options) => loadConfig({ n: z.number().default(0) }, {
    sources: [etcd({ hosts: process.argv[1], prefix: "/app", heartbeat: 20, ...options })],
    watch,
    keepAlive: false,
    onEvent: ({ type }) => type === "warning" && console.log(type),
  });
`;

withEtcd("with keepAlive: false, etcd holds the process only to load and write", async () => {
  const [member] = (await ownEtcd()).members;
  const code = `${WITH_ETCD}
    const [config, other] = [await load(true), await load(false)];
    await batchAsync(other, () => other.n.set(1));
    await until(1);
    for (const n of [2, 3, 4]) await batchAsync(config, () => config.n.set(n));
    console.log(config.n.get());`;
  expect(await outputOf(code, [member.url])).toBe("4\n");
  expect(await member.ctl("get", "/app/n")).toContain("4");

  await member.kill();
  const away = `${WITH_ETCD} await load(true, { optional: true, timeout: 300 });`;
  expect(await outputOf(away, [member.url])).toBe("warning\n");
});

/** A port that drops connection attempts, as a firewall does. Linux does so once a backlog is full. */
async function deafPort() {
  const code = `const server = net.createServer().listen({ host: "127.0.0.1", port: 0, backlog: 1 }, () => {
    fs.writeSync(1, String(server.address().port));
    process.kill(process.pid, "SIGSTOP");
  })`;
  const listener = execFile(process.execPath, ["-e", code]);
  const port = Number(await once(listener.stdout, "data"));
  const fillers = Array.from({ length: 4 }, () => connect(port, "127.0.0.1"));
  onTestFinished(() => {
    for (const filler of fillers) filler.destroy();
    listener.kill("SIGKILL");
  });
  return port;
}

withEtcd("a member that hangs holds no process, after close or with keepAlive: false", async () => {
  const [member] = (await ownEtcd()).members;
  member.signal("SIGSTOP");
  const stuckInHandshake = member.url.replace("http://127.0.0.1", "https://localhost");
  const urls = [member.url, stuckInHandshake, `http://127.0.0.1:${await deafPort()}`];
  // The last wait outlasts the second after which a channel tries again.
  const code = `${WITH_ETCD}
    const away = (hosts) => ({ hosts, optional: true, timeout: 300 });
    await Promise.all(process.argv.slice(1).flatMap((hosts) => [
      load(true, away(hosts)),
      load(true, away(hosts)).then(close),
      load(false, { ...away(hosts), username: "app", password: "secret" }),
    ]));
    setTimeout(() => {}, 1500);`;
  expect(await outputOf(code, urls)).toBe("warning\n".repeat(9));
});
