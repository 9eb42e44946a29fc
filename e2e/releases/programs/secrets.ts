// Resolvers, which bring secrets in, and expose, which keeps them from going out.
import {
  defineConfig,
  dotenv,
  expose,
  file,
  loadConfig,
  loadConfigSync,
  type Resolver,
  redact,
  reload,
} from "valiconf/node";
import { z } from "zod";
import { writeFiles } from "../app/files.ts";
import { failure, record } from "../app/record.ts";

const schema = z.object({
  db: z.object({ port: z.number().default(5432), password: z.string().default("none") }),
  features: z.array(z.string()).default(["search"]),
  label: z.string().default("none"),
});

const reference = (name: string): string => `\${vault:${name}}`;

await record("expose gives only the paths that are named", () => {
  const config = defineConfig(schema, { secrets: ["db.password"] });
  const exposed = expose(config, ["db.port", "features"]);
  return { exposed, isFrozen: Object.isFrozen(exposed), inner: expose(config.db, ["port"]) };
});

await record("what expose refuses", async () => {
  const config = defineConfig(schema, { secrets: ["db.password"] });
  return [
    await failure("secret_exposed", () => expose(config, ["db.password"])),
    await failure("secret_exposed", () => expose(config, ["db"])),
    await failure("invalid_option", () => expose(config, ["lable" as "label"])),
  ];
});

await record("an answer is fetched once, converted and masked", async () => {
  writeFiles({
    "a.yaml": `db:\n  port: ${reference("port")}\n  password: ${reference("word")}\n`,
    ".env": `LABEL=is-${reference("word")}\n`,
  });
  const asked: string[] = [];
  const vault: Resolver = async (name) => {
    asked.push(name);
    return name === "port" ? "6543" : "hunter2";
  };
  const sources = [file("a.yaml"), dotenv()];
  const config = await loadConfig(schema, { sources, resolvers: { vault } });
  return { value: config.get(), shown: redact(config), asked: asked.sort() };
});

await record("an escaped reference is text, and an answer is not expanded", () => {
  writeFiles({ "a.yaml": `label: $${reference("a")}\ndb:\n  password: ${reference("b")}\n` });
  const resolvers = { vault: () => reference("c") };
  return loadConfigSync(schema, { sources: [file("a.yaml")], resolvers }).get();
});

await record("reload fetches again", async () => {
  writeFiles({ "a.yaml": `label: ${reference("a")}\n` });
  let answer = "old";
  const resolvers = { vault: async () => answer };
  const config = await loadConfig(schema, { sources: [file("a.yaml")], resolvers });
  answer = "new";
  await reload(config);
  return config.get();
});

await record("resolvers that give no answer", async () => {
  writeFiles({ "a.yaml": `label: ${reference("a")}\n` });
  const load = (vault: Resolver): Promise<unknown> =>
    loadConfig(schema, { sources: [file("a.yaml")], resolvers: { vault }, resolverTimeout: 50 });
  return [
    await failure("load", () => load(() => Promise.reject(new Error("sealed")))),
    await failure("load", () => load(() => undefined)),
    await failure("load", () => load(() => new Promise(() => {}))),
  ];
});
