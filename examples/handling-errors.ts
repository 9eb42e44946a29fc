import {
  AsyncRequiredError,
  batchAsync,
  ConfigError,
  defineConfig,
  ValidationError,
} from "valiconf";
import { z } from "zod";

function report(error: unknown): void {
  if (error instanceof ValidationError) {
    for (const { path, rule, expected, actual } of error.issues) {
      console.log(
        `  ${path} breaks "${rule}": expected ${expected}, got ${JSON.stringify(actual)}`,
      );
    }
  } else if (error instanceof AsyncRequiredError) {
    console.log(`  ${error.code}: this schema must be awaited`);
  } else if (error instanceof ConfigError) {
    console.log(`  ${error.code}: ${error.message}`);
  } else {
    throw error;
  }
}

const schema = z.object({
  port: z.number().max(65535).default(3000),
  hosts: z.array(z.string().min(1)).default([]),
  token: z.string().min(12),
});

console.log("A bad start lists every problem:");
try {
  defineConfig(schema, { initial: { port: 70000, hosts: ["a", ""] } });
} catch (error) {
  report(error);
}

const config = defineConfig(schema, { initial: { token: "correct horse" }, secrets: ["token"] });

console.log("A refused write changes nothing, and its error holds no secret:");
try {
  config.token.set("hunter2");
} catch (error) {
  report(error);
}
console.log(`  the old token is kept: ${config.token.get() === "correct horse"}`);

const isOnline = async (region: string): Promise<boolean> => region !== "moon";
const deployment = defineConfig(z.object({ region: z.string().refine(isOnline).optional() }));

console.log("An asynchronous rule needs batchAsync:");
try {
  deployment.region.set("eu");
} catch (error) {
  report(error);
}
await batchAsync(deployment, () => deployment.region.set("eu"));
console.log(`  region is now ${deployment.region.get()}`);
