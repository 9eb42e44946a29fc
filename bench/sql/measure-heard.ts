// The other instance, which tells its parent when each change reached its listener.
import type { Size } from "../grid.ts";
import { now, openPostgres } from "./subjects.ts";

const [size, url] = process.argv.slice(2);
const config = await openPostgres(Number(size) as Size, url);
config.g3.k3.subscribe((value) => process.send?.({ value, moment: String(now()) }));
process.on("disconnect", () => process.exit());
process.send?.("ready");
