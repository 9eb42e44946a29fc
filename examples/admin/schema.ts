// The settings of a small help desk. The page takes its titles, descriptions and controls from here.
import { z } from "zod";

const about = (title: string, description?: string): z.GlobalMeta => ({ title, description });

const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Written as "30s", and used as milliseconds. */
const duration = z
  .string()
  .regex(/^\d+(ms|s|m|h|d)$/, "Write a duration, such as 30s, 15m, 12h or 7d")
  .transform((text) => {
    const unit = text.replace(/\d+/, "") as keyof typeof MILLISECONDS;
    return Number.parseInt(text, 10) * MILLISECONDS[unit];
  });

const site = z.object({
  name: z
    .string()
    .min(1)
    .max(40)
    .default("Help desk")
    .meta(about("Name", "Shown on every page and in mail.")),
  address: z
    .url()
    .default("https://help.example.com")
    .meta(about("Address", "Links in mail start with this.")),
  language: z
    .enum(["en", "de", "es", "fr", "ja"])
    .default("en")
    .meta(about("Language", "For visitors whose browser names none of ours.")),
  openToPublic: z
    .boolean()
    .default(true)
    .meta(about("Open to public", "Visitors can read articles without logging in.")),
  banner: z.string().optional().meta(about("Banner", "A notice at the top of the home page.")),
  bannerUntil: z.date().optional().meta(about("Banner until")),
});

const tickets = z.object({
  prefix: z
    .string()
    .regex(/^[A-Z]{2,5}$/, "Use 2 to 5 capital letters")
    .default("HD")
    .meta(about("Number prefix", "As in HD-1042.")),
  priority: z
    .enum(["low", "normal", "high", "urgent"])
    .default("normal")
    .meta(about("Priority of new tickets")),
  categories: z
    .array(z.string().min(1))
    .min(1)
    .max(12)
    .default(["Billing", "Account", "Bug report"])
    .meta(about("Categories", "Offered in this order.")),
  firstReplyWithin: duration
    .prefault("4h")
    .meta(about("First reply within", "After this, a ticket is marked as late.")),
  closeAfter: duration.prefault("7d").meta(about("Close solved tickets after")),
  allowReopening: z
    .boolean()
    .default(true)
    .meta(about("Allow reopening", "A reply to a closed ticket opens it again.")),
  maxOpenPerAgent: z
    .int()
    .min(1)
    .nullable()
    .default(25)
    .meta(about("Open tickets per agent", "Leave empty for no limit.")),
  surveyShare: z
    .number()
    .min(0)
    .max(1)
    .default(0.25)
    .meta(about("Survey share", "The part of solved tickets that asks for a rating.")),
  routingRule: z
    .json()
    .default({ match: { category: "Billing" }, team: "finance" })
    .meta(about("Routing rule", "Passed as it is to the routing engine.")),
});

const smtp = z.object({
  host: z.string().min(1).meta(about("Host")),
  port: z.int().min(1).max(65535).default(587).meta(about("Port")),
  security: z.enum(["starttls", "tls", "none"]).default("starttls").meta(about("Encryption")),
  user: z.string().optional().meta(about("User")),
  password: z.string().optional().meta(about("Password")),
  timeout: duration.prefault("30s").meta(about("Timeout")),
});

const mail = z.object({
  from: z
    .email()
    .default("support@example.com")
    .meta(about("Sender", "The address that mail comes from.")),
  replyTo: z.email().optional().meta(about("Reply-to address")),
  signature: z
    .string()
    .default("Kind regards,\nThe support team")
    .meta(about("Signature", "Ends every reply.")),
  digest: z.enum(["off", "daily", "weekly"]).default("daily").meta(about("Digest")),
  dkimPrivateKey: z
    .string()
    .optional()
    .meta(about("DKIM key", "A private key in PEM form, which signs outgoing mail.")),
  smtp: smtp.optional().meta(about("SMTP server", "Without one, mail is written to the log.")),
});

const limits = z
  .object({
    requestsPerMinute: z
      .int()
      .min(1)
      .max(10_000)
      .default(600)
      .meta(about("Requests per minute", "For each client.")),
    burst: z
      .int()
      .min(0)
      .default(50)
      .meta(about("Burst", "Requests above the limit that are still let through.")),
    pageSize: z.int().min(5).max(500).default(25).meta(about("Page size")),
    maxPageSize: z
      .int()
      .min(5)
      .max(500)
      .default(100)
      .meta(about("Largest page size", "The most that a client may ask for.")),
    requestTimeout: duration.prefault("30s").meta(about("Request timeout")),
    exemptNetworks: z
      .array(z.cidrv4())
      .default([])
      .meta(about("Exempt networks", "Ranges such as 192.0.2.0/24, which have no limit.")),
  })
  .refine(({ pageSize, maxPageSize }) => pageSize <= maxPageSize, {
    message: "The page size cannot be above the largest page size",
    path: ["pageSize"],
  });

