// Prints what each entry named on the command line exports when it is imported and required.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

for (const entry of process.argv.slice(2)) {
  const modules = { import: await import(entry), require: require(entry) };
  for (const [format, module] of Object.entries(modules)) {
    for (const [name, value] of Object.entries(module)) {
      console.log(`${entry} (${format}): ${typeof value} ${name} at run time`);
    }
  }
}
