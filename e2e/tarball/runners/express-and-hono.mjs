// Runs beside the compiled recipes of docs/admin.md, with DATABASE_URL set.
import assert from "node:assert/strict";
import { once } from "node:events";
import { serve } from "@hono/node-server";
import express from "express";
import { Hono } from "hono";
import { admin as forExpress } from "./admin-express.js";
import { admin as forHono } from "./admin-hono.js";
import { config } from "./settings.js";
import { checkSettings } from "./visit-settings.mjs";

const userOf = (cookie) => (cookie === "user=admin" ? { name: "admin", isAdmin: true } : undefined);

function startExpress(...parsers) {
  const logIn = (req, res, next) => {
    res.locals.user = userOf(req.headers.cookie);
    next();
  };
  return express()
    .use(...parsers, logIn, forExpress)
    .listen(0, "127.0.0.1");
}

function startHono() {
  const app = new Hono().use((c, next) => {
    c.set("user", userOf(c.req.header("cookie")));
    return next();
  });
  return serve({ fetch: app.route("/", forHono).fetch, port: 0, hostname: "127.0.0.1" });
}

const STARTS = {
  Express: startExpress,
  "Express after its own body parser": () => startExpress(express.json()),
  Hono: startHono,
};

for (const [name, start] of Object.entries(STARTS)) {
  const server = start();
  await once(server, "listening");
  const value = `${name.replaceAll(" ", ".").toLowerCase()}@example.com`;
  await checkSettings(`http://127.0.0.1:${server.address().port}`, { path: "mail.from", value });
  assert.equal(config.mail.from.get(), value);
  console.log(`${name}: the settings page saves to Postgres, and only for an admin.`);
}
// The recipe's pool is never closed.
process.exit();
