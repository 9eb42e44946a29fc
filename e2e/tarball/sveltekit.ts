import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { addSettingsPage } from "./settings-page.ts";
import { checkOnNode24, copyExample } from "./web-app.ts";

export function checkSvelteKit(_app: string, tarball: string): void {
  inTemporaryFolder((app) => {
    copyExample("sveltekit", app);
    addSettingsPage(app, {
      route: "src/routes/admin/settings/+server.ts",
      login: "src/lib/server/login.ts",
      config: "src/lib/server/config.ts",
    });
    checkOnNode24("sveltekit", app, tarball);
  });
}
