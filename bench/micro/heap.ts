// Prints the bytes of heap for each leaf that a config adds to its schema, before any is touched.
import { defineConfig } from "../../dist/auto.js";
import { zeros } from "../grid.ts";
import { type Library, schemasOf } from "./schemas.ts";

const { schema, whole } = await schemasOf(process.argv[2] as Library, 10_000);
const initial = zeros(10_000);
const used = (): number => {
  (gc as () => void)();
  return process.memoryUsage().heapUsed;
};

// What a library compiles on its first run belongs to the schema.
for (let count = 0; count < 3; count++) whole(initial);
used();
const before = used();
const config = defineConfig(schema, { initial });
const after = used();
console.log(config.get() && (after - before) / 10_000);
