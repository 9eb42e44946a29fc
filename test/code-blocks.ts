export interface CodeBlock {
  page: string;
  /** The line of the opening fence, counted from 1. */
  line: number;
  language: "ts" | "tsx";
  code: string;
  /** The text block that comes next under the same heading, if there is one. */
  output?: string;
}

const FENCE_OR_HEADING = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^ *\2 *$|^#+ .*$/gm;

/** Finds the TypeScript blocks of a Markdown page. */
export function codeBlocks(page: string, markdown: string): CodeBlock[] {
  const text = markdown.replaceAll("\r\n", "\n");
  const blocks: CodeBlock[] = [];
  let previous: CodeBlock | undefined;
  for (const match of text.matchAll(FENCE_OR_HEADING)) {
    const [, indent = "", , tag, body = ""] = match;
    const code = body.replace(new RegExp(`^${indent}`, "gm"), "");
    const language = tag === "typescript" ? "ts" : tag;
    if (language === "ts" || language === "tsx") {
      previous = { page, line: text.slice(0, match.index).split("\n").length, language, code };
      blocks.push(previous);
    } else {
      if (previous && language === "text") previous.output = code;
      previous = undefined;
    }
  }
  return blocks;
}
