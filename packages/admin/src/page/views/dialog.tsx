import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Refused } from "../../protocol.ts";
import { Button, focus, ProblemList } from "../fields/parts.tsx";
import { change } from "../state/page.ts";
import { ownUrl } from "../state/server.ts";

interface Props {
  title: string;
  /** The name of the button that goes ahead. */
  action: string;
  onConfirm(): Promise<Refused | undefined>;
  /** Left out if there is no history to keep one. */
  reason?: string;
  onReason?(reason: string): void;
  children: ComponentChildren;
}

const LONGEST_REASON = 1000;

/** Asks before something is done, and stays open to say why it could not be. */
export function Dialog({
  title,
  action,
  onConfirm,
  reason,
  onReason,
  children,
}: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [isBusy, setBusy] = useState(false);
  const [refused, setRefused] = useState<Refused>();
  const close = (): void => change({ question: undefined });

  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement;
    dialog.current?.showModal();
    focus("reason");
    // By then the button that opened it may have gone too.
    return () =>
      void setTimeout(() =>
        opener.isConnected
          ? opener.focus()
          : document.querySelector("main")?.focus({ preventScroll: true }),
      );
  }, []);

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    setBusy(true);
    setRefused(undefined);
    setRefused(await onConfirm());
    setBusy(false);
  }

  const problems = (refused?.issues ?? []).map(({ path, message }) => ({
    keys: path ? [path] : [],
    message,
  }));
  return (
    <dialog ref={dialog} aria-labelledby="question" onClose={close}>
      <form onSubmit={submit}>
        <h2 id="question">{title}</h2>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
        <div class="content" tabIndex={0}>
          {children}
        </div>
        {reason !== undefined && (
          <label class="reason">
            Reason <span class="hint">optional, kept in the history</span>
            <input
              id="reason"
              autocomplete="off"
              maxLength={LONGEST_REASON}
              value={reason}
              onInput={({ currentTarget }) => onReason?.(currentTarget.value)}
            />
          </label>
        )}
        <ProblemList id="question" problems={problems} />
        {refused?.code === "unauthorized" && <LoginLink />}
        <div class="buttons">
          <Button onClick={close}>Cancel</Button>
          <button type="submit" class="primary" aria-disabled={isBusy}>
            {action}
          </button>
        </div>
      </form>
    </dialog>
  );
}

/** In another tab, so that this one keeps even the secrets that were typed. */
export function LoginLink(): JSX.Element {
  return (
    <a href={ownUrl()} target="_blank" rel="noopener">
      Log in again in a new tab
    </a>
  );
}
