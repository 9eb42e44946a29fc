// The door for the React, Vue and Svelte bindings.
export { serverValue } from "./api/server-value.ts";
export { setFromField } from "./api/set-from-field.ts";
