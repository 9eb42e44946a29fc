// The door for the React, Vue and Svelte bindings.
export { fieldValue, serverValue } from "./api/server-value.ts";
export { setFromField } from "./api/set-from-field.ts";
