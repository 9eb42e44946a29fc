import { type Keywords, reachable, writtenInside } from "./subschemas.ts";

/** Oldest first, named as Standard JSON Schema names its targets. */
const DRAFTS = ["draft-04", "draft-06", "draft-07", "draft-2019-09", "draft-2020-12"] as const;
export type Draft = (typeof DRAFTS)[number];

const SUPPORTED = "drafts 4, 6, 7, 2019-09 and 2020-12";

export function draftOf(root: Keywords): Draft {
  const { $schema } = root;
  if ($schema && !/json-schema\.org\/schema#?$/.test($schema)) {
    const named = DRAFTS.find((draft) => $schema.replace("draft/", "draft-").includes(draft));
    if (named) return named;
    throw new Error(`$schema "${$schema}" is not supported, only ${SUPPORTED} are`);
  }
  const all = reachable([root], writtenInside);
  if (all.some(hasBoundFlag)) return "draft-04";
  return all.some(({ items }) => Array.isArray(items)) ? "draft-07" : "draft-2020-12";
}

/** The schema for a tool that reads `target`. Nothing is translated, so it may throw. */
export function asDraft(root: Keywords, target: string): Record<string, unknown> {
  const own = draftOf(root);
  if (target === own) return { ...root };
  const wanted = DRAFTS.find((draft) => draft === target);
  const meansTheSame = (schema: Keywords): boolean =>
    draftsOfKeywords(schema).every((drafts) => drafts.includes(own) === drafts.includes(wanted));
  if (!wanted || !reachable([root], writtenInside).every(meansTheSame)) {
    throw new Error(`This JSON Schema is written in ${own}, and cannot be given as ${target}`);
  }
  const { $schema: _, ...rest } = root;
  return rest;
}

function hasBoundFlag(schema: object): boolean {
  return Object.entries(schema).some(
    ([keyword, value]) => keyword.startsWith("exclusiveM") && typeof value === "boolean",
  );
}

const DRAFTS_WITH: [RegExp, Draft[]][] = [
  [/^id$/, DRAFTS.slice(0, 1)],
  [/^(\$id|const|contains|propertyNames|exclusiveM..imum)$/, DRAFTS.slice(1)],
  [/^if$/, DRAFTS.slice(2)],
  [/^dependencies$/, DRAFTS.slice(0, 3)],
  [/^(\$anchor|dependent[SR].*|unevaluated.*|m..Contains)$/, DRAFTS.slice(3)],
  [/^\$recursive/, DRAFTS.slice(3, 4)],
  [/^(prefixItems|\$dynamic.*)$/, DRAFTS.slice(4)],
];

/** For each keyword that only some drafts have, those drafts. */
function draftsOfKeywords(schema: Keywords): (Draft | undefined)[][] {
  const keywords = Object.keys(schema);
  const used = DRAFTS_WITH.filter(([pattern]) => keywords.some((name) => pattern.test(name)));
  const found = used.map(([, drafts]) => drafts);
  if (hasBoundFlag(schema)) found.push(DRAFTS.slice(0, 1));
  if (Array.isArray(schema.items)) found.push(DRAFTS.slice(0, 4));
  return found;
}
