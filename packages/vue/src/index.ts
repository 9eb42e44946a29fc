export { type ConfigRef, useConfig } from "./use-config.ts";
