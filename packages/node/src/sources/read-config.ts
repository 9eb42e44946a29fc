import { basename, dirname } from "node:path";
import { ConfigLoadError, ConfigNotFoundError, type Origin } from "@valiconf/core";
import { escapeRegExp, type OptionRules, pick } from "@valiconf/core/loader";
import {
  type Content,
  doubtOfCiphertext,
  MARKER,
  type Parsed,
  type Source,
  throwAll,
} from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { realPath } from "../files/read.ts";
import type { Tracker } from "../files/tracker.ts";
import { formatOf, parse, sniff } from "../formats/format.ts";
import { runScript } from "../formats/script.ts";
import type { ImportedFiles } from "../formats/script-modules.ts";
import { References } from "../secrets/references.ts";
import { dotenvLookup } from "./dotenv.ts";
import { type Expansion, expand, type Lookup } from "./expand.ts";
import {
  contentOf,
  type FileContent,
  withCiphertextRefused,
  without,
  withVariables,
} from "./file-content.ts";
import { readDocument } from "./read-document.ts";

/** The options of every source that reads config files. */
export interface ReadOptions {
  /** `false` leaves `${NAME}` as it is. A .env file, as a path or a `dotenv` source, is used after the environment. */
  expand?: boolean | string | Source;
  /** `false` makes `extends` a key like any other. */
  extends?: boolean;
  /** For files that are not UTF-8 or UTF-16, such as `"windows-1252"`. */
  encoding?: string;
  /**
   * `true` runs the scripts that are found, which are otherwise an error. `false` is for folders that you
   * do not trust: no script runs, and a project's files read no variable or resolver.
   */
  scripts?: boolean;
}

export const READ_OPTIONS: OptionRules<ReadOptions> = {
  expand: "any",
  extends: "boolean",
  encoding: "string",
  scripts: "boolean",
};

const OWN_EXTENDS = "if it is a key of your own, pass `extends: false`";
const UNASKED_SCRIPT =
  "it is a script, and reading it would run it: pass `scripts: true` to allow that, or `scripts: false` to pass over the scripts that are found";

/** Work that yields a promise only where a script must be awaited. */
export type Reading<T> = Generator<Promise<unknown>, T, unknown>;

interface Found {
  /** The one top-level key to read. */
  section?: string;
  /** It is the user's own, and may read variables under `scripts: false`. */
  isTrusted?: boolean;
  /** The program gave its path, so a script needs no `scripts: true`. */
  isNamed?: boolean;
}

/** Reads a config file with all that it extends, lowest first. Empty if there is no such file. */
export type ReadConfig = (file: string, found?: Found) => Reading<Content[]>;

export interface Reader {
  read: ReadConfig;
  /** Puts the resolvers' answers into what was read. It comes last, so that all files wait together. */
  finish(contents: Content[]): Content[] | Promise<Content[]>;
}

