import { type ReactElement, useEffect, useId, useState } from "react";
import { ConfigError, type ReadableNode, ValidationError, type WritableNode } from "valiconf";
import { useConfig } from "valiconf/react";

type Mode = "text" | "email" | "numeric";

interface Props<T> {
  label: string;
  node: WritableNode<T>;
  config: ReadableNode<unknown>;
  mode?: Mode;
}

/** The config never holds a refused value, so the field keeps what was typed. */
interface Typed {
  text: string;
  /** What the text was accepted as. It shows only until another tab changes that. */
  value?: unknown;
  error?: string;
}

function write<T>(node: WritableNode<T>, text: string, mode: Mode): Typed {
  const isNumber = mode === "numeric" && /^\s*-?\d+\.?\d*\s*$/.test(text);
  try {
    // Text that is no number goes in as it is, for the schema to say what is wrong with it.
    node.set((isNumber ? Number(text) : text) as T);
    return { text, value: node.get() };
  } catch (error) {
    if (error instanceof ValidationError) {
      return { text, error: error.issues.map((issue) => issue.message).join("; ") };
    }
    // The storage is full or forbidden.
    if (error instanceof ConfigError) return { text, error: error.message };
    throw error;
  }
}

export function TextField<T>({ label, node, config, mode = "text" }: Props<T>): ReactElement {
  const id = useId();
  const value = useConfig(node);
  const [typed, setTyped] = useState<Typed>();
  const refused = typed?.error && typed.text;
  const isCurrent = typed && (typed.error || typed.value === value);

  // Another field's change, or another library, may give refused text a different verdict.
  useEffect(() => {
    if (refused === undefined) return;
    return config.subscribe(() => setTyped(write(node, refused, mode)), { immediate: true });
  }, [config, node, refused, mode]);

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        inputMode={mode}
        autoComplete="off"
        spellCheck={false}
        value={isCurrent ? typed.text : String(value)}
        aria-invalid={refused !== undefined}
        aria-describedby={`${id}-error`}
        onChange={({ target }) => setTyped(write(node, target.value, mode))}
      />
      {/* Always present, as screen readers announce changes only to a region that they know. */}
      <p id={`${id}-error`} className="error" aria-live="polite">
        {typed?.error}
      </p>
    </div>
  );
}
