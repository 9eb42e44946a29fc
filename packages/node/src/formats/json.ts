import { type Document, type Parsed, parseJson } from "@valiconf/load";
import { json5 } from "@valiconf/node/libraries";

/** JSON, JSONC and JSON5 alike. Strict JSON, which most files are, needs no library. */
export function parseAnyJson(document: Document): Parsed {
  return parseJson(document, ({ text, fail }) => {
    try {
      // The library counts only line feeds as line ends.
      return json5().parse(text.replace(/\r(?!\n)/g, "\n"));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const at = error as SyntaxError & { lineNumber: number; columnNumber: number };
      const reason = error.message.replace(/^JSON5: | at \d+:\d+$/g, "");
      return fail(`invalid JSON: ${reason}`, { line: at.lineNumber, column: at.columnNumber });
    }
  });
}
