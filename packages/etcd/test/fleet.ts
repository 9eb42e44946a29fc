import { once } from "node:events";
import { connect, createServer } from "node:net";
import { batchAsync, close, loadConfig } from "@valiconf/auto";
import { etcd } from "@valiconf/etcd";
import { expect, onTestFinished } from "vitest";
import { z } from "zod";
import { testNeeding } from "../../../test/needs.ts";
import { HOW_TO_GET_ETCD, hasEtcd, startEtcd } from "../../../test/support/etcd-server.ts";

export const available = hasEtcd();
export const test = testNeeding("etcd", available, HOW_TO_GET_ETCD);

export const schema = z.object({
  n: z.number().default(0),
  name: z.string().default("none"),
  range: z
    .object({ lo: z.number().default(0), hi: z.number().default(10) })
    .refine(({ lo, hi }) => lo < hi),
  limits: z.record(z.string(), z.number()).optional(),
  any: z.unknown().optional(),
});

/** A cluster that lasts for one test. */
export async function ownEtcd(options) {
  const cluster = await startEtcd(options);
  onTestFinished(cluster.stop);
  return cluster;
}

/** One instance of an application, with what it has heard. */
export async function instance(options, { below = [], using = schema, ...rest } = {}) {
  const [events, errors, heard] = [[], [], []];
  const config = await loadConfig(using, {
    sources: [...below, etcd({ prefix: "/app", ...options })],
    watch: true,
    onEvent: (event) => events.push(event),
    onError: (error) => errors.push(error),
    ...rest,
  });
  onTestFinished(() => close(config));
  config.n.subscribe((n) => heard.push(n));
  return {
    config,
    errors,
    heard,
    events,
    connection: () => events.map(({ type }) => type).filter((type) => type.endsWith("connected")),
    write: (change) => batchAsync(config, () => change(config)),
    increment: () => batchAsync(config, () => config.n.set(config.n.get() + 1)),
  };
}

export const eventually = (look) => expect.poll(look, { timeout: 30_000, interval: 20 });

/** A TCP relay in front of a member, to cut or stall what passes. */
export async function relayTo(url) {
  const links = new Set();
  const relay = {
    isOpen: true,
    /** Sees what the client sends, once it has been passed on. */
    onRequest: (_chunk, _link) => {},
    stall() {
      for (const link of links) link.isStalled = true;
    },
    cut() {
      for (const link of links) link.end();
    },
  };
  const server = createServer((near) => {
    const far = connect(new URL(url).port, "127.0.0.1");
    const end = () => {
      near.destroy();
      far.destroy();
      links.delete(link);
    };
    const link = { isStalled: false, end };
    links.add(link);
    near.on("data", (chunk) => {
      if (!link.isStalled) far.write(chunk);
      relay.onRequest(chunk, link);
    });
    far.on("data", (chunk) => link.isStalled || near.write(chunk));
    for (const socket of [near, far]) socket.on("error", link.end).on("close", link.end);
    if (!relay.isOpen) link.end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    relay.cut();
    server.close();
  });
  return Object.assign(relay, { url: `http://127.0.0.1:${server.address().port}` });
}
