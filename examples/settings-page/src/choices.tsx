import { type ReactElement, useId } from "react";
import type { WritableNode } from "valiconf";
import { useConfig } from "valiconf/react";

// These controls offer only values that the schema accepts, so they have no error to show.

interface Props<T> {
  label: string;
  node: WritableNode<T>;
}

export function Select<T extends string>({
  label,
  node,
  options,
}: Props<T> & { options: readonly NoInfer<T>[] }): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        value={useConfig(node)}
        onChange={({ target }) => node.set(target.value as T)}
      >
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </div>
  );
}

export function Checkbox({ label, node }: Props<boolean>): ReactElement {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        checked={useConfig(node)}
        onChange={({ target }) => node.set(target.checked)}
      />
      {label}
    </label>
  );
}