export function createReader(source: string, options: ReadOptions, tracker: Tracker): Reader {
  const { encoding } = options;
  const { sync, maxDepth } = tracker.context;
  const given = [options.scripts, tracker.context.scripts];
  const scripts = given.includes(false) ? false : given.find(Boolean);
  const references = new References(tracker.context);
  const unexpanded = new Map<Content, () => FileContent>();
  let variables: Lookup | undefined;
  const storeFile = tracker.context.sources.find(({ save }) => save)?.location;
  const notConfig = [MARKER];
  if (!tracker.context.declares("$schema")) notConfig.push("$schema");
  if (options.extends !== false) notConfig.push("extends");
  const from = typeof options.expand === "boolean" ? undefined : options.expand;
  const hint = from ? "" : '. A .env file counts only if the option "expand" names it';
  const lookup: Lookup = (name) => {
    variables ??= dotenvLookup(tracker, references, from, encoding);
    return variables(name);
  };

  /** `done` holds the files read for this chain's root, so that a diamond reads its base once. */
  function* read(
    file: string,
    chain: string[],
    done: Set<string>,
    { section, isTrusted, isNamed }: Found,
  ): Reading<Content[]> {
    const origin = { source, file };
    const document = readDocument(tracker, origin, encoding);
    if (!document) return [];
    const format = formatOf(file) ?? sniff(document.text);
    if (format === "script" && scripts === undefined && !isNamed) document.fail(UNASKED_SCRIPT);
    if (format === "script" && scripts === false) {
      const reason = 'it is a script, and the option "scripts" is false';
      if (isNamed || chain.length) document.fail(reason);
      tracker.context.warn(`passed over: ${reason}`, { file });
      return [];
    }
    let parsed: Parsed;
    if (format === "script") {
      const imports = importedFiles(tracker, source, encoding);
      const result = runScript(document.text, origin, !sync, imports);
      parsed = { data: sync ? result : yield result as Promise<unknown>, texts: [] };
    } else parsed = parse(document, format);
    const whole = contentOf(document, parsed, origin, section);
    if (section !== undefined && whole.data === undefined) return [];

    // Discovery may come upon the store's own file, where `${` is only text that someone saved.
    const isTemplate = format !== "script" && file !== storeFile;
    const expands = isTemplate && options.expand !== false && document.text.includes("${");
    const config = without(whole, notConfig);
    const hasCiphertext = isTemplate && doubtOfCiphertext(document.text);
    const own = hasCiphertext ? withCiphertextRefused(config) : config;
    const expansion = { lookup, hint, references, isUntrusted: scripts === false && !isTrusted };
    const contents: Content[] = [];
    const bases = options.extends === false ? [] : basesOf(whole, file, expands && expansion);
    for (const base of bases) {
      const trail = [...chain, realPath(file)];
      const real = realPath(base);
      if (trail.includes(real)) {
        const cycle = [...trail.slice(trail.indexOf(real)), real];
        failExtends(whole, `extends forms a cycle: ${cycle.join(" → ")}`);
      }
      if (trail.length > maxDepth)
        failExtends(whole, "extends goes too deep (the maxDepth option)");
      if (done.has(real)) continue;
      const found = yield* read(base, trail, done.add(real), { isTrusted });
      if (!found.length) {
        const hint = tracker.context.declares("extends") ? ` (${OWN_EXTENDS})` : "";
        throw new ConfigNotFoundError(`file for extends in ${file}${hint}`, [base]);
      }
      contents.push(...found);
    }
    if (!expands) return [...contents, own];
    const expandOwn = (): FileContent => withVariables(own, expansion);
    const expanded = expandOwn();
    unexpanded.set(expanded, expandOwn);
    return [...contents, expanded];
  }

  function expandAgain(contents: Content[]): Content[] {
    // Its values were made with stand-ins.
    variables = undefined;
    const failures: unknown[] = [];
    const expanded = contents.map((content) => {
      try {
        return { ...content, ...unexpanded.get(content)?.() };
      } catch (error) {
        failures.push(error);
        return content;
      }
    });
    throwAll(failures);
    return expanded;
  }

  return {
    read: (file, found = {}) => read(file, [], new Set(), found),
    finish: (contents) => references.settle(contents, () => expandAgain(contents)),
  };
}

function basesOf(
  content: FileContent,
  file: string,
  expansion: Omit<Expansion, "onFault"> | false,
): string[] {
  for (const { path, fail } of content.texts) {
    if (path?.[0] === "extends") fail?.();
  }
  const onFault = (reason: string): never => failExtends(content, reason);
  return [pick(content.data, "extends") ?? []].flat().map((name: unknown) => {
    if (typeof name !== "string" || /^[a-z][\w+-]+:/i.test(name)) {
      return failExtends(content, `extends takes paths of local files (${OWN_EXTENDS})`);
    }
    const path = expansion ? expand(name, { ...expansion, onFault }) : { text: name };
    if (path.doubt) onFault(path.doubt);
    if (path.secret) onFault("extends cannot use a secret, as a file's path shows in messages");
    return absolute(path.text, dirname(file));
  });
}

function failExtends(content: FileContent, reason: string): never {
  throw new ConfigLoadError(reason, content.origin(["extends"]) as Origin);
}

/** Makes what a script imports a part of its source, under the same limits and the same watcher. */
function importedFiles(
  tracker: Tracker,
  source: string,
  encoding: string | undefined,
): ImportedFiles {
  return {
    read: (file) => readDocument(tracker, { source, file }, encoding)?.text,
    missing(path): void {
      // "./ports", "./ports.js" and "./ports.ts" may all come to mean ports.ts.
      const stem = basename(path).replace(/\.[cm]?js$/, "");
      tracker.list(dirname(path), new RegExp(`^${escapeRegExp(stem)}(\\.|$)`));
    },
  };
}
