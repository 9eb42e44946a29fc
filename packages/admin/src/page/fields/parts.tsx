// What all fields have in common.
import type { ComponentChildren, JSX } from "preact";
import type { Form, Problem } from "../form/form.ts";
import type { Slot } from "../form/kind.ts";

export interface FieldProps {
  /** Of its control. `${id}:about` describes it, and `${id}:problems` lists what is wrong with it. */
  id: string;
  /** Its whole name, for those who cannot see where it stands. */
  label: string;
  slot: Slot;
  form: Form;
  problems: Problem[];
  onChange(form: Form): void;
}

/** A list or an object, which draws its parts with the same `Field` that drew it. */
export type ContainerProps = FieldProps & { Field(props: FieldProps): JSX.Element };

interface ControlAttributes {
  id: string;
  "aria-label": string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

export function controlAttributes({ id, label, problems }: FieldProps): ControlAttributes {
  return {
    id,
    "aria-label": label,
    "aria-invalid": problems.length > 0,
    "aria-describedby": `${id}:problems ${id}:hint ${id}:about`,
  };
}

/** It is there when empty too, or a screen reader would not notice it filling. */
export function ProblemList({ id, problems }: { id: string; problems: Problem[] }): JSX.Element {
  return (
    <div id={`${id}:problems`} class="problems" aria-live="polite">
      {problems.map(({ keys, message }) => (
        <p key={`${keys}${message}`}>{keys.length ? `${keys.join(".")}: ${message}` : message}</p>
      ))}
    </div>
  );
}

interface ButtonProps {
  id?: string;
  class?: string;
  label?: string;
  /** Unlike a disabled button, it keeps the focus. */
  isOff?: boolean;
  onClick(): void;
  children: ComponentChildren;
}

export function Button({ label, isOff, onClick, ...more }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      aria-label={label}
      aria-disabled={isOff}
      onClick={isOff ? undefined : onClick}
      {...more}
    />
  );
}

const CONTROLS = "input, select, textarea, button, [tabindex]";

/** Focuses the element, or the first control in it. */
export function focus(id: string): void {
  const element = document.getElementById(id);
  (element?.matches(CONTROLS) ? element : element?.querySelector<HTMLElement>(CONTROLS))?.focus();
}
