import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { emptyOf, isKept, mayBeEmpty, textKindOf } from "../form/kind.ts";
import { parse } from "../form/text.ts";
import { Button, type FieldProps, focus } from "./parts.tsx";
import { TextArea } from "./text.tsx";

/** Says only whether it is set. What is typed in its place can be looked at until it is saved. */
export function Secret(props: FieldProps): JSX.Element {
  const { id, label, slot, form, onChange } = props;
  const [isShown, setShown] = useState(false);
  const kept = "kept" in form ? form.kept : form.value;
  const isSet = isKept(form.value) || (form.text === undefined && !!form.value);
  const set: FieldProps["onChange"] = (next) => {
    onChange({ kind: "secret", kept, ...next });
    focus(id);
  };

  if (isSet && form.text === undefined) {
    return (
      <div class="entry">
        <span class="secret-set">
          <span aria-hidden="true">••••••••</span> Set
        </span>
        <Button id={id} label={`Replace ${label}`} onClick={() => set({ text: "", value: kept })}>
          Replace
        </Button>
        {mayBeEmpty(slot) && (
          <Button label={`Clear ${label}`} onClick={() => set({ value: emptyOf(slot) })}>
            Clear
          </Button>
        )}
      </div>
    );
  }

  const isText =
    slot.schema.type === "string" || (slot.schema.type ?? slot.schema.anyOf) === undefined;
  const kind = isText ? "text" : textKindOf(slot.schema);
  const isCleared = isKept(kept) && form.text === undefined;
  const placeholder = isCleared
    ? "Will be cleared"
    : isKept(kept)
      ? "Enter the new value"
      : "Not set";
  return (
    <div class="entry is-secret">
      <TextArea
        {...props}
        text={form.text ?? ""}
        placeholder={placeholder}
        isMasked={!isShown && !!form.text}
        onText={(text) => set({ text, ...(text ? parse(kind, text) : { value: kept }) })}
      />
      {form.text && (
        <Button label={`${isShown ? "Hide" : "Show"} ${label}`} onClick={() => setShown(!isShown)}>
          {isShown ? "Hide" : "Show"}
        </Button>
      )}
      {isKept(kept) && (
        <Button label={`Keep old ${label}`} onClick={() => set({ value: kept })}>
          Keep old
        </Button>
      )}
      {kind === "json" && <span class="hint">JSON</span>}
    </div>
  );
}
