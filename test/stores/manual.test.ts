// The store that docs/writing-a-source.md shows, taken from the page, on a real server.
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { storeSource } from "@valiconf/auto";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { root } from "../../scripts/manifest.ts";
import { codeBlocks } from "../code-blocks.ts";
import { conformance } from "./conformance.ts";

const PAGE = "docs/writing-a-source.md";
let folder;
let httpStore;

beforeAll(async () => {
  const blocks = codeBlocks(PAGE, readFileSync(join(root, PAGE), "utf8"));
  const { code } = blocks.find((block) => block.code.includes("export function httpStore"));
  folder = mkdtempSync(join(tmpdir(), "valiconf-manual-"));
  const file = join(folder, "http-store.ts");
  writeFileSync(file, code.replace('"valiconf"', '"@valiconf/auto"'));
  ({ httpStore } = await import(file));
});

afterAll(() => rmSync(folder, { recursive: true }));

conformance({
  name: "the manual's store",
  can: { sync: false, watch: true, records: true },
  async create() {
    let body;
    let writes = 0;
    let isAway = false;
    const etag = () => (body ? `"${writes}"` : undefined);
    const keep = (next) => {
      body = next;
      writes++;
    };
    const server = createServer(async (request, response) => {
      const sent = await text(request).catch(() => "");
      if (isAway) return request.socket.destroy();
      if (request.method === "PUT") {
        const { "if-match": match, "if-none-match": noneMatch } = request.headers;
        if ((match && match !== etag()) || (noneMatch && body))
          return response.writeHead(412).end();
        keep(sent);
      }
      if (body) response.writeHead(200, { etag: etag() }).end(body);
      else response.writeHead(404).end();
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${server.address().port}/settings.json`;
    return {
      open: (options) => storeSource(httpStore(url, 50), options),
      put: (document) => keep(JSON.stringify({ ...JSON.parse(body ?? "{}"), document })),
      takeAway: () => (isAway = true),
      bringBack: () => (isAway = false),
    };
  },
});
