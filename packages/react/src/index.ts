export { useConfig } from "./use-config.ts";
