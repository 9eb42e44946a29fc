import type { JSX } from "preact";
import { kindOf } from "../form/kind.ts";
import { Choice, Switch } from "./choice.tsx";
import { Collection } from "./collection.tsx";
import { Group } from "./group.tsx";
import { type FieldProps, ProblemList } from "./parts.tsx";
import { Secret } from "./secret.tsx";
import { TextField } from "./text.tsx";

/** The right control for a value, with its problems. */
export function Field(props: FieldProps): JSX.Element {
  const { id, slot, form, problems } = props;
  const kind = form.kind ?? kindOf(slot, form.value);
  if (kind === "group") return <Group {...props} Field={Field} />;
  if (kind === "list" || kind === "record")
    return <Collection {...props} kind={kind} Field={Field} />;
  let control: JSX.Element;
  if (kind === "switch") control = <Switch {...props} />;
  else if (kind === "choice") control = <Choice {...props} />;
  else if (kind === "secret") control = <Secret {...props} />;
  else control = <TextField {...props} kind={kind} />;
  return (
    <div class="field">
      {control}
      <ProblemList id={id} problems={problems} />
    </div>
  );
}
