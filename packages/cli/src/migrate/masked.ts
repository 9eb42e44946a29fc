// A value is shown only if it is known to be no secret: an obsolete key or another program's may be one.
import {
  createSecrets,
  holdsSecrets,
  type Keys,
  MASK,
  mask,
  secretsAt,
} from "@valiconf/core/loader";
import { currentPath } from "@valiconf/load";
import { dataText, isTable, lineEnd, outlineOf, type Spot } from "@valiconf/node/editing";
import type { Project } from "../project/project.ts";
import type { Change, Plan } from "./plan.ts";
import { assignmentsIn } from "./rename-variables.ts";

type Value = [start: number, end: number, isShown: boolean];

const COMMENT = /(#|\/\/).+|\/\*[\s\S]*?\*\//g;
/** The value of a setting that has been commented out: one word, or text in quotes. */
const COMMENTED_OUT = /(?<=[\w"'] ?(?:=|: ) ?)(?:["'`].*|\S+(?=\s*(?:$|#|\/\/|\*\/)))/gm;
const NO_SECRET = /^(?:true|false|null|)$/;

/** `text` is the change's `before` or `after`. It keeps its number of lines. */
export function masked(text: string, change: Change, plan: Plan, project: Project): string {
  if (project.flags.reveal) return text;
  const marked = plan.seen.flatMap(({ layer }) => layer.secrets ?? []);
  const secrets = createSecrets([...project.secrets.paths, ...marked], project.shape);
  const isPublic = (keys: Keys, value: string): boolean => {
    const here = secretsAt(secrets, keys);
    if (!here.shape) return NO_SECRET.test(value);
    return !holdsSecrets(here) && mask(here, value) === value;
  };

  function valuesIn(spot: Spot, path: Keys, isShared: boolean): Value[] {
    // What has an anchor may be a secret where its alias stands.
    const mayBeAnywhere = isShared || !!spot.yaml?.anchor || !!spot.isRigid;
    if (spot.style || isTable(spot) || !path.length)
      return spot.members.flatMap((each) => valuesIn(each, [...path, each.key], mayBeAnywhere));
    const keys = currentPath(project.renames, path.slice(change.section.length), true);
    const isMarker = /^\$valiconf,(format|version|removed|modes,\d+,(keys|mode))/.test(path.join());
    const isOwn = change.section.every((key) => key === path[0]) && !mayBeAnywhere;
    return [
      [
        spot.start,
        spot.end,
        isMarker || (isOwn && isPublic(keys, text.slice(spot.start, spot.end))),
      ],
    ];
  }

  let values: Value[];
  if (change.format === "dotenv") {
    const texts = plan.seen.flatMap(({ layer }) => layer.texts);
    const pathsOf = new Map<string | undefined, Keys[]>();
    for (const { entry, keys } of texts) {
      const name = entry.origin?.name;
      pathsOf.set(name, [...(pathsOf.get(name) ?? []), keys]);
    }
    values = assignmentsIn(text).map(({ name, offset, end }) => {
      const written = text.slice(offset, end);
      const isShown = pathsOf.get(name)?.every((keys) => isPublic(keys, written));
      return [offset, end, isShown ?? NO_SECRET.test(written)];
    });
  } else {
    const root = outlineOf(dataText(text, change.format), change.format);
    values = root ? valuesIn(root, [], false).sort((a, b) => a[0] - b[0]) : [];
  }

  return withMasks(text, values, change.format === "dotenv" || holdsSecrets(secrets));
}

/** A comment may hold last year's password, if it is beside a masked value or looks like a setting. */
function withMasks(text: string, values: Value[], mayHaveSecrets: boolean): string {
  const hide = (comment: string): string =>
    comment.replace(/(#|\/[/*])?.+/g, (_, sign = "") => `${sign} …`);
  const hideValues = (comment: string): string =>
    comment.replace(COMMENTED_OUT, (value) => (NO_SECRET.test(value) ? value : MASK));
  const withComments = (part: string, isBesideShown: boolean): string => {
    if (!isBesideShown) return part.replace(COMMENT, hide);
    return mayHaveSecrets ? part.replace(COMMENT, hideValues) : part;
  };

  let result = "";
  let at = 0;
  let wasShown = true;
  for (const [start, end, isShown] of [...values, [text.length, text.length, true] as Value]) {
    const split = at && Math.min(lineEnd(text, at), start);
    const value = text.slice(start, end);
    result += withComments(text.slice(at, split), wasShown);
    result += withComments(text.slice(split, start), isShown);
    result += isShown ? value : value.replace(/\S.*/g, MASK);
    at = end;
    wasShown = isShown;
  }
  return result;
}
