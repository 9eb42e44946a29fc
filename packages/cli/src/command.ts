// What users import as `valiconf/command`.
export { configCommand } from "./config-command.ts";
export type { Settings } from "./settings.ts";
export { usage } from "./usage.ts";
