import { checkOptions, type OptionRules } from "@valiconf/core/loader";
import { type Content, type Source, throwAll } from "@valiconf/load";
import { type Tracker, trackerOf } from "../files/tracker.ts";
import { watchFiles } from "../files/watcher.ts";
import {
  createReader,
  READ_OPTIONS,
  type ReadConfig,
  type Reading,
  type ReadOptions,
} from "./read-config.ts";

/** A source made of config files, which `find` chooses and reads. */
export function fileSource<Options extends ReadOptions>(
  name: string,
  options: Options,
  rules: NoInfer<OptionRules<Omit<Options, keyof ReadOptions>>>,
  find: (read: ReadConfig, tracker: Tracker) => Reading<Content[]>,
): Source {
  checkOptions<ReadOptions>(name, options, { ...READ_OPTIONS, ...rules });
  return {
    name,
    load(context) {
      const tracker = trackerOf(context).begin();
      const { read, finish } = createReader(name, options, tracker);
      const contents = drive(find(read, tracker));
      return contents instanceof Promise ? contents.then(finish) : finish(contents);
    },
    watch: watchFiles,
  };
}

/** Reads each of `files`, so that one error can tell of faults in several. */
export function* readEach(read: ReadConfig, files: readonly string[]): Reading<Content[]> {
  const contents: Content[] = [];
  const failures: unknown[] = [];
  for (const file of files) {
    try {
      contents.push(...(yield* read(file)));
    } catch (error) {
      failures.push(error);
    }
  }
  throwAll(failures);
  return contents;
}

/** Stays synchronous for as long as the work does. */
function drive<T>(work: Reading<T>, step = work.next()): T | Promise<T> {
  if (step.done) return step.value;
  return step.value.then(
    (value) => drive(work, work.next(value)),
    (error) => drive(work, work.throw(error)),
  );
}
