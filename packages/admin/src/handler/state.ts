// What an admin may see of the settings.
import { formatPath, type Keys, parsePath, pathId, shapeAt } from "@valiconf/core/loader";
import {
  type Condition,
  documented,
  effectiveInput,
  type Field,
  fieldsOf,
  heading,
  inputSchema,
  isSetting,
  type Moment,
  type Setting,
  settingOf,
} from "@valiconf/settings";
import type { Section, State } from "../protocol.ts";
import type { Editable } from "./editable.ts";
import { ticketsAt } from "./kept-secrets.ts";

export function visibleSettings(
  moment: Moment,
  editable: Editable,
): Pick<State, "settings" | "sections"> {
  const all = fieldsOf(moment.stack.shape, moment.secrets);
  const fields = editableFields(all, moment, editable);
  const parents = new Set(
    fields.flatMap(({ keys }) => keys.map((_, depth) => pathId(keys.slice(0, depth)))),
  );
  const sections = all.filter(({ keys }) => keys.length && parents.has(pathId(keys)));
  return {
    settings: fields.map((field) => withTickets(settingOf(field, moment), moment)),
    sections: sections.map((field) => sectionOf(field, moment)),
  };
}

/** A condition on what is not editable is settled here, as the page must not learn of it. */
export function editableFields(all: Field[], moment: Moment, editable: Editable): Field[] {
  const isOpen = ({ path }: Condition): boolean => editable.covers(parsePath(path));
  const holds = ({ path, values }: Condition): boolean => {
    const value = effectiveInput(moment, parsePath(path));
    return values ? values.includes(value) : value != null;
  };
  return all
    .filter((field) => isSetting(field) && editable.leadsTo(field.keys))
    .filter(({ when }) => when.every((condition) => isOpen(condition) || holds(condition)))
    .map((field) => ({ ...field, when: field.when.filter(isOpen) }))
    .flatMap((field) => (editable.covers(field.keys) ? field : partsOf(field, moment, editable)));
}

/** For a pattern that reaches into a list or a record, as `plans.*.price` does. */
function partsOf(whole: Field, moment: Moment, editable: Editable): Field[] {
  if (whole.isSection || whole.isSecret) return [];
  const paths = editable.partsOf(whole.keys, [effectiveInput(moment, whole.keys)]);
  return paths.flatMap((keys: Keys) => {
    const shape = shapeAt(moment.stack.shape, keys, moment.input);
    if (!shape) return [];
    return { ...whole, keys: keys.map(String), shape: documented(shape), default: undefined };
  });
}

function withTickets(setting: Setting, moment: Moment): Setting {
  if (typeof setting.value !== "object") return setting;
  return { ...setting, value: ticketsAt(moment, setting.keys).value };
}

function sectionOf({ keys, shape }: Field, { secrets }: Moment): Section {
  const { title, description } = inputSchema(heading(shape), secrets);
  return { path: formatPath(keys), keys, title, description };
}
