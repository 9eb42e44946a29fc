import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { ConfigError, ConfigNotFoundError } from "@valiconf/core";
import { checkOptions, escapeRegExp } from "@valiconf/core/loader";
import { failAt, type Source, secretText, type TextValue, variableName } from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { attempt, readBytes, realPath } from "../files/read.ts";
import { type Tracker, trackerOf } from "../files/tracker.ts";
import { watchFiles } from "../files/watcher.ts";

export interface SecretsDirectoryOptions {
  /** `"my_app"` reads only files such as `my_app_db_password`, and warns of one that fits nothing. */
  prefix?: string;
  /** A missing folder is no error, and nor is a path that is `undefined` or empty. */
  optional?: boolean;
}

const NAME = "secretsDirectory";
const MOST_TRIES = 10;

/**
 * A folder with one file for each value, as Docker and Kubernetes mount them. All are secrets.
 *
 * @example
 * secretsDirectory("/run/secrets"); // /run/secrets/db_password sets db.password
 */
export function secretsDirectory(
  path: string | URL | undefined,
  options: SecretsDirectoryOptions = {},
): Source {
  checkOptions(NAME, options, { prefix: "string", optional: "boolean" });
  // An unset variable, such as systemd's CREDENTIALS_DIRECTORY, must not mean the working directory.
  if (!path && options.optional) return { name: NAME, load: () => [] };
  if (!path) {
    throw new ConfigError(
      "invalid_option",
      `${NAME} was given no path: give one, or pass \`optional: true\``,
    );
  }
  const folder = absolute(path);
  const { prefix } = options;
  const start = startOfNames(prefix);
  function readTexts(tracker: Tracker): TextValue[] {
    const names = tracker.list(folder, start);
    if (!names.length && !options.optional && !existsSync(`${folder}/`)) {
      throw new ConfigNotFoundError("folder of secrets", [folder]);
    }
    return names.flatMap((name): TextValue[] => {
      const file = join(folder, name);
      // A folder is no secret, and a pipe or socket might never end. Reading tells of any other fault.
      const isSpecial = attempt(() => !statSync(file).isFile());
      const text = isSpecial ? "" : textIn(tracker, file);
      if (!text) return [];
      const words = name.replace(start, "").split(/__|\./);
      return [{ name: words, text, secret: true, optional: !prefix, origin: { file, name } }];
    });
  }
  return {
    name: NAME,
    load(context) {
      const tracker = trackerOf(context).begin();
      // Kubernetes swaps all the files at once, by pointing this link at a new folder.
      const generation = (): string => realPath(join(folder, "..data"));
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        const before = generation();
        const texts = readTexts(tracker);
        if (generation() === before) return { texts, origin: () => ({ file: folder }) };
      }
      return failAt({ source: NAME, file: folder })("the volume kept changing while it was read");
    },
    watch: watchFiles,
    nameFor: (keys, exact) => variableName({ prefix }, keys, exact).toLowerCase(),
  };
}

/** Kubernetes keeps its own entries, such as `..data`, under names that start with a dot. */
function startOfNames(prefix = ""): RegExp {
  const words = prefix.split(/[-_.]/).filter(Boolean);
  const escaped = words.map((word) => `${escapeRegExp(word)}[-_.]+`);
  return new RegExp(`^(?!\\.)${escaped.join("")}`, "i");
}

function textIn(tracker: Tracker, file: string): TextValue["text"] {
  const fail = failAt({ source: NAME, file });
  try {
    const bytes = tracker.read(file, () => readBytes(file, tracker.context.maxBytes, fail));
    return bytes ? secretText(bytes, fail) : "";
  } catch (error) {
    // The file may be another program's, so the error waits until the value is used.
    return () => {
      throw error;
    };
  }
}
