// What the drafts come to: which settings show, and what would be sent.
import { equal } from "@valiconf/core/loader";
import type { Setting } from "@valiconf/settings";
import { type Change, KEPT_SECRET } from "../../protocol.ts";
import { type Form, problemsOf, read } from "../form/form.ts";
import { emptyOf, type Slot, slotOf } from "../form/kind.ts";
import type { Draft, Page } from "./page.ts";

export function slotOfSetting({ schema, section, secret, optional }: Setting): Slot {
  if (section) return slotOf({ type: "boolean" }, false);
  return slotOf(secret ? { ...schema, writeOnly: true } : schema, optional);
}

export function currentValue({
  section,
  secret,
  isSet,
  saved,
  value,
  ...setting
}: Setting): unknown {
  if (section) return isSet;
  if (secret) return isSet ? KEPT_SECRET : undefined;
  // In a section that is off, a setting has no value, but would get its default.
  return value === undefined && !saved ? setting.default : value;
}

export function formOf(setting: Setting, draft: Draft | undefined): Form {
  if (!draft || setting.lockedBy) return { value: currentValue(setting) };
  return draft.form ?? { value: setting.default };
}

/** Gives nothing for a draft that would leave the setting as it is, or that cannot be read. */
function changeOf(setting: Setting, { form, seen }: Draft): Change | undefined {
  const target = { path: setting.path, seen };
  if (!form) return setting.saved || setting.problem ? { ...target, reset: true } : undefined;
  if (problemsOf(form).length) return undefined;
  const value = read(form);
  if (!setting.problem && equal(value, currentValue(setting))) return undefined;
  if (setting.section) {
    const off = emptyOf(slotOf(setting.schema, setting.optional));
    if (value) return { ...target, value: {} };
    return off === null ? { ...target, value: null } : { ...target, clear: true };
  }
  if (value !== undefined) return { ...target, value };
  // A reset would bring back a lower layer's value, where the user asked for none.
  const mayHaveLower = setting.secret || setting.default !== undefined;
  const wantsNone = setting.optional && setting.schema.default === undefined;
  if (mayHaveLower && wantsNone) return { ...target, clear: true };
  return changeOf(setting, { seen });
}

export function isEdit(setting: Setting, draft: Draft): boolean {
  return !!changeOf(setting, draft) || (!!draft.form && problemsOf(draft.form).length > 0);
}

export interface Edit {
  setting: Setting;
  draft: Draft;
  /** Missing while the draft cannot be read. */
  change?: Change;
}

/** Those whose conditions hold, going by the drafts of switches and tags. */
export function shownSettings({ state, drafts }: Page): Setting[] {
  const settings = state?.settings ?? [];
  const byPath = new Map(settings.map((setting) => [setting.path, setting]));
  return settings.filter(({ when = [] }) =>
    when.every(({ path, values }) => {
      const other = byPath.get(path);
      const value = other && read(formOf(other, drafts.get(path)));
      return values ? values.includes(value) : value;
    }),
  );
}

/** The draft of a setting that is hidden or locked is kept, and does not count. */
export function editsOf(page: Page): Edit[] {
  return shownSettings(page).flatMap((setting) => {
    const draft = page.drafts.get(setting.path);
    if (!draft || setting.lockedBy || !isEdit(setting, draft)) return [];
    return { setting, draft, change: changeOf(setting, draft) };
  });
}

export function changesOf(edits: Edit[]): Change[] {
  const isFilledIn = (path: string): boolean =>
    edits.some(
      ({ setting, change }) =>
        change && "value" in change && setting.when?.some((condition) => condition.path === path),
    );
  // A value in a section turns it on, and `{}` beside that would empty it again.
  return edits.flatMap(({ setting, change }) =>
    !change || (setting.section && isFilledIn(setting.path)) ? [] : change,
  );
}

export function isInConflict(setting: Setting, draft: Draft | undefined): boolean {
  return !!draft && !setting.lockedBy && draft.seen !== setting.version && isEdit(setting, draft);
}
