import { median } from "./samples.ts";

/** What one part of the benchmark found. */
export interface Findings {
  /** Markdown, for the output and for docs/performance.md. */
  table: string;
  /** For the output alone. */
  targets: Target[];
  /** This part's paragraph of the README. */
  headline?: string;
}

export interface Target {
  work: string;
  goal: string;
  result: string;
  isMet: boolean;
}

/** Each part is told whether to run only one round, which shows that it works and no more. */
export type Part = (isQuick: boolean) => Findings | Promise<Findings>;

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n");
}

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: value < 100 ? 2 : 3 });
}

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

const times = (ratio: number): string => `${ratio < 10 ? ratio.toFixed(2) : figure(ratio)}×`;

export function atMost(work: string, limit: number, of: string, ratio: number): Target {
  return { work, goal: `≤ ${limit}× ${of}`, result: times(ratio), isMet: ratio <= limit };
}

export function faster(work: string, limit: number, than: string, ratio: number): Target {
  return {
    work,
    goal: `≥ ${limit}× as fast as ${than}`,
    result: times(ratio),
    isMet: ratio >= limit,
  };
}

/** The median, then the lowest and the highest. */
export function withSpread(samples: readonly number[]): string {
  const spread = `${figure(Math.min(...samples))} to ${figure(Math.max(...samples))}`;
  return `${figure(median(samples))} (${spread})`;
}
