// The http source, against a server on loopback.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { close, explain, type HttpOptions, http, loadConfig } from "valiconf";
import { z } from "zod";
import { eventFields, explanationFields } from "../app/fields.ts";
import { failure, record } from "../app/record.ts";
import { until } from "../app/until.ts";

const schema = z.object({ port: z.number().default(80), team: z.string().optional() });

let port = 1;
let isDown = false;

const server = createServer((request, response) => {
  if (request.url === "/silent") return;
  if (isDown || request.url === "/broken") response.writeHead(500).end();
  else if (request.url === "/text") response.end(`port ${port}`);
  else response.end(JSON.stringify({ port, team: request.headers["x-team"] }));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

async function load(path: string, options: HttpOptions, maxBytes?: number): Promise<object> {
  const events: object[] = [];
  const config = await loadConfig(schema, {
    sources: [http(new URL(path, address), options)],
    maxBytes,
    onEvent: (event) => events.push(eventFields(event)),
  });
  return { value: config.get(), port: explanationFields(explain(config.port)), events };
}

await record("headers", () => load("/config?key=hidden", { headers: { "x-team": "blue" } }));
await record("parse", () => load("/text", { parse: (text) => ({ port: text.length }) }));
await record("optional", () => load("/broken", { optional: true }));
await record("a failed request", () => failure("load", () => load("/broken", {})));
await record("maxBytes", () => failure("load", () => load("/config", {}, 4)));

await record("timeout", async () => {
  const start = Date.now();
  const error = await failure("load", () => load("/silent", { timeout: 50 }));
  return { error, beatTheDefault: Date.now() - start < 9000 };
});

await record("interval, and a server that goes away", async () => {
  const types = new Set<string>();
  const config = await loadConfig(schema, {
    sources: [http(`${address}/config`, { interval: 10 })],
    watch: true,
    onEvent: ({ type }) => types.add(type),
  });
  try {
    isDown = true;
    await until("a poll to fail", () => types.has("disconnected"));
    port = 2;
    isDown = false;
    await until("the new port", () => config.port.get() === port);
    return [...types].sort();
  } finally {
    await close(config);
  }
});

server.closeAllConnections();
server.close();
