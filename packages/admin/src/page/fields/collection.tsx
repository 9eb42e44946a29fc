import type { JSX } from "preact";
import { type Item, itemsOf, nextId, problemsUnder } from "../form/form.ts";
import { blankOf, emptyOf, mayBeEmpty, slotOf } from "../form/kind.ts";
import { Button, type ContainerProps, focus, ProblemList } from "./parts.tsx";

/** A list or a record. The order of a record's keys is not saved, so only a list's items can be moved. */
export function Collection(props: ContainerProps & { kind: "list" | "record" }): JSX.Element {
  const { id, label, kind, slot, form, problems, onChange, Field } = props;
  const { schema } = slot;
  const isList = kind === "list";
  const items = itemsOf(form);
  const itemSlot = slotOf(schema.items || schema.additionalProperties || {}, false);
  const isUnset = !form.items && form.value == null;
  const keyOf = (item: Item, index: number): string => (isList ? String(index) : item.key);
  const keys = new Set<string | undefined>(items.map(keyOf));

  function set(next: Item[], focusId?: string): void {
    onChange({ kind, items: next });
    if (focusId) focus(focusId);
  }

  function add(): void {
    const item = { id: nextId(items), key: "", form: { value: blankOf(itemSlot) } };
    set([...items, item], `${id}/${item.id}:item`);
  }

  function drawItem(item: Item, index: number): JSX.Element {
    const own = `${id}/${item.id}`;
    const name = `${label} ${(!isList && item.key) || index + 1}`;
    const update = (part: Partial<Item>): void => set(items.with(index, { ...item, ...part }));
    const others = (): Item[] => items.toSpliced(index, 1);
    const move = (step: number, arrow: string, way: string): JSX.Element => (
      <Button
        id={`${own}:${way}`}
        class="icon"
        label={`Move ${name} ${way}`}
        isOff={!items[index + step]}
        onClick={() => set(others().toSpliced(index + step, 0, item), `${own}:${way}`)}
      >
        {arrow}
      </Button>
    );
    return (
      <li key={item.id} id={`${own}:item`}>
        {!isList && (
          <input
            class="name"
            aria-label={`Name of ${label} ${index + 1}`}
            aria-describedby={`${own}:problems`}
            placeholder="Name"
            autocomplete="off"
            value={item.key}
            onInput={({ currentTarget }) => update({ key: currentTarget.value })}
          />
        )}
        <Field
          id={own}
          label={name}
          slot={itemSlot}
          form={item.form}
          problems={problemsUnder(problems, keyOf(item, index))}
          onChange={(next) => update({ form: next })}
        />
        <span class="tools">
          {isList && move(-1, "↑", "up")}
          {isList && move(1, "↓", "down")}
          <Button class="icon" label={`Remove ${name}`} onClick={() => set(others(), `${id}:add`)}>
            ✕
          </Button>
        </span>
      </li>
    );
  }

  return (
    <fieldset id={id} class="field collection" aria-label={label}>
      {items.length > 0 && <ol>{items.map(drawItem)}</ol>}
      <div class="entry">
        <Button
          id={`${id}:add`}
          label={`Add to ${label}`}
          isOff={items.length >= (schema.maxItems ?? Infinity)}
          onClick={add}
        >
          + Add
        </Button>
        {mayBeEmpty(slot) && !isUnset && (
          <Button
            label={`Clear ${label}`}
            onClick={() => {
              onChange({ value: emptyOf(slot) });
              focus(`${id}:add`);
            }}
          >
            Clear
          </Button>
        )}
        {!items.length && <span class="hint">{isUnset ? "Not set" : "None"}</span>}
        {!!schema.minItems && <span class="hint">at least {schema.minItems}</span>}
        {!!schema.maxItems && <span class="hint">at most {schema.maxItems}</span>}
      </div>
      <ProblemList id={id} problems={problems.filter((problem) => !keys.has(problem.keys[0]))} />
    </fieldset>
  );
}
