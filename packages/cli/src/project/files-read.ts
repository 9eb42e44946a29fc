import type { Source } from "@valiconf/load";
import { type PreviewContext, realPath } from "@valiconf/node/editing";
import { type Project, QUIET, withConfig } from "./project.ts";

/** The real paths that the sources read in any environment, valid or not. No server is asked. */
export async function filesRead(project: Project): Promise<Set<string>> {
  const { sources } = project.options;
  const files = new Set(sources.flatMap(({ save, location }) => (save && location) || []));
  const preview = (path: string): undefined => void files.add(path);
  for (const source of sources.filter(({ save, async }) => !save && !async)) {
    const load: Source["load"] = (context: PreviewContext) =>
      source.load(Object.assign(context, { preview }));
    for (const environment of [project.options.environment, ...project.environments()]) {
      const options = { ...project.options, environment, resolvers: undefined };
      const use = { ...QUIET, sources: [{ ...source, load }] };
      await withConfig({ ...project, options }, use, (_, { layers }) => {
        // A script is run, and not read.
        for (const { content } of layers) files.add(content.origin?.([]).file ?? "");
      }).catch(() => {});
    }
  }
  return new Set([...files].filter(Boolean).map(realPath));
}
