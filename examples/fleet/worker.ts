// One machine of the fleet. It tells its parent what it hears, and runs until the parent lets go.
import { close, ValidationError } from "valiconf";
import { joinFleet, type Kind } from "./config.ts";

const [kind, address] = process.argv.slice(2) as [Kind, string];
const config = await joinFleet(kind, address, (error) => {
  const problem = error instanceof ValidationError ? error.issues[0]?.message : error;
  process.send?.(`keeps ${config.pool.min.get()} to ${config.pool.max.get()}: ${problem}`);
});

config.pool.subscribe(({ min, max }) => process.send?.(`pool is ${min} to ${max}`), {
  immediate: true,
});
process.once("disconnect", () => close(config));
