import type { Setting } from "@valiconf/settings";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { State } from "../../protocol.ts";
import { Button, focus, ProblemList } from "../fields/parts.tsx";
import { editsOf, shownSettings } from "../state/changes.ts";
import { type Outline, outlineOf } from "../state/outline.ts";
import { change, type Page } from "../state/page.ts";
import { placeProblems } from "../state/problems.ts";
import { LoginLink } from "./dialog.tsx";
import { History, TakeBack } from "./history.tsx";
import { Navigation } from "./navigation.tsx";
import { fieldId } from "./row.tsx";
import { count, Discard, obstaclesOf, Review, SaveBar } from "./save-bar.tsx";
import { Section } from "./sections.tsx";

const NOTHING: State = { settings: [], sections: [], history: null, user: "" };

export function App({ page }: { page: Page }): JSX.Element {
  const { state = NOTHING, view, question, news } = page;
  const outline = useMemo(() => outlineOf(state), [state]);
  const shown = shownSettings(page);
  const found = pathsOf(shown.filter(finderOf(page, outline)));
  const edited = pathsOf(editsOf(page).map(({ setting }) => setting));
  const problems = placeProblems(page);
  const obstacles = obstaclesOf(page);
  const sectionProps = { page, shown: pathsOf(shown), found, problems };
  const history = state.history ?? [];
  return (
    <>
      <Header page={page} />
      <div class="columns">
        <Navigation
          page={page}
          headings={outline.headings}
          found={found}
          edited={edited}
          obstacles={obstacles}
        />
        <main tabIndex={-1}>
          <ProblemList id="page" problems={problems.get("") ?? []} />
          <LeftOut
            settings={shown.filter(({ path, problem }) => problem && !edited.has(path))}
            outline={outline}
          />
          {view === "history" ? (
            <History history={history} outline={outline} />
          ) : (
            <>
              {page.state && <Matches page={page} number={found.size} />}
              {outline.headings.map((heading) => (
                <Section key={heading.path} heading={heading} {...sectionProps} />
              ))}
            </>
          )}
          {edited.size > 0 && <SaveBar edits={edited.size} obstacles={obstacles.length} />}
        </main>
      </div>
      <p class="news" role="status">
        {news}
      </p>
      {question === "review" && <Review page={page} outline={outline} />}
      {question === "discard" && <Discard />}
      {typeof question === "object" && (
        <TakeBack command={question} history={history} outline={outline} />
      )}
    </>
  );
}

const pathsOf = (settings: Setting[]): Set<string> => new Set(settings.map(({ path }) => path));

function finderOf(
  { search, onlyChanged, drafts }: Page,
  { lines }: Outline,
): (setting: Setting) => boolean {
  const terms = search.toLowerCase().split(/\s+/);
  return ({ path, saved }) =>
    (!onlyChanged || saved || drafts.has(path)) &&
    terms.every((term) => lines.get(path)?.words.includes(term));
}

function Header({ page: { state, search, onlyChanged, outage } }: { page: Page }): JSX.Element {
  function filter(part: Partial<Page>): void {
    change({ ...part, view: "settings" });
    scrollTo(0, 0);
  }
  return (
    <header>
      <div class="top">
        <h1>{document.title}</h1>
        <input
          id="search"
          type="search"
          aria-label="Search settings"
          placeholder="Search settings"
          value={search}
          onInput={({ currentTarget }) => filter({ search: currentTarget.value })}
        />
        <label>
          <input
            type="checkbox"
            checked={onlyChanged}
            onChange={() => filter({ onlyChanged: !onlyChanged })}
          />{" "}
          Changed only
        </label>
        <span class="user">{state?.user}</span>
      </div>
      <div role="alert">
        {outage && (
          <p class="outage">
            {outage.issues[0]?.message}. {state && "Your edits are kept."}{" "}
            {outage.code === "unauthorized" && <LoginLink />}
          </p>
        )}
      </div>
    </header>
  );
}

function Matches({ page, number }: { page: Page; number: number }): JSX.Element {
  const isFiltered = !!page.search.trim() || page.onlyChanged;
  function showAll(): void {
    change({ search: "", onlyChanged: false });
    focus("search");
  }
  return (
    <div class={number ? "matches" : "matches none"}>
      <span role="status">
        {number ? isFiltered && `${count(number, "setting")} found` : "No settings found"}
      </span>{" "}
      {isFiltered && (
        <Button class="link" onClick={showAll}>
          Show all
        </Button>
      )}
    </div>
  );
}

/** A saved value that the schema refuses could be anywhere on a long page. */
function LeftOut({
  settings,
  outline,
}: {
  settings: Setting[];
  outline: Outline;
}): JSX.Element | null {
  function show(path: string): void {
    change({ view: "settings", search: "", onlyChanged: false });
    focus(fieldId(path));
  }
  if (!settings.length) return null;
  return (
    <p class="callout warning left-out">
      <strong>{count(settings.length, "saved value")} to mend:</strong>
      {settings.map(({ path }) => (
        <Button key={path} class="link" onClick={() => show(path)}>
          {outline.lines.get(path)?.fullTitle}
        </Button>
      ))}
    </p>
  );
}
