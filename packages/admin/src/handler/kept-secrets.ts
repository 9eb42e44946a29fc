// A list or a record that holds secrets is edited as a whole. Each secret goes out as a ticket, and is
// put back wherever its ticket has been moved to.
import {
  equal,
  formatPath,
  isContainer,
  type Keys,
  mapEntries,
  maskInput,
  valueAt,
  withIndexes,
} from "@valiconf/core/loader";
import { hashOf } from "@valiconf/load";
import { effectiveInput, type Moment, replaceHidden, versionAt } from "@valiconf/settings";
import { KEPT_SECRET } from "../protocol.ts";
import { refuse } from "./refusal.ts";

interface Tickets {
  /** The value with a ticket for each secret. */
  value: unknown;
  secrets: Map<string, { real: unknown; shown: unknown }>;
}

export function ticketsAt(moment: Moment, keys: Keys): Tickets {
  const input = effectiveInput(moment, keys);
  const shown = maskInput(moment.secrets, keys, input, "saved");
  const secrets: Tickets["secrets"] = new Map();
  if (shown === input) return { value: input, secrets };
  // Once the value has changed, the same number could mean another secret.
  const series = hashOf([keys, shown, versionAt(moment.saved, keys, moment.secrets)]);
  const value = replaceHidden(input, shown, (real, inside) => {
    const ticket = `${KEPT_SECRET}${series}.${secrets.size}`;
    secrets.set(ticket, { real, shown: valueAt(shown, inside) });
    return ticket;
  });
  return { value, secrets };
}

export function withSecretsBack(moment: Moment, keys: Keys, given: unknown): unknown {
  const { secrets } = ticketsAt(moment, keys);
  const landed: { inside: Keys; shown: unknown }[] = [];
  const pathOf = (inside: Keys): string => formatPath([...keys, ...withIndexes(inside, given)]);
  const visit = (value: unknown, inside: Keys): unknown => {
    if (isContainer(value))
      return mapEntries(value, (item, key) => [key, visit(item, [...inside, key])]);
    if (typeof value !== "string" || !value.startsWith(KEPT_SECRET)) return value;
    const stale = "This has changed meanwhile, so its secrets cannot be kept";
    const secret = secrets.get(value) ?? refuse(409, "conflict", stale, pathOf(inside));
    landed.push({ inside, shown: secret.shown });
    return secret.real;
  };
  const result = visit(given, []);
  const masked = maskInput(moment.secrets, keys, result, "saved");
  const exposed = landed.find(({ inside, shown }) => !equal(valueAt(masked, inside), shown));
  const remedy = "A secret would be shown here, so it cannot be kept: type the value";
  return exposed ? refuse(422, "invalid", remedy, pathOf(exposed.inside)) : result;
}
