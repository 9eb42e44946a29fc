import type { Origin } from "@valiconf/core";
import { equal } from "@valiconf/core/loader";
import type { Setting } from "@valiconf/settings";
import { Component, type JSX } from "preact";
import { Field } from "../fields/field.tsx";
import { Button, focus, ProblemList } from "../fields/parts.tsx";
import type { Problem } from "../form/form.ts";
import { currentValue, formOf, isEdit, isInConflict, slotOfSetting } from "../state/changes.ts";
import { edit, keepMine, setDraft } from "../state/editing.ts";
import type { Draft } from "../state/page.ts";
import { describe } from "./value.tsx";

interface Props {
  setting: Setting;
  title: string;
  draft?: Draft;
  problems: Problem[];
  /** Who last changed it, if that is in conflict with the draft. */
  rival?: string;
}

export const fieldId = (path: string): string => `setting:${encodeURIComponent(path)}`;

/** One setting. It is drawn again only when it changes, which keeps a long page quick. */
export class Row extends Component<Props> {
  override shouldComponentUpdate(next: Props): boolean {
    return !equal(next, this.props);
  }

  render(): JSX.Element {
    const { setting, title, draft, problems, rival = "Someone else" } = this.props;
    const { path, schema, lockedBy, problem, saved, secret, section } = setting;
    const id = fieldId(path);
    const isEdited = !!draft && !lockedBy && isEdit(setting, draft);
    const isReset = isEdited && !draft.form;
    /** The button goes when it is pressed, so the focus needs another place. */
    const action = (name: string, run: () => void, look = "link"): JSX.Element => (
      <Button
        class={look}
        label={`${name}: ${title}`}
        onClick={() => {
          run();
          focus(id);
        }}
      >
        {name}
      </Button>
    );
    const discard = (): void => setDraft(setting, undefined);
    return (
      <div class={`row${isEdited ? " edited" : ""}`}>
        <div class="about">
          <label for={id}>{title}</label>{" "}
          {schema.deprecated && <span class="badge warning">Deprecated</span>}
          <p id={`${id}:about`}>{!section && schema.description}</p>
          <code>{path}</code>
        </div>
        <fieldset class="value" disabled={!!lockedBy}>
          {isReset && (secret || section) ? (
            <div id={id} tabIndex={-1}>
              The saved value will be removed.
              <ProblemList id={id} problems={problems} />
            </div>
          ) : (
            <Field
              id={id}
              label={title}
              slot={slotOfSetting(setting)}
              form={formOf(setting, draft)}
              problems={problems}
              onChange={(form) => edit(setting, form)}
            />
          )}
          <p class="status">
            {isEdited ? (
              <span class="badge edit">{isReset ? "Will be reset" : "Edited"}</span>
            ) : (
              <Source setting={setting} />
            )}
            {setting.default !== undefined &&
              !equal(setting.default, formOf(setting, draft).value) && (
                <span class="default">Default: {describe(setting.default)}</span>
              )}
            {isEdited && action("Discard", discard)}
            {saved && !lockedBy && !isReset && !problem && action("Reset", () => edit(setting))}
          </p>
          {problem && !isEdited && (
            <div class="callout warning">
              <p>
                <strong>The saved value is not in use:</strong> {problem}
              </p>
              {!lockedBy && <p>Enter another, or {action("Remove it", () => edit(setting), "")}</p>}
            </div>
          )}
          {isInConflict(setting, draft) && (
            <div class="callout warning conflict" role="alert">
              <p>
                <strong>{rival} changed this while you were editing.</strong>
              </p>
              {!secret && !section && (
                <p>
                  Their value: <code>{describe(currentValue(setting))}</code>
                </p>
              )}
              {action("Keep mine", () => keepMine(setting), "")}{" "}
              {action("Take theirs", discard, "")}
            </div>
          )}
        </fieldset>
      </div>
    );
  }
}

function Source({ setting }: { setting: Setting }): JSX.Element | null {
  const { lockedBy, saved, origin, problem, section } = setting;
  if (lockedBy) {
    return (
      <span class="badge locked">
        Locked by <code>{placeOf(lockedBy)}</code>
      </span>
    );
  }
  if (saved && !problem) return <span class="badge saved">Saved</span>;
  if (origin && origin.source !== "default")
    return <span class="badge">From {placeOf(origin)}</span>;
  return section || currentValue(setting) === undefined ? null : <span class="badge">Default</span>;
}

function placeOf({ source, file, line, name }: Origin): string {
  return [name, file && line ? `${file}:${line}` : file].filter(Boolean).join(" in ") || source;
}
