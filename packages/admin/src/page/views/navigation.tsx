import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { focus } from "../fields/parts.tsx";
import { type Heading, linesUnder, overlap } from "../state/outline.ts";
import { change, type Page } from "../state/page.ts";
import { headingId } from "./sections.tsx";

interface Props {
  page: Page;
  headings: Heading[];
  found: Set<string>;
  edited: Set<string>;
  obstacles: string[];
}

export function Navigation({ page, headings, found, edited, obstacles }: Props): JSX.Element {
  const current = useHeadingInView();

  function drawLink(heading: Heading): JSX.Element {
    const id = headingId(heading.path);
    const paths = linesUnder(heading).map(({ setting }) => setting.path);
    const isWrong = obstacles.some(
      (path) => path && (heading.path ? overlap(path, heading.path) : paths.includes(path)),
    );
    const isEdited = paths.some((path) => edited.has(path));
    function go(): void {
      change({ view: "settings" });
      document.getElementById(id)?.scrollIntoView();
      focus(id);
    }
    return (
      <li key={id} hidden={!paths.some((path) => found.has(path))}>
        <button
          type="button"
          aria-current={page.view === "settings" && id === current}
          onClick={go}
        >
          {heading.title}
          {isWrong && <span class="dot wrong" role="img" aria-label="has a problem" />}
          {isEdited && !isWrong && <span class="dot" role="img" aria-label="edited" />}
        </button>
      </li>
    );
  }

  function showHistory(): void {
    change({ view: "history" });
    focus("history");
    scrollTo(0, 0);
  }

  return (
    <nav aria-label="Sections">
      <ul>
        {page.state?.history && (
          <li class="to-history">
            <button type="button" aria-current={page.view === "history"} onClick={showHistory}>
              History
            </button>
          </li>
        )}
        {headings.map(drawLink)}
      </ul>
    </nav>
  );
}

/** The id of the last section that has reached the upper part of the window. */
function useHeadingInView(): string | undefined {
  const [id, setId] = useState<string>();
  useEffect(() => {
    function look(): void {
      const titles = [...document.querySelectorAll("main > section:not([hidden]) h2")];
      const passed = titles.findLast(
        (title) => title.getBoundingClientRect().top < innerHeight / 3,
      );
      setId((passed ?? titles[0])?.id);
    }
    look();
    addEventListener("scroll", look);
    return () => removeEventListener("scroll", look);
  });
  return id;
}
