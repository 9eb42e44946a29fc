import type { JSX } from "preact";
import { type Form, itemsOf, nextId, problemsUnder, read } from "../form/form.ts";
import { blankOf, emptyOf, mayBeEmpty, type Slot, slotsIn, tagOf } from "../form/kind.ts";
import { titleOf } from "../state/outline.ts";
import { Button, type ContainerProps, focus, ProblemList } from "./parts.tsx";

/** An object or a tagged union, inside a list or a record. */
export function Group({
  id,
  label,
  slot,
  form,
  problems,
  onChange,
  Field,
}: ContainerProps): JSX.Element {
  const { schema } = slot;
  const isUnset = mayBeEmpty(slot) && read(form) == null;
  const slots = isUnset ? new Map<string, Slot>() : slotsIn(schema, read(form));
  const items = itemsOf(form);

  function setPart(key: string, part: Form): void {
    const old = items.find((item) => item.key === key);
    const next = old
      ? items.map((item) => (item === old ? { ...item, form: part } : item))
      : [...items, { id: nextId(items), key, form: part }];
    if (key === tagOf(schema)) {
      // What was typed for another branch stays, in case the user comes back to it.
      const branch = slotsIn(schema, { [key]: part.value });
      for (const [name, child] of branch) {
        if (child.optional || next.some((item) => item.key === name)) continue;
        next.push({ id: nextId(next), key: name, form: { value: blankOf(child) } });
      }
      onChange({
        kind: "group",
        items: next.map((item) => ({ ...item, isOff: !branch.has(item.key) })),
      });
    } else {
      onChange({ kind: "group", items: next });
    }
  }

  function drawPart([key, child]: [string, Slot]): JSX.Element {
    const own = `${id}/${encodeURIComponent(key)}`;
    const { title = titleOf(key), description, default: fallback } = child.schema;
    return (
      <div key={key} class="part">
        <label for={own}>{title}</label>
        <div>
          <Field
            id={own}
            label={`${label} ${title}`}
            slot={child}
            form={items.find((item) => item.key === key)?.form ?? { value: fallback }}
            problems={problemsUnder(problems, key)}
            onChange={(part) => setPart(key, part)}
          />
          {description && (
            <p id={`${own}:about`} class="hint">
              {description}
            </p>
          )}
        </div>
      </div>
    );
  }

  function toggle(): void {
    onChange({ value: isUnset ? blankOf(slot) : emptyOf(slot) });
    focus(id);
  }

  return (
    <fieldset id={id} class="field group" aria-label={label}>
      {[...slots].map(drawPart)}
      {mayBeEmpty(slot) && (
        <Button label={`${isUnset ? "Add" : "Clear"} ${label}`} onClick={toggle}>
          {isUnset ? "+ Add" : "Clear"}
        </Button>
      )}
      <ProblemList id={id} problems={problems.filter(({ keys }) => !slots.has(keys[0] ?? "\0"))} />
    </fieldset>
  );
}
