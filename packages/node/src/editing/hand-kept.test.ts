import { documentOf, failAt } from "@valiconf/load";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../formats/format.ts";
import { editText } from "./edit-text.ts";

const documentFor = (text) => documentOf(text, 100, failAt({ source: "test" }));
const dataOf = (text, format) => structuredClone(parse(documentFor(text), format).data ?? {});
const edit = (text, format, after) =>
  editText(documentFor(text), format, dataOf(text, format), after);

test.each([
  ["an anchored scalar", "a: &n 1 # c\nb: *n\n", (data) => (data.a = 2), "a: &n 2 # c\nb: 1\n"],
  [
    "an aliased object keeps its spellings",
    "a: &a\n  v: 1.10\n  tls: no\nb: *a # c\n",
    (data) => (data.a.v = 2),
    "a: &a\n  v: 2\n  tls: no\nb: # c\n  v: 1.10\n  tls: no\n",
  ],
  [
    "a merged key gets an override",
    "a: &a\n  x: 1\n  z: 1\nb:\n  <<: *a\n",
    (data) => (data.a.x = 2),
    "a: &a\n  x: 2\n  z: 1\nb:\n  <<: *a\n  x: 1\n",
  ],
  [
    "a merge at the top stays",
    "a: &a\n  x: 1\n<<: *a\nb: 1\n",
    (data) => (data.b = 2),
    "a: &a\n  x: 1\n<<: *a\nb: 2\n",
  ],
  [
    "a new key does not spread through a merge",
    "a: &a\n  x: 1\nb:\n  <<: *a\n",
    (data) => (data.a.z = 2),
    "a: &a\n  x: 1\n  z: 2\nb:\n  x: 1\n",
  ],
  [
    "a merge of an aliased list stays",
    "a: &a [{ x: 1 }, { z: 1 }]\nb:\n  <<: *a\n",
    (data) => (data.b.x = 2),
    "a: &a [{ x: 1 }, { z: 1 }]\nb:\n  <<: *a\n  x: 2\n",
  ],
  ["a block scalar", "a: | # c\n  x\n", (data) => (data.a = "z\n"), 'a: "z\\n" # c\n'],
  ["after kept lines", "a: |+\n  x\n\n", (data) => (data.b = 1), "a: |+\n  x\n\nb: 1\n"],
  ["a tagged value", "a: !!str 1\n", (data) => (data.a = 2), "a: 2\n"],
  [
    "an item's first key",
    "a:\n- b: 1\n  c: 2 # c\n",
    (data) => delete data.a[0].b,
    "a:\n- c: 2 # c\n",
  ],
  ["an empty document", "---\n...\n", (data) => (data.a = 1), "---\na: 1\n...\n"],
  ["a null document", "null\n", (data) => (data.a = 1), "a: 1\n"],
])("YAML: %s", (_, text, change, expected) => {
  const after = dataOf(text, "yaml");
  change(after);
  expect(edit(text, "yaml", after)).toBe(expected);
});

test("TOML: new keys join their tables, and new tables come last", () => {
  const text = "# top\n\n# db\n[db]\nport = 0x10 # c\ntls.on = true\n\n[[jobs]]\nid = 1\n";
  const db = { port: 16, tls: { on: false, ca: "x" } };
  expect(edit(text, "toml", { n: 1, db, jobs: [{ id: 1 }, { id: 2 }], ui: { "a b": [1] } })).toBe(
    '# top\n\nn = 1\n\n# db\n[db]\nport = 0x10 # c\ntls.on = false\ntls.ca = "x"\n\n[[jobs]]\nid = 1\n\n[[jobs]]\nid = 2\n\n[ui]\n"a b" = [1]\n',
  );
});

