// Run by Deno with leave to read two variables, and no file outside this project.
import { discover, env, loadConfig } from "valiconf/node";
import { z } from "zod";

const schema = { a: z.string(), b: z.number().default(0) };
const variables = env({ names: { a: "A", b: "B" }, only: true });
const config = await loadConfig(schema, { sources: [variables] });
const warnings = [];
await loadConfig(schema, {
  sources: [discover("shop", { cwd: process.argv[2], paths: ["shop.json"] }), variables],
  onEvent: (event) => event.type === "warning" && warnings.push(event.message),
});
console.log(JSON.stringify({ ...config.get(), warnings }));
