// The environment for `run`. Reading it back shows what it carries, so no type needs a rule here.

import {
  equal,
  formatPath,
  inputAt,
  type Keys,
  placeOf,
  stackOf,
  valueAt,
} from "@valiconf/core/loader";
import {
  doubtOfVariable,
  env,
  namedPaths,
  type Source,
  type SourceContext,
  schemaQuestions,
  useOfVariable,
  variableName,
} from "@valiconf/load";
import { UsageError } from "../output/exit.ts";
import { printWarning } from "../output/terminal.ts";
import { type Project, QUIET, readConfig, withConfig } from "../project/project.ts";
import { inputIn } from "../project/values.ts";
import { settingsIn, textOf, withDefaults } from "./variables.ts";

type Variable = { keys: Keys; name: string; text: string | undefined };
type Test = (variable: Variable) => boolean;

/** What programs need in order to start. With no prefix, a setting can have such a name by chance. */
const SYSTEM = /^(PATH|PATHEXT|HOME|SHELL|COMSPEC|SYSTEMROOT|NODE_OPTIONS|(DY)?LD_\w+)$/i;

export async function environmentFor(project: Project): Promise<NodeJS.ProcessEnv> {
  const { shape } = project;
  const sources = project.options.sources.map(loadedOnce);
  const { config, layers } = await withConfig(project, { sources }, (_, opened) => opened);
  const stack = stackOf(placeOf(config).store);
  const input = withDefaults(inputIn(config), shape);
  const reader: Source = sources.findLast((source) => source.variableOptions) ?? env();
  // Only to read the file of a `NAME_FILE` would `useOfVariable` need the rest of a context.
  const { resolvers } = project.options;
  const known: Partial<SourceContext> = { sources: [...sources, reader], resolvers };
  const context = { ...known, ...schemaQuestions(shape) } as SourceContext;
  const named = namedPaths(reader.variableOptions?.names);
  const isSystem = (name: string): boolean =>
    SYSTEM.test(name) && !named.some(({ names }) => names.includes(name));

  /** Tells whether `given` would get a variable's setting wrong from the environment `from`. */
  async function misreadBy(given: Source[], from: object): Promise<Test> {
    const sources = given.map((source) => source.withVariables?.(from) ?? source);
    const again = await readConfig(project, { ...QUIET, sources });
    const read = withDefaults(inputIn(again), shape);
    return ({ keys }) => {
      if (equal(valueAt(read, keys), valueAt(input, keys))) return false;
      // A coercing schema makes the same of 5 and "5".
      const output = valueAt(config.get(), keys);
      return output === undefined || !equal(valueAt(again.get(), keys), output);
    };
  }

  /** Leaves out what was inherited for the same settings: a `NAME_FILE`, an old name, another spelling. */
  function environmentWith(variables: Variable[]): NodeJS.ProcessEnv {
    const old = layers.flatMap(({ layer }) => layer.oldUses.map(({ origin }) => origin.name));
    const kept = Object.entries(process.env).filter(([name, text = ""]) => {
      const spelling = process.platform === "win32" ? name.toUpperCase() : name;
      const use = useOfVariable(spelling, text, context);
      const isOwnValue =
        use === "value" && all.some((each) => each.name === name || each.text === text);
      return isSystem(name) || (!old.includes(name) && (!use || isOwnValue));
    });
    return Object.fromEntries([...kept, ...variables.map(({ name, text }) => [name, text])]);
  }

  const paths = [...settingsIn(input, shape), ...named.map(({ path }) => path)];
  const all = [...new Map(paths.map((keys) => [formatPath(keys), keys])).values()]
    .filter(
      (keys) =>
        valueAt(input, keys) !== undefined && variableName(reader.variableOptions ?? {}, keys),
    )
    .map((keys): Variable => {
      // The second spelling is for a name that fits two paths.
      const spellings = [false, true].map((exact) => reader.nameFor?.(keys, exact) ?? "");
      const name = spellings.find((each) => useOfVariable(each, "text", context) === "value") ?? "";
      return { keys, name, text: textOf(valueAt(input, keys)) };
    });
  let passed = all;
  const leaveOut = (test: Test, reason: string): void => {
    for (const { keys } of passed.filter(test))
      printWarning(`${formatPath(keys)} is not passed on: ${reason}`);
    passed = passed.filter((each) => !test(each));
  };
  leaveOut(({ name }) => !name, 'give it a variable of its own in the "names" of env');
  leaveOut(({ text }) => text === undefined, "no text stands for its value");
  const isTooLong: Test = ({ name, text }) =>
    process.platform === "linux" && Buffer.byteLength(`${name}=${text}`) >= 128 * 1024;
  leaveOut(isTooLong, "Linux takes no variable of 128 KiB or more");
  const looksUnread: Test = ({ text = "" }) => !!doubtOfVariable(text, context);
  leaveOut(looksUnread, "its variable would be taken for ciphertext or a reference");
  const changesSystem: Test = ({ name, text }) => isSystem(name) && text !== process.env[name];
  leaveOut(changesSystem, "the system uses that variable, so give env a prefix");

  // A child may read the variables alone, or over the same files, where a list may be appended.
  const alone = Object.fromEntries(passed.map(({ name, text }) => [name, text]));
  const isMisreadAlone = await misreadBy([env(reader.variableOptions)], alone);
  leaveOut(isMisreadAlone, "its variable would be read as another value");
  const isMerged = await misreadBy(sources, environmentWith(passed));
  leaveOut(isMerged, "its variable would merge with the other sources");
  const environment = environmentWith(passed);
  const isChanged = await misreadBy(sources, environment);
  const changed = all.filter((each) => inputAt(stack, each.keys) !== undefined && isChanged(each));
  if (!changed.length) return environment;
  const list = changed.map(({ keys }) => formatPath(keys)).join(", ");
  throw new UsageError(`The command would get another value for ${list}. Set it in a file`);
}

/** So that reading back asks no server or resolver again. */
function loadedOnce(source: Source): Source {
  let content: ReturnType<Source["load"]> | undefined;
  return { ...source, load: (context) => (content ??= source.load(context)) };
}
