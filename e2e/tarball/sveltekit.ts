import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { checkOnNode24, copyExample } from "./web-app.ts";

export function checkSvelteKit(_app: string, tarball: string): void {
  inTemporaryFolder((app) => {
    copyExample("sveltekit", app);
    checkOnNode24("sveltekit", app, tarball);
  });
}
