export { listSettings, type Setting } from "@valiconf/settings";
export { type SettingsHandlerOptions, settingsHandler } from "./handler/settings-handler.ts";
