import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { close, env, file, loadConfig } from "valiconf/node";
import { z } from "zod";

const schema = z.object({
  port: z.int().min(0).max(65535).default(3000),
  greeting: z.string().min(1),
  maintenance: z.object({
    enabled: z.boolean().default(false),
    retryAfter: z.int().min(1).default(60),
  }),
});

const config = await loadConfig(schema, {
  sources: [file(new URL("server.yaml", import.meta.url)), env({ prefix: "SERVER" })],
  watch: true,
  onError: (error) => console.log(`Kept the last good config. ${error}`),
  onEvent(event) {
    if (event.type === "changed") console.log(`Changed ${event.paths.join(", ")}`);
    if (event.type === "warning") console.log(event.message);
  },
});

const server = createServer((_request, response) => {
  // One snapshot for the whole request, so that a reload cannot show it half of a change.
  const { greeting, maintenance } = config.get();
  if (maintenance.enabled) {
    response.writeHead(503, { "retry-after": String(maintenance.retryAfter) }).end("Back soon\n");
  } else {
    response.end(`${greeting}\n`);
  }
});

server.listen(config.port.get(), "127.0.0.1", () => {
  const { port } = server.address() as AddressInfo;
  console.log(`Listening on http://127.0.0.1:${port} (edit server.yaml, then ask again)`);
});
config.port.subscribe((port) => console.log(`Restart to listen on port ${port}`));

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => {
    server.close();
    close(config);
  });
}
