import { z } from "zod";

const count = (value: number) => z.number().int().min(0).default(value);
const flag = (value: boolean) => z.boolean().default(value);
const text = (value: string) => z.string().min(1).default(value);
const port = (value: number) => z.number().int().min(1).max(65535).default(value);
const secret = () => z.string().min(12).meta({ secret: true });
const retry = () => z.object({ attempts: count(3), delay: count(100), jitter: flag(true) });
const service = (name: string) =>
  z.object({ url: text(`https://${name}.example`), timeout: count(5000), enabled: flag(true) });

/** A server's settings. With `INITIAL`, they have about 100 leaves. */
export const schema = z.object({
  app: z.object({
    name: text("shop"),
    stage: z.enum(["development", "staging", "production"]).default("production"),
    region: text("north"),
    locale: text("en"),
    maintenance: flag(false),
    banner: text("Welcome"),
  }),
  server: z.object({
    host: text("localhost"),
    port: port(3000),
    timeout: count(30_000),
    keepAlive: count(5000),
    bodyLimit: count(1_000_000),
    compress: flag(true),
    trustProxy: flag(false),
    origins: z.array(z.string().min(1)).default(["https://a.example", "https://b.example"]),
  }),
  tls: z.object({ certificate: z.string(), key: secret(), reloadAfter: count(3600) }).optional(),
  proxy: z.object({ host: z.string(), port: port(3128) }).optional(),
  database: z.object({
    host: text("localhost"),
    port: port(5432),
    name: text("shop"),
    user: text("shop"),
    password: secret(),
    ssl: flag(true),
    timeout: count(10_000),
    pool: z
      .object({ min: count(2), max: count(10), idle: count(30_000) })
      .refine((pool) => pool.min <= pool.max, "min must not exceed max"),
    retry: retry(),
  }),
  cache: z.object({
    host: text("localhost"),
    port: port(6379),
    prefix: text("shop"),
    lifetime: count(60),
    entries: count(10_000),
    enabled: flag(true),
  }),
  storage: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("disk"), folder: z.string(), quota: count(1000) }),
    z.object({ kind: z.literal("bucket"), bucket: z.string(), quota: count(1000) }),
  ]),
  auth: z.object({
    issuer: text("shop"),
    audience: text("customers"),
    signingKey: secret(),
    lifetime: count(900),
    attempts: count(5),
    cookie: z.object({ name: text("session"), secure: flag(true), maxAge: count(86_400) }),
  }),
  log: z.object({
    level: z.enum(["debug", "info", "warn"]).default("info"),
    format: z.enum(["json", "text"]).default("json"),
    sampleRate: z.number().min(0).max(1).default(1),
    slowAfter: count(500),
    requests: flag(true),
  }),
  mail: z.object({
    host: text("localhost"),
    port: port(587),
    from: text("shop@example.com"),
    token: secret(),
    retry: retry(),
  }),
  queue: z.object({
    name: text("jobs"),
    workers: count(4),
    prefetch: count(10),
    paused: flag(false),
    retry: retry(),
  }),
  services: z.object({
    search: service("search"),
    payments: service("payments"),
    shipping: service("shipping"),
    reviews: service("reviews"),
    images: service("images"),
  }),
  metrics: z.object({ enabled: flag(true), port: port(9090), path: text("/metrics") }),
  features: z.object({
    checkout: flag(true),
    wishlist: flag(false),
    coupons: flag(true),
    chat: flag(false),
    darkMode: flag(false),
    gifts: flag(true),
    ratings: flag(true),
  }),
  limits: z.record(z.string(), z.number().int().min(0)),
});

export const INITIAL: z.input<typeof schema> = {
  app: {},
  server: {},
  tls: { certificate: "server.pem", key: "not-a-real-key" },
  database: { password: "not-a-real-password", pool: {}, retry: {} },
  cache: {},
  storage: { kind: "disk", folder: "uploads" },
  auth: { signingKey: "not-a-real-signing-key", cookie: {} },
  log: {},
  mail: { token: "not-a-real-token", retry: {} },
  queue: { retry: {} },
  services: { search: {}, payments: {}, shipping: {}, reviews: {}, images: {} },
  metrics: {},
  features: {},
  limits: { free: 10, team: 100, business: 1000, partner: 5000, staff: 10_000 },
};

/** Every value, as a parsed file would hold them. */
export function completeState(): z.output<typeof schema> {
  return JSON.parse(JSON.stringify(schema.parse(INITIAL)));
}

export type Leaf = [path: string, value: unknown];

/** A list counts as one leaf. */
export function leavesOf(value: unknown, path = ""): Leaf[] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return [[path, value]];
  return Object.entries(value).flatMap(([key, child]) =>
    leavesOf(child, path ? `${path}.${key}` : key),
  );
}
