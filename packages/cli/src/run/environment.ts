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
  type BuiltInContext,
  type BuiltInSource,
  env,
  namedPaths,
  type SourceLayer,
  useOfVariable,
} from "@valiconf/load";
import { UsageError } from "../output/exit.ts";
import { printWarning } from "../output/terminal.ts";
import { type Project, withConfig } from "../project/project.ts";
import { settingsIn, textOf, withDefaults } from "./variables.ts";

type Variable = { keys: Keys; name: string; text: string | undefined };

/** What programs need in order to start. With no prefix, a setting can have such a name by chance. */
const SYSTEM = /^(PATH|PATHEXT|HOME|SHELL|COMSPEC|SYSTEMROOT|NODE_OPTIONS|(DY)?LD_\w+)$/i;

export async function environmentFor(project: Project): Promise<NodeJS.ProcessEnv> {
  const { shape } = project;
  const sources = project.options.sources.map(loadedOnce);
  const [stack, output] = await withConfig(
    project,
    { sources },
    (config) => [stackOf(placeOf(config).store), config.get()] as const,
  );
  const input = withDefaults(inputAt(stack), shape);
  const reader: BuiltInSource = sources.filter((source) => source.variableOptions).at(-1) ?? env();
  const context = { shape, sources: [...sources, reader] } as unknown as BuiltInContext;
  const named = namedPaths(reader.variableOptions?.names);
  const isSystem = (name: string): boolean =>
    SYSTEM.test(name) && !named.some(({ names }) => names.includes(name));

  /** The variables whose settings `readers` would get wrong from the environment `from`. */
  function misread(
    variables: Variable[],
    readers: BuiltInSource[],
    from: object,
  ): Promise<Variable[]> {
    const sources = readers.map((source) =>
      source.name === "env" ? env({ ...source.variableOptions, from }) : source,
    );
    return withConfig(project, { sources, repairs: true, onWarning() {} }, (config) => {
      const read = withDefaults(inputAt(stackOf(placeOf(config).store)), shape);
      // A coercing schema makes the same of 5 and "5".
      const givesOutput = (keys: Keys): boolean =>
        valueAt(output, keys) !== undefined &&
        equal(valueAt(config.get(), keys), valueAt(output, keys));
      return variables.filter(
        ({ keys }) => !equal(valueAt(read, keys), valueAt(input, keys)) && !givesOutput(keys),
      );
    });
  }

  /** Leaves out what was inherited for the same settings: a `NAME_FILE`, an old name, another spelling. */
  function environmentWith(variables: Variable[]): NodeJS.ProcessEnv {
    const layers = [...stack.below, ...stack.above] as Partial<SourceLayer>[];
    const old = layers.flatMap(({ oldUses = [] }) => oldUses.map(({ origin }) => origin.name));
    const kept = Object.entries(process.env).filter(([name, text = ""]) => {
      const use = useOfVariable(
        process.platform === "win32" ? name.toUpperCase() : name,
        text,
        context,
      );
      const isOwnValue =
        use === "value" && all.some((each) => each.name === name || each.text === text);
      return isSystem(name) || (!old.includes(name) && (!use || isOwnValue));
    });
    return Object.fromEntries([...kept, ...variables.map(({ name, text }) => [name, text])]);
  }

  const paths = [...settingsIn(input, shape), ...named.map(({ path }) => path)];
  const all = [...new Map(paths.map((keys) => [formatPath(keys), keys])).values()]
    .filter((keys) => valueAt(input, keys) !== undefined && reader.nameFor?.(keys))
    .map((keys): Variable => {
      // The second spelling is for a name that fits two paths.
      const spellings = [false, true].map((exact) => reader.nameFor?.(keys, exact) ?? "");
      const name = spellings.find((each) => useOfVariable(each, "text", context) === "value") ?? "";
      return { keys, name, text: textOf(valueAt(input, keys)) };
    });
  let passed = all;
  const leaveOut = (variables: Variable[], reason: string): void => {
    for (const { keys } of variables)
      printWarning(`${formatPath(keys)} is not passed on: ${reason}`);
    passed = passed.filter((each) => !variables.includes(each));
  };
  leaveOut(
    passed.filter(({ name }) => !name),
    'give it a variable of its own in the "names" of env',
  );
  leaveOut(
    passed.filter(({ text }) => text === undefined),
    "no text stands for its value",
  );
  leaveOut(
    passed.filter(({ name, text }) => isSystem(name) && text !== process.env[name]),
    "the system uses that variable, so give env a prefix",
  );

  // A child may read the variables alone, or over the same files, where a list may be appended.
  const alone = Object.fromEntries(passed.map(({ name, text }) => [name, text]));
  leaveOut(
    await misread(passed, [env(reader.variableOptions)], alone),
    "its variable would be read as another value",
  );
  leaveOut(
    await misread(passed, sources, environmentWith(passed)),
    "its variable would merge with the other sources",
  );
  const environment = environmentWith(passed);
  const changed = await misread(
    all.filter(({ keys }) => inputAt(stack, keys) !== undefined),
    sources,
    environment,
  );
  if (!changed.length) return environment;
  const list = changed.map(({ keys }) => formatPath(keys)).join(", ");
  throw new UsageError(`The command would get another value for ${list}. Set it in a file`);
}

/** So that reading back asks no server or resolver again. */
function loadedOnce(source: BuiltInSource): BuiltInSource {
  let content: ReturnType<BuiltInSource["load"]> | undefined;
  return { ...source, load: (context) => (content ??= source.load(context)) };
}
