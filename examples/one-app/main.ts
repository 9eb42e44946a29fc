import { heading } from "../terminal.ts";
import { runApp } from "./app.ts";
import { schema as arktype } from "./schemas/arktype.ts";
import { schema as valibot } from "./schemas/valibot.ts";
import { schema as zod } from "./schemas/zod.ts";

for (const [library, schema] of [
  ["Zod", zod],
  ["Valibot", valibot],
  ["ArkType", arktype],
] as const) {
  heading(library, `examples/one-app/schemas/${library.toLowerCase()}.ts`);
  runApp(schema);
}
