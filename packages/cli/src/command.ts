// What users import as `valiconf/command`.
export { configCommand } from "./own-program/config-command.ts";
export { usage } from "./own-program/usage.ts";
export type { Settings } from "./project/settings.ts";
