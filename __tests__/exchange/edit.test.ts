// How `import` edits a locale's file.
import fc from "fast-check";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { editFile } from "../../src/exchange/edit/edit-file";
import { readMessages } from "../../src/node";
import { failure, folderWith } from "../support/helpers";

const folder = folderWith({});
const decoding = { encoding: undefined, report() {} };

function editBytes(kind, original, own, texts) {
  const [en, de] = ["en", "de"].map((locale) => ({
    file: join(folder, `${locale}.${kind}`),
    locale,
    prefix: "",
  }));
  writeFileSync(en.file, original);
  writeFileSync(de.file, own);
  const messages = Object.keys(readMessages(en.file)).map((key) => ({
    key,
    originalKey: key,
    filler: "",
  }));
  const bytes = editFile(
    { target: de, originals: [en], messages, texts: new Map(Object.entries(texts)) },
    decoding,
  );
  writeFileSync(de.file, bytes);
  return Buffer.from(bytes);
}
const edit = (...given) => editBytes(...given).toString();

const EN = JSON.stringify({ a: "a", g: { x: "x", y: "y" }, list: ["0", "1", "2"], z: "z" });

test.each([
  ['{\n\t"a": "A" // note\n}\n', { z: "Z" }, '{\n\t"a": "A", // note\n\t"z": "Z"\n}\n'],
  [
    '{\n  // note\n  "z": "Z",\n}',
    { a: "A", "g.y": "Y" },
    '{\n  "a": "A",\n  "g": {\n    "y": "Y"\n  },\n  // note\n  "z": "Z",\n}',
  ],
  ['{\r\n  "a": "A"\r\n}', { a: "Ä\n", z: "Z" }, '{\r\n  "a": "Ä\\n",\r\n  "z": "Z"\r\n}'],
  [
    '\ufeff{ "g": { "y": "Y" } }',
    { "g.x": "X", z: "Z" },
    '\ufeff{ "g": { "x": "X", "y": "Y" }, "z": "Z" }',
  ],
  ['{"g.x": "X"}', { "list.1": "1" }, '{"g.x": "X", "list": ["", "1", ""]}'],
  ['{"g.x": "X", "list.0": "0"}', { "g.y": "Y" }, '{"g.x": "X", "g.y": "Y", "list.0": "0"}'],
  ['{\n  "list": ["null"]\n}', { "list.2": "zwei" }, '{\n  "list": ["null", "", "zwei"]\n}'],
  ['{\n  "g": {}\n}', { "g.x": "X" }, '{\n  "g": {\n    "x": "X"\n  }\n}'],
  ['{\n  "g": "text"\n}', { "g.x": "X" }, '{\n  "g": "text",\n  "g.x": "X"\n}'],
  ["{}\n", { z: "Z" }, '{\n  "z": "Z"\n}\n'],
])("JSON %j with %j", (own, texts, expected) => {
  expect(edit("json", EN, own, texts)).toBe(expected);
});

test.each([
  ["a: A # note\nz: 'Z'\n", { a: "no", z: "it's" }, "a: \"no\" # note\nz: 'it''s'\n"],
  [
    "# note\nz: Z",
    { a: "{n}", "g.y": "1\n2" },
    'a: "{n}"\ng:\n  "y": |-\n    1\n    2\n# note\nz: Z',
  ],
  ["a: >\n    one\n    two\n\nz: Z\n", { a: "1\n2\n" }, "a: |\n  1\n  2\n\nz: Z\n"],
  [
    "de:\n    a:\n    g: # later\n",
    { a: "A", "g.x": "X" },
    "de:\n    a: A\n    g: # later\n        x: X\n",
  ],
  ["list:\n- null\n", { "list.2": "zwei" }, 'list:\n- null\n- ""\n- zwei\n'],
  ["g: { x: X }\n", { "g.x": "a, b", "g.y": "Y" }, 'g: { x: "a, b", "y": "Y" }\n'],
  ["a: &same A\nz: *same\n", { z: "Z" }, "a: &same A\nz: Z\n"],
  ["--- {}\n", { a: "1,000" }, '---\na: "1,000"\n'],
  ["a: |+\n  x\n\n", { z: "Z" }, "a: |+\n  x\n\nz: Z\n"],
  ["# nothing yet\n", { a: "A" }, "# nothing yet\na: A\n"],
])("YAML %j with %j", (own, texts, expected) => {
  expect(edit("yaml", EN, own, texts)).toBe(expected);
});

test("a new file has Rails' root, and the original's indent", () => {
  expect(edit("yaml", "en:\n    g:\n        x: x\n", "", { "g.x": "X" })).toBe(
    "de:\n    g:\n        x: X\n",
  );
});

test("Rails' empty root is filled, and what the original has by an alias is nested", () => {
  const original = "en:\n  g: &g\n    x: x\n  h: *g\n";
  expect(edit("yaml", original, "de:\n", { "h.x": "X" })).toBe("de:\n  h:\n    x: X\n");
});

