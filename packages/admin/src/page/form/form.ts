// A value while it is edited. Only what was touched is taken apart, so the rest is sent back as it came.
import type { Kind } from "./kind.ts";

export interface Form {
  value?: unknown;
  /** As it was typed. `value` is what it reads as, or `error` says why it reads as nothing. */
  text?: string;
  error?: string;
  /** The control that made this, which stays whatever is typed into it. */
  kind?: Kind;
  /** For a typed secret, what it replaces. */
  kept?: unknown;
  /** The parts of a list, a record or a group, in place of `value`. */
  items?: Item[];
}

export interface Item {
  /** Stays with the item when it is moved or renamed. */
  id: number;
  key: string;
  form: Form;
  /** It belongs to a branch of a union that is not chosen. */
  isOff?: boolean;
}

/** `keys` lead from a form to the part that is meant. */
export interface Problem {
  keys: string[];
  message: string;
}

export function itemsOf({ items, value }: Form): Item[] {
  return (
    items ?? Object.entries(value ?? {}).map(([key, value], id) => ({ id, key, form: { value } }))
  );
}

export function nextId(items: Item[]): number {
  return items.reduce((next, { id }) => Math.max(next, id + 1), 0);
}

export function read({ items, kind, value }: Form): unknown {
  if (!items) return value;
  if (kind === "list") return items.map(({ form }) => read(form));
  const entries = items.filter(({ isOff }) => !isOff).map(({ key, form }) => [key, read(form)]);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

/** What keeps a form from being read. All else is for the server's schema to say. */
export function problemsOf({ items = [], kind, error }: Form): Problem[] {
  const problems: Problem[] = error ? [{ keys: [], message: error }] : [];
  const names = new Set<string>();
  items.forEach(({ key, form, isOff }, index) => {
    if (isOff) return;
    const own = problemsOf(form);
    const add = (message: string): unknown => own.push({ keys: [], message });
    if (kind === "record" && !key) add("Enter a name");
    else if (kind === "record" && names.has(key)) add("This name is used twice");
    if (kind !== "group" && !own.length && read(form) === undefined) add("Enter a value");
    names.add(key);
    const step = kind === "list" ? String(index) : key;
    problems.push(...own.map(({ keys, message }) => ({ keys: [step, ...keys], message })));
  });
  return problems;
}

export function problemsUnder(problems: Problem[], key: string): Problem[] {
  const under = problems.filter(({ keys }) => keys[0] === key);
  return under.map(({ keys, message }) => ({ keys: keys.slice(1), message }));
}
