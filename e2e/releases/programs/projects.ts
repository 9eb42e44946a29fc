// A project's many files: the .env cascade, and searchUp in a monorepo.
import { discover, dotenv, explain, loadConfigSync, type NodeLoadOptions } from "valiconf/node";
import { z } from "zod";
import { originFields } from "../app/fields.ts";
import { writeFiles } from "../app/files.ts";
import { record } from "../app/record.ts";

const schema = z.object({
  port: z.number().default(80),
  host: z.string().default("localhost"),
  label: z.string().default("none"),
});

function load(options: NodeLoadOptions<typeof schema>): object {
  const config = loadConfigSync(schema, options);
  return { value: config.get(), port: originFields(explain(config.port).origin) };
}

await record("the cascade in each environment", () => {
  writeFiles({
    ".env": "PORT=1\nHOST=shared\nLABEL=shared\n",
    ".env.local": "PORT=2\nHOST=local\n",
    ".env.production": "PORT=3\nHOST=production\n",
    ".env.production.local": "PORT=4\n",
    ".env.test": "LABEL=test\n",
  });
  const sources = [dotenv(".env", { cascade: true })];
  return [
    load({ sources: [dotenv()] }),
    ...["development", "production", "test"].map((environment) => load({ sources, environment })),
  ];
});

await record("the cascade by name follows NODE_ENV", () => {
  writeFiles({ ".env": "SHOP_PORT=1\nSHOP_HOST=shared\n", ".env.staging": "SHOP_PORT=2\n" });
  process.env.NODE_ENV = "staging";
  return load({ name: "shop", dotenv: { cascade: true } });
});

const MONOREPO = {
  "work/shop.config.json": '{ "label": "outside the repository" }',
  "work/repo/.git/HEAD": "",
  "work/repo/shop.config.json": '{ "port": 1, "host": "root" }',
  "work/repo/packages/web/package.json": "{}",
  "work/repo/packages/web/shop.config.json": '{ "port": 2 }',
};
const cwd = "work/repo/packages/web";

await record("searchUp: the nearer file wins, up to the repository's root", () => {
  writeFiles(MONOREPO);
  return [
    load({ name: "shop", cwd }),
    load({ name: "shop", cwd, searchUp: true }),
    load({ sources: [discover("shop", { cwd, searchUp: true })] }),
    load({ sources: [discover("shop", { cwd, searchUp: true, stopOnFirst: true })] }),
  ];
});