test("a group that stands in a text's place is named", () => {
  expect(
    failure("invalid-file", () => edit("json", EN, '{"a": {"old": "x"}}', { a: "A" })).message,
  ).toContain("is a group");
});

test("a new message of an .arb file follows the note of the one before", () => {
  const own = '{\n  "@@locale": "de",\n  "b": "B",\n  "@b": {}\n}';
  expect(edit("arb", '{"a": "a", "b": "b", "c": "c"}', own, { a: "A", c: "C" })).toBe(
    '{\n  "@@locale": "de",\n  "a": "A",\n  "b": "B",\n  "@b": {},\n  "c": "C"\n}',
  );
});

test("UTF-16 stays so, and a legacy encoding is refused", () => {
  const inUtf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  expect(editBytes("json", EN, inUtf16('{"a": "A"}'), { a: "Ä" })).toEqual(inUtf16('{"a": "Ä"}'));
  failure("invalid-file", () =>
    edit("json", EN, Buffer.from('{"a": "\xc4"}', "latin1"), { z: "Z" }),
  );
});

test("a change that an alias would carry to another message is refused", () => {
  expect(
    failure("invalid-file", () => edit("yaml", EN, "a: &same A\nz: *same\n", { a: "B" })).message,
  ).toContain('"z"');
});

describe.each([
  ["json", (tree, wide) => JSON.stringify(tree, undefined, wide ? "\t" : 2)],
  [
    "yaml",
    (tree, wide) =>
      stringify(tree, { indent: wide ? 4 : 2, indentSeq: wide, aliasDuplicateObjects: false }),
  ],
])("generated %s", (kind, write) => {
  const piece = fc.constantFrom(
    ..."a|no|1| |\n|\t|\r|'|\"|\\|: | #|- |{|}|[|,|&|*|~|%|é|\u2028|\x85|😀|---".split("|"),
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(""));
  const name = fc.constantFrom("a", "b", "c", "no", "a b", "x:", "7", "#");
  const leaf = fc.record({
    own: fc.option(text, { freq: 2 }),
    fresh: fc.option(text, { freq: 2 }),
  });
  const { group } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      leaf,
      leaf,
      tie("group"),
      fc.array(tie("node"), { minLength: 1, maxLength: 3 }),
    ),
    group: fc.dictionary(name, tie("node"), { minKeys: 1, maxKeys: 4 }),
  }));

  /** The tree with what `pick` gives for each leaf. Null leaves a member out, and a list's item empty. */
  function project(node, pick) {
    if ("own" in node) return pick(node);
    const entries = Object.entries(node).map(([key, inner]) => [key, project(inner, pick)]);
    const kept = entries.filter(([, value]) => value !== null);
    if (!kept.length) return null;
    return Array.isArray(node)
      ? entries.slice(0, +kept.at(-1)[0] + 1).map(([, value]) => value ?? "")
      : Object.fromEntries(kept);
  }
  const flat = (node, prefix = "") =>
    typeof node === "string"
      ? node
        ? [[prefix.slice(0, -1), node]]
        : []
      : Object.entries(node ?? {}).flatMap(([key, inner]) => flat(inner, `${prefix}${key}.`));

  test("it then holds the new texts beside the old, and an addition takes no line away", () => {
    fc.assert(
      fc.property(group, fc.boolean(), (tree, wide) => {
        const [own, fresh] = ["own", "fresh"].map(
          (side) => project(tree, (each) => each[side]) ?? {},
        );
        const [original, before] = [
          write(
            project(tree, () => "x"),
            wide,
          ),
          write(own, wide),
        ];
        const [old, texts] = [own, fresh].map((each) => Object.fromEntries(flat(each)));
        fc.pre(Object.keys(texts).length > 0);
        edit(kind, original, before, texts);
        const read = Object.entries(readMessages(join(folder, `de.${kind}`))).filter(
          ([, each]) => each,
        );
        const was =
          (writeFileSync(join(folder, `de.${kind}`), before),
          readMessages(join(folder, `de.${kind}`)));
        expect(Object.fromEntries(read)).toEqual({
          ...Object.fromEntries(Object.keys(old).map((key) => [key, was[key]])),
          ...texts,
        });

        const added = Object.entries(texts).filter(([key]) => !(key in old));
        if (!added.length || !Object.keys(old).length) return;
        const lines = edit(kind, original, before, Object.fromEntries(added))
          .split("\n")
          .map((line) => line.replace(/,$/, ""));
        const kept = before
          .split("\n")
          .map((line) => line.replace(/,$/, ""))
          .filter((line) => !/""$/.test(line));
        expect(
          kept.reduce((at, line) => (at < 0 ? at : lines.indexOf(line, at) + 1 || -1), 0),
        ).toBeGreaterThan(0);
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 2 },
    );
  });
});
