// Built as one file that every entry imports, so that a program loads core once.
export * from "./adapter.ts";
export * from "./binding.ts";
export * from "./index.ts";
export * from "./loader.ts";
