// Serves the Worker on loopback, and prints its answers. The argument is where workerd is installed.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";

// The binary itself, as stopping the package's wrapper would leave it running.
const binary = createRequire(join(process.argv[2], "package.json"))("workerd").default;
const server = spawn(binary, ["serve", "workerd.capnp", "--control-fd=3"], {
  stdio: ["ignore", "ignore", "inherit", "pipe"],
  timeout: 60_000,
});

async function listeningPort() {
  for await (const line of createInterface(server.stdio[3])) return JSON.parse(line).port;
  throw new Error("workerd stopped before it listened");
}

try {
  const port = await listeningPort();
  const answers = [];
  for (const path of ["sync", "async"]) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`);
    answers.push(await response.json());
  }
  console.log(JSON.stringify(answers));
} finally {
  server.kill("SIGKILL");
}
