import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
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
