import { mkdirSync, renameSync, rmdirSync } from "node:fs";
import { fileStore } from "@valiconf/node";
import { sandbox } from "../../packages/node/test/sandbox.ts";
import { conformance } from "./conformance.ts";

conformance({
  name: "fileStore",
  can: { sync: true, watch: true, records: true },
  create() {
    const box = sandbox();
    const [file, aside] = [box.path("store.json"), box.path("aside")];
    return {
      open: (options) => fileStore(file, options),
      put: (document) => renameSync(box.write("edited", document), file),
      takeAway() {
        renameSync(file, aside);
        mkdirSync(file);
      },
      bringBack() {
        rmdirSync(file);
        renameSync(aside, file);
      },
    };
  },
});
