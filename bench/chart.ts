import { figure } from "./report.ts";

export interface Bar {
  label: string;
  nanoseconds: number;
  isOurs: boolean;
}

const [LEFT, WIDTH, ROW, TOP] = [270, 400, 28, 52];

/** Dots on a logarithmic scale, as the slowest is many times the quickest. */
export function chart(title: string, bars: readonly Bar[]): string {
  const decades = Math.ceil(Math.log10(Math.max(...bars.map((bar) => bar.nanoseconds)))) - 1;
  const x = (nanoseconds: number): string =>
    (LEFT + (WIDTH * (Math.log10(nanoseconds) - 1)) / decades).toFixed(1);
  const bottom = TOP + bars.length * ROW;
  const grid = Array.from({ length: decades + 1 }, (_, step) => {
    const value = 10 ** (step + 1);
    const label = value < 1000 ? `${value} ns` : `${figure(value / 1000)} µs`;
    return `<path d="M${x(value)} ${TOP - 8}V${bottom}" stroke="#d8dee4"/><text x="${x(value)}" y="${bottom + 18}" text-anchor="middle" fill="#59636e">${label}</text>`;
  });
  const rows = bars
    .toSorted((a, b) => a.nanoseconds - b.nanoseconds)
    .map(({ label, nanoseconds, isOurs }, index) => {
      const y = TOP + index * ROW + 10;
      const style = `fill="${isOurs ? "#0b62d6" : "#59636e"}"${isOurs ? ' font-weight="600"' : ""}`;
      return `<g ${style}><text x="${LEFT - 16}" y="${y + 4}" text-anchor="end">${label}</text><circle cx="${x(nanoseconds)}" cy="${y}" r="6"/><text x="${x(nanoseconds)}" dx="12" y="${y + 4}">${figure(nanoseconds)} ns</text></g>`;
    });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 ${bottom + 34}" font-family="system-ui, sans-serif" font-size="13" role="img">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="26" font-size="15" font-weight="600" fill="#1f2328">${title}</text>
${[...grid, ...rows].join("\n")}
</svg>
`;
}
