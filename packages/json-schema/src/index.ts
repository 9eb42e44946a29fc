export { fromJsonSchema } from "./from-json-schema.ts";
export { fromRules, type PathRule } from "./from-rules.ts";
