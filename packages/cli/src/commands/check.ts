import { ConfigError } from "@valiconf/core";
import type { ExitCode } from "../output/exit.ts";
import { errorData, errorText } from "../output/problems.ts";
import { respond } from "../output/respond.ts";
import { failure, paint, printWarning, success } from "../output/terminal.ts";
import { type Project, readConfig } from "../project/project.ts";

export async function check(project: Project): Promise<ExitCode> {
  const { flags, secrets } = project;
  const listed = flags.allEnvs ? project.environments() : [];
  const results = [];
  for (const environment of listed.length ? listed : [flags.env]) {
    const warnings: string[] = [];
    const onWarning = (message: string): number => warnings.push(message);
    let error: ConfigError | undefined;
    try {
      await readConfig(project, { environment, onWarning });
    } catch (thrown) {
      if (!(thrown instanceof ConfigError)) throw thrown;
      error = thrown;
    }
    const ok = !error && !(flags.strict && warnings.length);
    results.push({ environment, ok, warnings, error: error && errorData(error) });
    if (flags.json) continue;
    if (environment) console.log(`${results.length > 1 ? "\n" : ""}${paint("bold", environment)}`);
    for (const warning of warnings) printWarning(warning);
    if (error) console.log(errorText(error, secrets, process.stdout));
    else if (ok) console.log(success("The config is valid"));
    else console.log(failure("The config is valid, but --strict allows no warning"));
  }
  const ok = results.every((result) => result.ok);
  return respond(project, { ok, environments: results }, []);
}
