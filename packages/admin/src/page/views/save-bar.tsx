// From the drafts to a save: what stands in the way, the review, and giving up.
import type { JSX } from "preact";
import type { Refused } from "../../protocol.ts";
import { Button, focus } from "../fields/parts.tsx";
import { read } from "../form/form.ts";
import { declaresSecret, replaceSecrets } from "../form/secrets.ts";
import { currentValue, type Edit, editsOf, isInConflict } from "../state/changes.ts";
import { check, save } from "../state/editing.ts";
import type { Outline } from "../state/outline.ts";
import { change, page as now, type Page } from "../state/page.ts";
import { placeProblems } from "../state/problems.ts";
import { Dialog } from "./dialog.tsx";
import { fieldId } from "./row.tsx";
import { headingId } from "./sections.tsx";
import { Difference } from "./value.tsx";

export const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? "" : "s"}`;

/** The paths that have a problem or a conflict. */
export function obstaclesOf(page: Page): string[] {
  const conflicts = editsOf(page).filter(({ setting, draft }) => isInConflict(setting, draft));
  return [
    ...new Set([...conflicts.map(({ setting }) => setting.path), ...placeProblems(page).keys()]),
  ];
}

/** Leads to the first obstacle, and says whether there is one. A store that is away has no place, and may be back. */
function showObstacle(): boolean {
  const path = obstaclesOf(now).find(Boolean);
  if (!path) return false;
  change({ view: "settings", search: "", onlyChanged: false, question: undefined });
  // A dialog that closes moves the focus too.
  setTimeout(() => {
    const field = document.getElementById(fieldId(path));
    const wrong = field?.querySelector("[aria-invalid=true]") ?? field;
    focus(wrong?.id ?? headingId(path));
    document.activeElement?.scrollIntoView({ block: "center" });
  });
  return true;
}

async function review(): Promise<void> {
  await check();
  if (!showObstacle() && editsOf(now).length) change({ question: "review" });
}

export function reviewOnCtrlS(): void {
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!now.question) review();
  });
}

export function SaveBar({ edits, obstacles }: { edits: number; obstacles: number }): JSX.Element {
  return (
    <section class="save-bar" aria-label="Unsaved changes">
      <p aria-live="polite">
        <strong>{count(edits, "unsaved change")}</strong>{" "}
        {obstacles > 0 && (
          <Button class="link wrong" onClick={() => showObstacle() || scrollTo(0, 0)}>
            {count(obstacles, "problem")}
          </Button>
        )}
      </p>
      <Button onClick={() => change({ question: "discard" })}>Discard all</Button>
      <Button class="primary" onClick={review}>
        Review and save
      </Button>
    </section>
  );
}

export function Review({ page, outline }: { page: Page; outline: Outline }): JSX.Element {
  const edits = editsOf(page);

  async function confirm(): Promise<Refused | undefined> {
    const refused = await save();
    if (refused) showObstacle();
    return refused;
  }

  function touchesSecret({ setting }: Edit): boolean {
    if (!setting.section) return setting.secret || declaresSecret(setting.schema);
    const inside = page.state?.settings.filter(({ path }) => path.startsWith(`${setting.path}.`));
    return !!inside?.some(({ secret, saved }) => secret && saved);
  }

  function drawEdit({ setting, draft: { form }, change }: Edit): JSX.Element {
    const isReset = !!change && "reset" in change;
    const typed =
      form &&
      read(
        replaceSecrets(form, ({ kind }) => ({
          value: kind === "secret" ? "(new secret)" : "(hidden, as it may hold a secret)",
        })),
      );
    const dropsSection = setting.section && setting.saved && !typed;
    const fallback = setting.secret || setting.section ? "(not saved)" : setting.default;
    return (
      <Difference
        key={setting.path}
        title={outline.lines.get(setting.path)?.fullTitle ?? setting.path}
        note={dropsSection ? "removes all that is saved in it" : isReset ? "reset" : undefined}
        before={currentValue(setting)}
        after={isReset ? fallback : typed}
      />
    );
  }

  return (
    <Dialog
      title={`Save ${count(edits.length, "change")}?`}
      action="Save"
      onConfirm={confirm}
      reason={page.state?.history ? page.reason : undefined}
      onReason={(reason) => change({ reason })}
    >
      <ul>{edits.map(drawEdit)}</ul>
      {page.state?.history && edits.some(touchesSecret) && (
        <p class="callout warning">This cannot be undone, as the history keeps no secrets.</p>
      )}
    </Dialog>
  );
}

export function Discard(): JSX.Element {
  async function confirm(): Promise<undefined> {
    change({ drafts: new Map(), issues: [], reason: "", question: undefined });
  }
  return (
    <Dialog title="Discard all unsaved changes?" action="Discard" onConfirm={confirm}>
      <p>What you have typed will be lost. The saved settings stay as they are.</p>
    </Dialog>
  );
}
