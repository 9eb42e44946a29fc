import { type Container, isPlain, type Keys } from "@valiconf/core/loader";
import { type Document, failTooDeep, failTwice, type Parsed, type TextValue } from "@valiconf/load";
import { yaml } from "@valiconf/node/libraries";
import type { CST, ParsedNode, Scalar, YAMLMap, Document as YamlDocument } from "yaml";

export function parseYaml(document: Document): Parsed {
  const texts: TextValue[] = [];
  const data = convert(document, texts);
  return { data: data ?? undefined, texts, offsets: (found) => void convert(document, [], found) };
}

/** The syntax tree, fed one token at a time so that runaway nesting stops before it fills memory. */
export function composeYaml(document: Document): YamlDocument.Parsed {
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
  // The library's own check for repeated keys takes quadratic time.
  const composer = new Composer({ uniqueKeys: false, intAsBigInt: true, keepSourceTokens: false });
  const [tree, ...more] = composer.compose(tokens(), true, text.length);
  const second = more.find(({ contents }) => contents && contents.range[1] > contents.range[0]);
  if (second)
    document.fail("it holds several YAML documents: keep one", document.position(second.range[0]));
  const { errors, warnings } = tree as YamlDocument.Parsed;
  const fault = errors[0] ?? warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (fault) {
    // What follows a colon, or stands in quotes, is the file's own text.
    const reason = fault.message.replace(/(?<=\w): .*| ?"[^"]{3,}".*/s, "");
    document.fail(`invalid YAML: ${reason}`, document.position(fault.pos[0]));
  }
  return tree as YamlDocument.Parsed;
}

export function keyOf(key: Scalar.Parsed): string {
  return typeof key.value === "string" ? key.value : key.source;
}

/**
 * Builds the data. The library's `toJS` will not do: it loses spellings, finds each alias by a
 * search of the whole document, and counts a hundred honest uses of one anchor as an attack.
 */
function convert(
  document: Document,
  texts: TextValue[],
  found?: (keys: Keys, offset: number) => void,
): unknown {
  const { isAlias, isMap, isScalar, isSeq } = yaml();
  const fail = (reason: string, node: ParsedNode): never =>
    document.fail(reason, document.position(node.range[0]));
  const anchors = new Map<string, ParsedNode>();
  const targets = new Map<ParsedNode, ParsedNode>();
  const open = new Set<ParsedNode>();
  // Aliases may repeat much, but not multiply without end.
  let copiesLeft = 500_000;

  function visit(node: ParsedNode | null, keys: Keys, copied: boolean): unknown {
    if (!node) return null;
    if (copied && copiesLeft-- < 0) fail("its aliases expand to over 500,000 values", node);
    if (isAlias(node)) {
      const target =
        targets.get(node) ??
        anchors.get(node.source) ??
        fail("this alias has no anchor before it (quote text that starts with *)", node);
      if (open.has(target))
        fail("this alias stands inside its own anchor, which makes a cycle", node);
      targets.set(node, target);
      return visit(target, keys, true);
    }
    if (node.anchor && !copied) anchors.set(node.anchor, node);
    if (isScalar(node)) return scalar(node, keys);
    if (keys.length >= document.maxDepth) failTooDeep(document, node.range[0]);
    open.add(node);
    const value = isSeq(node)
      ? node.items.map((item, index) => {
          found?.([...keys, index], item.range[0]);
          return visit(item, [...keys, index], copied);
        })
      : mapping(node, keys, copied);
    open.delete(node);
    return value;
  }

  function scalar({ value, source, type, tag }: Scalar.Parsed, path: Keys): unknown {
    const parsed =
      typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
    if (type !== "PLAIN" || tag) return parsed;
    if (typeof parsed === "number" && String(parsed) !== source)
      texts.push({ path, text: source, parsed });
    if (typeof parsed === "bigint" || !source) texts.push({ path, text: source, parsed });
    // YAML 1.2 reads these as text, and people go on writing them for booleans.
    if (typeof parsed === "string" && /^(yes|no|on|off)$/i.test(parsed))
      texts.push({ path, text: parsed });
    return parsed;
  }

  function mapping(node: YAMLMap.Parsed, keys: Keys, copied: boolean): Container {
    const entries = new Map<string, unknown>();
    const starts = new Map<string, number>();
    const inherited: ParsedNode[] = [];
    for (const { key, value } of node.items) {
      if (!isScalar(key))
        return fail("a key must be text (quote a value that starts with { or [)", key ?? node);
      const name = keyOf(key);
      if (name === "<<" && key.type === "PLAIN" && value) {
        inherited.push(...(isSeq(value) ? value.items : [value]));
        continue;
      }
      const path = [...keys, name];
      const first = starts.get(name);
      if (first !== undefined) failTwice(document, path, first, key.range[0]);
      starts.set(name, key.range[0]);
      found?.(path, (value && !isMap(value) && !isSeq(value) ? value : key).range[0]);
      entries.set(name, visit(value, path, copied));
    }
    for (const source of inherited) {
      const [mark, locate] = [texts.length, found];
      const isNew = (path: Keys = []): boolean => !entries.has(path[keys.length] as string);
      found = locate && ((path, offset) => isNew(path) && locate(path, offset));
      const values = visit(source, keys, copied);
      found = locate;
      if (!isPlain(values)) return fail("only a mapping can be merged with <<", source);
      for (const text of texts.splice(mark)) if (isNew(text.path)) texts.push(text);
      for (const name of Object.keys(values))
        if (!entries.has(name)) entries.set(name, values[name]);
    }
    return Object.fromEntries(entries);
  }

  return visit(composeYaml(document).contents, [], false);
}
