import type { JSX } from "preact";
import { emptyOf, mayBeEmpty } from "../form/kind.ts";
import { controlAttributes, type FieldProps } from "./parts.tsx";

export function Switch(props: FieldProps): JSX.Element {
  const isOn = props.form.value === true;
  return (
    <label class="switch">
      <input
        {...controlAttributes(props)}
        type="checkbox"
        role="switch"
        checked={isOn}
        aria-checked={isOn}
        onChange={({ currentTarget }) => props.onChange({ value: currentTarget.checked })}
      />
      <span aria-hidden="true">{isOn ? "On" : "Off"}</span>
    </label>
  );
}

export function Choice(props: FieldProps): JSX.Element {
  const { slot, form, onChange } = props;
  const choices = new Set<unknown>(mayBeEmpty(slot) ? [emptyOf(slot)] : []);
  const value = form.value ?? (mayBeEmpty(slot) ? emptyOf(slot) : form.value);
  for (const choice of slot.schema.enum ?? [true, false]) choices.add(choice);
  const values = choices.has(value) ? [...choices] : [value, ...choices];
  const nameOf = (choice: unknown): string => {
    if (choice == null) return choices.has(choice) ? "Not set" : "Choose…";
    return choice === true ? "On" : choice === false ? "Off" : String(choice) || "Empty";
  };
  return (
    <select
      {...controlAttributes(props)}
      value={values.indexOf(value)}
      onChange={({ currentTarget }) => onChange({ value: values[currentTarget.selectedIndex] })}
    >
      {values.map((choice, index) => (
        <option key={index} value={index}>
          {nameOf(choice)}
        </option>
      ))}
    </select>
  );
}
