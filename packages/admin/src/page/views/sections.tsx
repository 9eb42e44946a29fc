import type { JSX } from "preact";
import { ProblemList } from "../fields/parts.tsx";
import { isInConflict } from "../state/changes.ts";
import { type Heading, type Line, linesUnder, overlap } from "../state/outline.ts";
import type { Page } from "../state/page.ts";
import type { Problems } from "../state/problems.ts";
import { Row } from "./row.tsx";

interface Props {
  heading: Heading;
  page: Page;
  /** The paths whose conditions hold, and those of them that the search finds. */
  shown: Set<string>;
  found: Set<string>;
  problems: Problems;
}

export const headingId = (path: string): string => `section:${encodeURIComponent(path)}`;

/** What a search does not find is hidden and not removed, so searching builds nothing. */
export function Section(props: Props): JSX.Element {
  const { heading, page, shown, found, problems } = props;
  const { path, title, description, trail, lines, below } = heading;
  const id = headingId(path);
  const Title = trail.length > 1 ? "h3" : "h2";
  const hasSwitch = lines[0]?.setting.path === path;

  function drawLine({ setting, title }: Line): JSX.Element | false {
    const draft = page.drafts.get(setting.path);
    const rival = isInConflict(setting, draft) ? lastToChange(setting.path, page) : undefined;
    return (
      shown.has(setting.path) && (
        <div
          key={setting.path}
          class="line"
          data-path={setting.path}
          hidden={!found.has(setting.path)}
        >
          <Row
            setting={setting}
            title={title}
            draft={draft}
            problems={problems.get(setting.path) ?? []}
            rival={rival}
          />
        </div>
      )
    );
  }

  return (
    <section hidden={!linesUnder(heading).some(({ setting }) => found.has(setting.path))}>
      <div class="heading">
        <Title id={id} tabIndex={-1}>
          {trail.slice(1).join(" › ") || title}
        </Title>
        {description && <p>{description}</p>}
        {path && !hasSwitch && <ProblemList id={id} problems={problems.get(path) ?? []} />}
      </div>
      {lines.map(drawLine)}
      {below.map((child) => (
        <Section key={child.path} {...props} heading={child} />
      ))}
    </section>
  );
}

function lastToChange(path: string, { state }: Page): string | undefined {
  const entry = state?.history?.find(({ changes }) =>
    changes.some((other) => overlap(other.path, path)),
  );
  return entry?.by;
}
