import { run } from "../../scripts/run.ts";
import { createApp, LIBRARIES, tsc } from "./app.ts";

/** Each schema library must be enough alone, for the declarations as well as the code. */
export function checkLibraries(zodApp: string, tarball: string): void {
  for (const library of LIBRARIES) {
    const app = library === "zod" ? zodApp : createApp(tarball, library);
    tsc(app, "--noEmit");
    for (const file of ["main-job.mjs", "main-job.cjs", "two-copies.mjs"]) {
      run(process.execPath, [file], app);
    }
    console.log(`With only ${library}: types, ESM, CJS and both copies together work.`);
  }
}
