import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createRequestListener } from "@remix-run/node-fetch-server";
import { env, loadConfig } from "valiconf";
import { settingsHandler } from "valiconf/admin";
import { logIn, redirect, userOf } from "./login.ts";
import { homePage } from "./pages.ts";
import { schema } from "./schema.ts";
import { openStore } from "./store.ts";

// A deployment would set this. Variables come after the store, so the page shows the setting as locked.
process.env.DESK_SITE_ADDRESS ??= "https://support.example.com";

const config = await loadConfig(schema, {
  sources: [openStore(), env({ prefix: "DESK" })],
  watch: true,
});

const settings = settingsHandler(config, {
  title: "Help desk settings",
  editable: [
    "site",
    "tickets",
    "mail",
    "limits",
    "attachments",
    "security",
    "integrations",
    "billing",
  ],
  authorize: (request) => userOf(request) ?? redirect("/login"),
});

function route(request: Request): Response | Promise<Response> {
  const { pathname } = new URL(request.url);
  if (pathname === "/admin/settings") return settings(request);
  if (pathname === "/login") return logIn(request);
  return pathname === "/" ? homePage(config.get()) : new Response("Not found", { status: 404 });
}

const server = createServer(createRequestListener(route));
server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  const { port } = server.address() as AddressInfo;
  console.log(`Listening on http://127.0.0.1:${port} (the settings are at /admin/settings)`);
});
