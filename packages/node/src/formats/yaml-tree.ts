import { checkMemory, type Document, failTooDeep } from "@valiconf/load";
import { yaml } from "@valiconf/node/libraries";
import type { CST, ErrorCode, Tags, Document as YamlDocument } from "yaml";

/** For these faults the library's own message quotes the file, which may hold a secret. */
const REASONS: Partial<Record<ErrorCode, string>> = {
  BAD_DIRECTIVE: "this % directive is not supported",
  BAD_DQ_ESCAPE: "a backslash starts no known escape (put a Windows path in single quotes)",
  BAD_PROP_ORDER: "an anchor or a tag stands too early",
  BAD_SCALAR_START: "a value that starts with this character needs quotes",
  TAG_RESOLVE_FAILED:
    "this tag is unknown or does not fit its value (quote text that starts with !)",
  UNEXPECTED_TOKEN: "unexpected text (check the indentation, or put the value in quotes)",
};

/** The library makes pairs of these lists' items. They are read as written: lists of mappings. */
const LIST_TAGS: Tags = [
  { tag: "tag:yaml.org,2002:omap", collection: "seq", resolve: (list) => list },
  { tag: "tag:yaml.org,2002:pairs", collection: "seq", resolve: (list) => list },
];

/** The copy in dist is the library's build for browsers, which would give a `Uint8Array`. */
const BINARY: Tags[number] = {
  tag: "tag:yaml.org,2002:binary",
  resolve: (text: string) => Buffer.from(text, "base64"),
};

/** `!!float 1`, which the library lacks. It comes last, so that a plain `1` stays an integer. */
const WHOLE_FLOAT: Tags[number] = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  test: /^[-+]?\d+$/,
  resolve: (text: string) => Number(text),
};

/** A line, an item, an anchor, a tag, or what may each cost an error: an escape, strings side by side. */
const VALUE_MARKS = /\r\n?|[\n,[\]{}&!*\\]|[-?] |["'][ \t]*["']/g;

/** The syntax tree, fed one token at a time so that runaway nesting stops before it fills memory. */
export function composeYaml(document: Document): YamlDocument.Parsed {
  // The library builds text in double quotes one character at a time.
  const perCharacter = document.text.includes('"') ? 36 : 4;
  checkMemory(document, { perValue: 700, perCharacter, marks: VALUE_MARKS });
  const { Composer, Lexer, Parser } = yaml();
  // The library does not take a lone carriage return for a line end.
  const text = document.text.replace(/\r(?!\n)/g, "\n");
  const parser = new Parser();
  function* tokens(): Generator<CST.Token> {
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > document.maxDepth + 2) failTooDeep(document, parser.offset);
    }
    yield* parser.end();
  }
  const composer = new Composer({
    // The library's own check for repeated keys takes quadratic time.
    uniqueKeys: false,
    intAsBigInt: true,
    customTags: (tags) => [...LIST_TAGS, BINARY, ...tags, WHOLE_FLOAT],
  });
  const [tree, ...more] = composer.compose(tokens(), true, text.length);
  const second = more.find(({ contents }) => contents && contents.range[1] > contents.range[0]);
  if (second)
    document.fail("it holds several YAML documents: keep one", document.position(second.range[0]));
  const { errors, warnings } = tree as YamlDocument.Parsed;
  const fault = errors[0] ?? warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (fault) {
    const reason = REASONS[fault.code] ?? fault.message;
    document.fail(`invalid YAML: ${reason}`, document.position(fault.pos[0]));
  }
  return tree as YamlDocument.Parsed;
}
