// No annotations, so that the compiler must find a public name for each type that it infers.
import { at, Config, defineConfig, explain, redact } from "valiconf";
import { etcd } from "valiconf/etcd";
import { fromJsonSchema, fromRules } from "valiconf/json-schema";
import { directory, loadConfig, loadConfigSync } from "valiconf/node";
import { useConfig } from "valiconf/react";
import { schema } from "./schema.js";

export const defined = defineConfig(schema);
export const loaded = loadConfig(schema, { name: "shop" });
export const loadedSync = loadConfigSync(schema, { name: "shop" });
export const untyped = Config.create<{ hosts: string[]; limits: Record<string, number> }>({});

export const server = defined.server;
export const port = at(defined, "server.port");
export const { get, set, subscribe } = defined.server.port;
export const { hosts, limits } = untyped;
export const snapshot = defined.get();
export const redacted = redact(defined);
export const explanation = explain(port);
export const useServer = () => useConfig(server);

export const folder = directory("config");
export const fleet = etcd({ hosts: "http://127.0.0.1:2379", prefix: "/shop" });
export const rules = fromRules<{ port: number }>([{ path: "port", type: "integer" }]);
export const json = fromJsonSchema({ type: "object", properties: { port: { type: "integer" } } });
export const fromJson = defineConfig(json);
