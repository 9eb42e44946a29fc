import type { InputSchema } from "@valiconf/settings";
import type { JSX } from "preact";
import { KEPT_SECRET } from "../../protocol.ts";
import type { Form } from "../form/form.ts";
import { emptyOf, mayBeEmpty, type TextKind } from "../form/kind.ts";
import { declaresSecret } from "../form/secrets.ts";
import { BAD_DATE, parse, textOf } from "../form/text.ts";
import { controlAttributes, type FieldProps } from "./parts.tsx";

type Props = FieldProps & { kind: TextKind };

const INPUT_TYPES = {
  number: "text",
  bigint: "text",
  day: "date",
  moment: "datetime-local",
} as const;

export function TextField(props: Props): JSX.Element {
  const { id, kind, slot, form, onChange } = props;
  const text = form.text ?? textOf(kind, form.value);
  const hint = hintOf(kind, slot.schema, text);
  const fallback = kind === "text" || slot.nullable ? "" : textOf(kind, slot.schema.default);
  const placeholder = mayBeEmpty(slot) ? "Not set" : fallback;
  // A date that is half typed has no text, and does not always fire an event.
  const readInput = ({
    currentTarget: { value, validity },
  }: {
    currentTarget: HTMLInputElement;
  }): void => {
    if (validity.badInput) onChange({ kind, text: "", error: BAD_DATE });
    else if (value !== text || form.error === BAD_DATE) onChange(typed(props, value));
  };
  return (
    <div class={`entry is-${kind}`}>
      {kind === "text" || kind === "json" ? (
        <TextArea
          {...props}
          text={text}
          placeholder={placeholder}
          isCode={kind === "json"}
          onText={(next) => onChange(typed(props, next))}
        />
      ) : (
        <input
          {...controlAttributes(props)}
          type={INPUT_TYPES[kind] as "text"}
          // A phone's number pad has no minus sign.
          inputMode={kind === "number" && (slot.schema.minimum ?? -1) >= 0 ? "decimal" : undefined}
          autocomplete="off"
          placeholder={placeholder}
          value={text}
          onInput={readInput}
          onBlur={(event) =>
            (event.currentTarget.validity.badInput || form.error) && readInput(event)
          }
        />
      )}
      {hint && (
        <span id={`${id}:hint`} class="hint">
          {hint}
        </span>
      )}
    </div>
  );
}

function typed({ kind, slot, form }: Props, text: string): Form {
  if (kind === "text" && (text || !mayBeEmpty(slot))) {
    const hadReturns = String(form.value).includes("\r\n");
    return { kind, text, value: hadReturns ? text.replaceAll("\n", "\r\n") : text };
  }
  if (!text.trim()) {
    const mayBeLeft = slot.optional || slot.nullable;
    return mayBeLeft
      ? { kind, text, value: emptyOf(slot) }
      : { kind, text, error: "Enter a value" };
  }
  const mayHoldSecret = kind === "json" && declaresSecret(slot.schema);
  const kept = "kept" in form ? form.kept : form.value;
  return { kind, text, ...parse(kind, text), ...(mayHoldSecret && { kept }) };
}

function hintOf(kind: TextKind, schema: InputSchema, text: string): string {
  if (kind === "moment") return "UTC";
  if (kind === "json")
    return text.includes(KEPT_SECRET)
      ? `JSON. Text that starts with ${KEPT_SECRET} keeps a secret.`
      : "JSON";
  if (kind === "text") return schema.maxLength ? `Up to ${schema.maxLength} characters` : "";
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema;
  if (minimum !== undefined && maximum !== undefined) return `${minimum} to ${maximum}`;
  const bounds = {
    "at least": minimum,
    above: exclusiveMinimum,
    "at most": maximum,
    below: exclusiveMaximum,
  };
  const given = Object.entries(bounds).filter(([, bound]) => bound !== undefined);
  return given.map((bound) => bound.join(" ")).join(", ");
}

interface TextAreaProps extends FieldProps {
  text: string;
  placeholder: string;
  isCode?: boolean;
  isMasked?: boolean;
  onText(text: string): void;
}

/** An input would drop the line breaks of what is pasted. In one line of text, Shift+Enter makes one. */
export function TextArea(props: TextAreaProps): JSX.Element {
  const { text, placeholder, isCode, isMasked, onText } = props;
  const lines = text.split("\n").length;
  const isSlip = ({ key, shiftKey, isComposing }: KeyboardEvent): boolean =>
    key === "Enter" && !shiftKey && !isComposing && !isCode && lines === 1;
  return (
    <textarea
      {...controlAttributes(props)}
      class={isMasked ? "masked" : undefined}
      rows={Math.min(lines, 16)}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      placeholder={placeholder}
      value={text}
      onInput={({ currentTarget }) => onText(currentTarget.value)}
      onKeyDown={(event) => isSlip(event) && event.preventDefault()}
    />
  );
}
