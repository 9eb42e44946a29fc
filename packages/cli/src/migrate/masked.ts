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
import { dataText, isTable, outlineOf, type Spot } from "@valiconf/node/editing";
import type { Project } from "../project/project.ts";
import type { Change, Plan } from "./plan.ts";
import { assignmentsIn, DOTENV_VALUE } from "./rename.ts";

type Value = [start: number, end: number, isShown: boolean];

const COMMENT = /(#|\/\/).+|\/\*[\s\S]*?\*\//g;

/** `text` is the change's `before` or `after`. It keeps its number of lines. */
export function masked(text: string, change: Change, plan: Plan, project: Project): string {
  if (project.flags.reveal) return text;
  const marked = plan.seen.flatMap(({ layer }) => layer.secrets ?? []);
  const secrets = createSecrets([...project.secrets.paths, ...marked], project.shape);
  const isPublic = (keys: Keys, value: string): boolean => {
    const here = secretsAt(secrets, keys);
    return !!here.shape && !holdsSecrets(here) && mask(here, value) === value;
  };

  function valuesIn(spot: Spot, path: Keys, isShared: boolean): Value[] {
    // What has an anchor may be a secret where its alias stands.
    const mayBeAnywhere = isShared || !!spot.yaml?.anchor || !!spot.isRigid;
    if (spot.style || isTable(spot) || !path.length)
      return spot.members.flatMap((each) => valuesIn(each, [...path, each.key], mayBeAnywhere));
    const keys = currentPath(project.renames, path.slice(change.section.length));
    const isMarker = /^\$valiconf,(format|version|removed|modes,\d+,keys)/.test(path.join());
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
    const uses = plan.seen.flatMap(({ layer }) => layer.oldUses);
    values = assignmentsIn(text).map(({ name, offset }) => {
      const own = uses.filter(({ origin, newName }) => [origin.name, newName].includes(name));
      const end = offset + (DOTENV_VALUE.exec(text.slice(offset))?.[0].length ?? 0);
      return [
        offset,
        end,
        own.some((use) => use.newName) &&
          own.every(({ to }) => isPublic(to, text.slice(offset, end))),
      ];
    });
  } else {
    const root = outlineOf(dataText(text, change.format), change.format);
    values = root ? valuesIn(root, [], false).sort((a, b) => a[0] - b[0]) : [];
  }

  // A comment may hold last year's password, which nothing can recognize.
  const hidesComments = change.format === "dotenv" || holdsSecrets(secrets);
  const hideComment = (comment: string): string =>
    comment.replace(/(#|\/[/*])?.+/g, (_, sign = "") => `${sign} …`);
  let result = "";
  let at = 0;
  for (const [start, end, isShown] of [...values, [text.length, text.length, true] as Value]) {
    const [between, value] = [text.slice(at, start), text.slice(start, end)];
    result += hidesComments ? between.replace(COMMENT, hideComment) : between;
    result += isShown ? value : value.replace(/\S.*/g, MASK);
    at = end;
  }
  return result;
}
