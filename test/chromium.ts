import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { testNeeding } from "./needs.ts";

export const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => [join(folder, "chromium"), join(folder, "chromium-browser")])
  .find(existsSync);

export const test = testNeeding(
  "Chromium",
  executablePath,
  "Put chromium on the PATH (on Debian: apt-get install chromium).",
);