const storage = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("disk"),
    folder: z.string().min(1).default("attachments").meta(about("Folder")),
  }),
  z.strictObject({
    type: z.literal("s3"),
    bucket: z.string().min(3).meta(about("Bucket")),
    region: z.string().default("eu-central-1").meta(about("Region")),
    accessKeyId: z.string().min(1).meta(about("Access key ID")),
    secretAccessKey: z.string().min(1).meta(about("Secret access key")),
  }),
]);

const attachments = z.object({
  maxMegabytes: z
    .number()
    .positive()
    .max(100)
    .default(10)
    .meta(about("Largest file", "In megabytes.")),
  quotaBytes: z
    .bigint()
    .default(500_000_000_000n)
    .meta(about("Quota", "For all files together, in bytes.")),
  types: z.array(z.string().min(1)).default(["png", "jpg", "pdf"]).meta(about("Allowed types")),
  scanForViruses: z.boolean().default(true).meta(about("Scan for viruses")),
  storage: storage.prefault({ type: "disk" }).meta(about("Storage", "Where new files are put.")),
});

const sso = z.object({
  issuer: z.url().default("https://login.example.com").meta(about("Issuer")),
  clientId: z.string().default("help-desk").meta(about("Client ID")),
  clientSecret: z.string().optional().meta(about("Client secret")),
  createAccounts: z.boolean().default(false).meta(about("Create accounts at first login")),
});

const security = z
  .object({
    sessionLifetime: duration.prefault("12h").meta(about("Session lifetime")),
    idleTimeout: duration
      .prefault("30m")
      .meta(about("Idle timeout", "Logs out an agent who has done nothing for this long.")),
    minPasswordLength: z.int().min(8).max(64).default(12).meta(about("Shortest password")),
    twoFactor: z
      .enum(["optional", "agents", "everyone"])
      .default("agents")
      .meta(about("Two-factor login", "Who must use it.")),
    lockAfter: z.int().min(1).default(5).meta(about("Failed logins before a lock")),
    sso: sso
      .optional()
      .meta(about("Single sign-on", "Agents log in with an OpenID Connect provider.")),
  })
  .refine(({ idleTimeout, sessionLifetime }) => !(idleTimeout > sessionLifetime), {
    message: "The idle timeout cannot be longer than a session",
  });

const webhook = z.object({
  url: z.url().meta(about("URL")),
  token: z.string().min(8).meta(about("Token")),
  active: z.boolean().default(true).meta(about("Active")),
});

const alert = z.discriminatedUnion("channel", [
  z.object({ channel: z.literal("mail"), to: z.email() }),
  z.object({ channel: z.literal("pager"), service: z.string().min(1), apiKey: z.string().min(1) }),
]);

const integrations = z.object({
  webhooks: z
    .array(webhook)
    .max(10)
    .default([])
    .meta(about("Webhooks", "Each is told of every new ticket.")),
  retries: z.int().min(0).max(10).default(3).meta(about("Retries", "For a webhook that fails.")),
  alerts: z.array(alert).default([]).meta(about("Alerts", "Who hears of a late ticket.")),
  headers: z
    .record(z.string(), z.string())
    .default({})
    .meta(about("Extra headers", "Sent with every webhook.")),
  translationApiKey: z
    .string()
    .optional()
    .meta(about("Translation key", "Turns on the translation of tickets.")),
});

const plan = z.object({ price: z.number().min(0), agents: z.int().min(1) });

const billing = z.object({
  currency: z.enum(["EUR", "USD", "GBP"]).default("EUR").meta(about("Currency")),
  trialDays: z.int().min(0).max(90).default(14).meta(about("Days of trial")),
  plans: z
    .record(z.string(), plan)
    .default({ starter: { price: 0, agents: 2 }, team: { price: 49, agents: 10 } })
    .meta(about("Plans", "The price is for a month.")),
});

export const schema = z.object({
  site: site.prefault({}).meta(about("Site", "What visitors see.")),
  tickets: tickets.prefault({}).meta(about("Tickets", "From the first message to the survey.")),
  mail: mail.prefault({}).meta(about("Mail", "Replies and notices that the service sends.")),
  limits: limits.prefault({}).meta(about("Limits", "These keep one client from slowing the rest.")),
  attachments: attachments.prefault({}).meta(about("Attachments", "Files that come with tickets.")),
  security: security.prefault({}).meta(about("Security", "Logins and sessions.")),
  integrations: integrations
    .prefault({})
    .meta(about("Integrations", "Other services that hear from this one.")),
  billing: billing.prefault({}).meta(about("Billing", "What customers pay.")),
  // The page is not told that these are editable, so it never learns of them.
  internal: z
    .object({
      logLevel: z.enum(["debug", "info", "warn"]).default("info"),
      workers: z.int().min(1).default(4),
    })
    .prefault({}),
});
