import { styleText } from "node:util";
import { ValidationError } from "valiconf";

const CALL_WIDTH = 34;
const colored = process.stdout.isTTY && process.stdout.hasColors();
const notes: string[] = [];

const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
  colored ? styleText(style, text) : text;

export function heading(title: string, file: string): void {
  console.log(`\n${paint("bold", title)}  ${paint("dim", file)}\n`);
}

/** Listeners run before the write returns, so what they say is held until its verdict is known. */
export function note(text: string): void {
  notes.push(text);
}

/** Runs a write and prints whether the schema took it. */
export function attempt(call: string, write: () => void): void {
  const label = call.padEnd(CALL_WIDTH);
  try {
    write();
    console.log(`  ${paint("green", "✓")} ${label} ${paint("dim", notes.splice(0).join("; "))}`);
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    const reason = error.issues.map((issue) => issue.message).join("; ");
    console.log(`  ${paint("red", "✗")} ${label} ${paint("red", reason)}`);
  }
}
