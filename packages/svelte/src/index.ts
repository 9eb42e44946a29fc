export { type ConfigStore, toStore } from "./to-store.ts";
