import { equal, formatPath, parsePath } from "@valiconf/core/loader";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Entry } from "../../protocol.ts";
import { Button } from "../fields/parts.tsx";
import { takeBack } from "../state/editing.ts";
import { type Outline, titleOf } from "../state/outline.ts";
import { change } from "../state/page.ts";
import { Dialog } from "./dialog.tsx";
import { Difference } from "./value.tsx";

interface Props {
  history: Entry[];
  outline: Outline;
}

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function History({ history, outline }: Props): JSX.Element {
  const firstFixed = history.findIndex(({ canUndo }) => !canUndo);

  function drawEntry(entry: Entry, index: number): JSX.Element {
    const { id, by, time, reason, undoes, revertsTo, canUndo } = entry;
    // Going back takes back every newer change.
    const canGoBack = index > 0 && (firstFixed < 0 || index <= firstFixed);
    return (
      <li key={id} class="record">
        <div class="byline">
          <p>
            <span class="badge">#{id}</span> <strong>{by}</strong>{" "}
            <time dateTime={time}>{TIME.format(new Date(time))}</time>{" "}
            {undoes !== undefined && <span class="badge edit">Undid #{undoes}</span>}
            {revertsTo !== undefined && <span class="badge edit">Went back to #{revertsTo}</span>}
          </p>
          {canUndo ? (
            <Button label={`Undo #${id}`} onClick={() => change({ question: { undo: id } })}>
              Undo
            </Button>
          ) : (
            <span class="hint">
              Cannot be undone: it holds a secret, or a setting that is not on this page
            </span>
          )}
          {canGoBack && (
            <Button
              label={`Go back to here: #${id}`}
              onClick={() => change({ question: { revertTo: id } })}
            >
              Go back to here
            </Button>
          )}
        </div>
        {reason && <p class="why">{reason}</p>}
        <Changes changes={entry.changes} outline={outline} />
      </li>
    );
  }

  return (
    <section>
      <div class="heading">
        <h2 id="history" tabIndex={-1}>
          History
        </h2>
        <p>{history.length ? "The newest change comes first." : "Nothing has been changed yet."}</p>
      </div>
      <ol>{history.map(drawEntry)}</ol>
    </section>
  );
}

function Changes({
  changes,
  outline,
}: {
  changes: Entry["changes"];
  outline: Outline;
}): JSX.Element {
  /** The path may lie inside a setting, or be one that the schema has dropped. */
  function nameOf(keys: string[]): string {
    const title = outline.lines.get(formatPath(keys))?.fullTitle;
    const last = keys.at(-1) ?? "";
    return title ?? (keys.length > 1 ? `${nameOf(keys.slice(0, -1))} › ${last}` : titleOf(last));
  }
  return (
    <ul>
      {changes.map(({ path, before, after }, index) => {
        const nothing =
          outline.lines.get(path)?.setting.default === undefined ? undefined : "(default)";
        const shown = (value: unknown): unknown => (value === undefined ? nothing : value);
        return (
          <Difference
            key={index}
            title={nameOf(parsePath(path))}
            before={shown(before)}
            after={shown(after)}
          />
        );
      })}
    </ul>
  );
}

export function TakeBack({
  history,
  outline,
  command,
}: Props & { command: { undo: number } | { revertTo: number } }): JSX.Element {
  const [reason, setReason] = useState("");
  const isUndo = "undo" in command;
  const entries = history.filter(({ id }) =>
    isUndo ? id === command.undo : id > command.revertTo,
  );
  // Newest first, so a path starts at the first value that is met and ends at the last.
  const net = new Map<string, Entry["changes"][number]>();
  for (const { path, before, after } of entries.flatMap(({ changes }) => changes)) {
    net.set(path, { path, before: after, ...net.get(path), after: before });
  }
  return (
    <Dialog
      title={
        isUndo
          ? `Undo change #${command.undo}?`
          : `Take back every change after #${command.revertTo}?`
      }
      action={isUndo ? "Undo" : "Go back"}
      onConfirm={() => takeBack(command, reason)}
      reason={reason}
      onReason={setReason}
    >
      <Changes
        changes={[...net.values()].filter(({ before, after }) => !equal(before, after))}
        outline={outline}
      />
    </Dialog>
  );
}