// Each `#?` becomes a comment with a number of its own.
const YAML = {
  first:
    "#?\nbase: &base #?\n  pool: &pool 5 #?\n  #?\n  tls: &tls\n    ca: x\n  hosts: &hosts [a, b]\nextra: &extra { pool: 1, log: no }\n",
  parts: [
    "prod:\n  <<: *base #?\n  pool: 20 #?\n",
    "stage: &stage\n  a: 1\n  <<: [*extra, *base]\nqa:\n  <<: *stage\n",
    "both: &both [*extra, *base]\nall:\n  <<: *both\n",
    "order:\n  #?\n  - 1 #?\n  - #?\n  - a: *pool\n    b: [1, 2] #?\n",
    "copy: *base #?\n\n",
    "sizes: [*pool, &two 2, *two] #?\n",
    "jobs: #?\n- <<: *extra\n  a: *hosts\n- &job\n  a: 1 #?\n  b: *tls\n- *job #?\n- - 1\n  - *pool\n- a: |\n    x\n  b: 2\n",
    "own:\n  <<: &own\n    a: *pool\n  b: 1\nown2: *own\n",
    "cert: &cert | #?\n  AAA\n  # text\ncert2: *cert\n",
    "motd: |+\n  hi\n\n",
    "notes:\n  a: >- #?\n    one\n    two\n\n  b:\n    c: 1\n    #?\n\n  c: |\n    x  \n      \n",
    "\n#?\nempty: #?\nblank: &blank\nblank2: *blank\n",
    "tagged: !!str 1 #?\nlong: one\n  two #?\n",
    "flow: { #?\n  a: 1, #?\n  <<: *extra,\n  b: [c: 1] #?\n  }\n",
  ],
};
const TOML = {
  first: "#?\n\n",
  parts: [
    "a = 1 #?\nsite.name = 'x'\n#?\nsite.tls.on = true\n",
    'text = """\nx\n# text"""\nlist = [ #?\n  1, #?\n  { a = 1 },\n]\n',
    'point = { x = 1, "#y" = [1, 2] } #?\ndots = { a.b = 1, a.c = 2 }\nday = 2020-01-02\n',
    "\n#?\n[db] #?\n  port = 0x10\n  pool.size = 2 #?\n",
    "[[jobs]] #?\na = 1\n[jobs.env]\nb = 2\n[[jobs.steps]]\nc = 1\n\n#?\n[[jobs]]\n[jobs.deep.er]\na = 1\n",
    '[ x."y]".z ]\na = 1 #?\n',
    "[db.replica]\n",
    "[x]\nb = 2\n",
  ],
};

const key = fc.constantFrom("a", "b", "pool", "d e");
const scalar = fc.constantFrom(1, 5, 1.5, true, "x", "no", "a # b", "l1\nl2\n", "");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(key, tie("value"), { maxKeys: 2, noNullPrototype: true }),
  ),
}));
const place = fc.noBias(fc.nat(9999));
const change = fc.record({
  place,
  key,
  value,
  kind: fc.constantFrom("set", "remove", "add", "reverse"),
});

const isContainer = (item) => typeof item === "object" && item && !(item instanceof Date);
const placesIn = (parent) =>
  Object.entries(parent).flatMap(([name, item]) => [
    [parent, name],
    ...(isContainer(item) ? placesIn(item) : []),
  ]);

function apply(data, { place, key, value, kind }) {
  const places = placesIn(data);
  const [parent, name] = places[place % places.length] ?? [data, key];
  const item = structuredClone(value);
  if (kind === "set") parent[name] = item;
  else if (kind === "reverse" && Array.isArray(parent)) parent.reverse();
  else if (!Array.isArray(parent)) kind === "add" ? (parent[key] = item) : delete parent[name];
  else if (kind === "add") parent.splice(Number(name) + (place % 2), 0, item);
  else parent.splice(Number(name), 1);
}

const notes = (text) => (text.match(/# note\d+;/g) ?? []).sort();

test.each([
  ["yaml", YAML],
  ["toml", TOML],
])("hand-kept %s: any edit reads back as meant, with every comment", (format, { first, parts }) => {
  const property = fc.property(
    format === "yaml" ? fc.shuffledSubarray(parts, { maxLength: 5 }) : fc.subarray(parts),
    fc.constantFrom("\n", "\r\n"),
    fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 2 }),
    (chosen, eol, saves) => {
      const original = (first + chosen.join(""))
        .replace(/#\?/g, (_, at) => `# note${at};`)
        .replaceAll("\n", eol);
      let text = original;
      for (const changes of saves) {
        const after = dataOf(text, format);
        expect(edit(text, format, after)).toBe(text);
        for (const one of changes) apply(after, one);
        const result = edit(text, format, after);
        const shown = `${text}\n=>\n${result}`;
        expect(() => dataOf(result, format), shown).not.toThrow();
        expect(dataOf(result, format), shown).toEqual(after);
        expect(notes(result), shown).toEqual(notes(original));
        text = result;
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: Number(process.env.EDIT_RUNS ?? 80) });
});
