import { ConfigError } from "@valiconf/core";
import { type ExitCode, FINE, INVALID } from "../output/exit.ts";
import { errorData, errorText } from "../output/problems.ts";
import { paint, printJson, printWarning } from "../output/terminal.ts";
import { environmentsOf, type Project, withConfig } from "../project/project.ts";

export async function check(project: Project): Promise<ExitCode> {
  const { flags, secrets } = project;
  const listed = flags.allEnvs ? environmentsOf(project) : [];
  const results = [];
  for (const environment of listed.length ? listed : [flags.env]) {
    const warnings: string[] = [];
    const onWarning = (message: string): number => warnings.push(message);
    const error = await withConfig(project, { environment, onWarning }, () => undefined).catch(
      (failure: unknown) => {
        if (failure instanceof ConfigError) return failure;
        throw failure;
      },
    );
    const ok = !error && !(flags.strict && warnings.length);
    results.push({ environment, ok, warnings, error: error && errorData(error) });
    if (flags.json) continue;
    if (environment) console.log(`${results.length > 1 ? "\n" : ""}${paint("bold", environment)}`);
    for (const warning of warnings) printWarning(warning);
    if (error) console.log(errorText(error, secrets, process.stdout));
    else if (ok) console.log(`${paint("green", "✓")} The config is valid`);
    else console.log(`${paint("red", "✗")} The config is valid, but --strict allows no warning`);
  }
  const ok = results.every((result) => result.ok);
  if (flags.json) printJson({ ok, environments: results });
  return ok ? FINE : INVALID;
}
