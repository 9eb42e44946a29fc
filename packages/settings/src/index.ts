// For the page and the commands. Users get `listSettings` from `valiconf/admin`.
export { ANY_KEY, documented, stableDefault, unlessSecret } from "./documented.ts";
export { type Condition, type Field, fieldsOf, tagOf } from "./fields.ts";
export { replaceHidden } from "./hidden-parts.ts";
export { type InputSchema, inputSchema } from "./input-schema.ts";
export { limitsOf } from "./limits.ts";
export {
  effectiveInput,
  heading,
  isSetting,
  listSettings,
  type Moment,
  momentOf,
  type Setting,
  settingOf,
} from "./list.ts";
export { versionAt } from "./version.ts";
