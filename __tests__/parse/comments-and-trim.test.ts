// Comments, and the option trimBlocks.
import fc from "fast-check";
import { checkTemplate, compile, createCatalogue, formatWith, unformat } from "../../src";
import { icu } from "../../src/syntaxes";
import { failure } from "../support/helpers";
import { nested } from "../support/templates";

const trimBlocks = true;
const data = { y: true, n: false, s: "S", none: "", l: ["a", "b"], e: [] };

test.each([
  ["a<// note>b", "ab"],
  ["a< // it's [ \"odd, : \n>b", "ab"],
  ["a<//>b<//todo>", "ab"],
  ["a<// <s> and <y:if then[>> <<]> >b", "ab"],
  ['a<// <s:replace(">","")>>b', "ab"],
  ["a<// x <// y> z>b", "ab"],
  ["a<// x >> y>b", "ab"],
  ["<<<// x>>>", "<>"],
  ["<y:if then[a<// ] >b]>", "ab"],
  ["<<// x>>", "<// x>"],
])("%j is %j", (template, text) => {
  expect(formatWith(template, data)).toBe(text);
  expect(checkTemplate(template, { fields: ["y"] })).toEqual([]);
});

test("a comment is no placeholder, and one that is not closed is an error", () => {
  expect(compile("<// <a>><//b><c>").placeholders.map(({ path }) => path)).toEqual(["c"]);
  expect(unformat("<//todo><a><// x>!", "1!")).toEqual({ a: "1" });
  expect(formatWith("%// a%b", {}, { delimiters: ["%", "%"] })).toBe("b");
  expect(failure("unclosed-placeholder", () => formatWith("a<// <b> c", {})).offset).toBe(1);
});

test("what read as a key or stayed text before there were comments still does", () => {
  expect(formatWith("<//book/price:N1>", (path) => path.length)).toBe("12.0");
  expect(formatWith("<//a>", { "//a": 1 }, { fields: ["b"] })).toBe("");
  expect(formatWith("<//a.test/b> <// c>", {}, { onMissing: "keep" })).toBe("<//a.test/b> ");
  const code = "f() { // why\n  g({s}); }";
  expect(formatWith(code, data, { delimiters: ["{", "}"], onMalformed: "keep" })).toBe(
    code.replace("{s}", "S"),
  );
});

const LAYOUTS = [
  ["a\n<if y then[\nb\n]>\nc", "a\nb\nc"],
  ["a\n \t<if n then[ \nb\n  ]>  \nc", "a\nc"],
  ["<if n then[\nb\n] else if y then[\n  c\n] else[\nd\n]>", "  c\n"],
  ["<if n then[\nb\n]\nelse[\nc\n]\n>\nd", "c\nd"],
  ["<if n then[b]\nelse[\nc\n]>\nd", "c\nd"],
  ["<if y then[<if y then[\nb\n]>]>\nc", "b\nc"],
  ["a\n\n<if y then[\n\nb\n\n]>\n\nc", "a\n\n\nb\n\n\nc"],
  ["<// a>\n  <// b\n c> <// d>\ne <// f>\ng", "e \ng"],
  ["<if y then[ <// why>\nb\n]> <// end>\nc", "b\nc"],
  ["a\n  <if y then[b]> \nc", "a\n  b \nc"],
  ["a\n  <if n then[b]>\n  <if y then[<none>]> <// why>\n  <e:list>\n\nc", "a\n\nc"],
  ["a\n  <if n then[b]>", "a\n"],
  ["<if y then[\n  <if n then[b]>\n  <if y then[c]>\n]>\nd", "  c\nd"],
  ["<if n then[\nb]>\nc", "c"],
  ["<if n then[a]><if n then[b]>\nc", "\nc"],
  ["a <if n then[b]>\nc", "a \nc"],
  ["a: <s:select\n  x[b]\n  other[]>\nc", "a: \nc"],
  ['<none>\n<""><// kept>\n<"\\n"><// kept>\nc', "\n\n\n\nc"],
  ["<l:list each[\n- <.>\n]>\nc", "- a\n- b\nc"],
  ['<l:list("--\\n") each[\n<.>\n]>\nc', "a\n--\nb\nc"],
  ["a\n <l:list>\n <l:list empty[]>\nc", "a\n a and b\n a and b\nc"],
  ["A\n  <if y then[Paid.] else[\nPay.\n  ]>\nB", "A\n  Paid.\nB"],
  ["A\n<if n then[Paid.] else[\nPay.\n]>\nB", "A\nPay.\nB"],
  ["A\n<if y then[\nyes\n] else[no]>\nB", "A\nyes\nB"],
  ["A\n<if n then[\nyes\n] else[no]>\nB", "A\nno\nB"],
  ["A\n<if n then[\nyes\n] else[]>\nB", "A\nB"],
  ["A: <if y then[Paid.] else[\nPay.\n]>\nB", "A: Paid.\nB"],
  ["A:<if y then[\nx\n]>\nB", "A:\nx\nB"],
  ["A:<if n then[\nx\n]>\nB", "A:\nB"],
  ["<l:list each[\n- <.>\n] empty[Nothing]>\nB", "- a\n- b\nB"],
  ["<e:list each[\n- <.>\n] empty[Nothing]>\nB", "Nothing\nB"],
  ["<l:list each[<.>] empty[\nNothing\n]>\nB", "a and b\nB"],
  ["<e:list each[<.>] empty[\nNothing\n]>\nB", "Nothing\nB"],
  ["(<l:list each[\n<.>\n]>)", "(\na\nb\n)"],
  ["<if y then[<l:list each[\n<.>\n]>]>\nB", "a\nb\nB"],
  ["<s:select\n  <// why>\n  S[\nx\n]\n  other[y]\n>\nB", "x\nB"],
  ["\ufeff<// note>\n\u00a0<l:list each[\u00a0\n<.>\n]>", "\ufeffa\nb\n"],
  ["g: <if y then[\n    x\n  ] else[null]>\n  z", "g: \n    x\n  z"],
  ["g: <if n then[null] else[\n  x\n  y\n]>\nz", "g: \n  x\n  y\nz"],
  ["g:<if n then[\nx\n] else if y then[\ny\n] else[ none]>\nz", "g:\ny\nz"],
  ["g:<if n then[ x] else if n then[\ny\n]>\nz", "g:\nz"],
  ["g:<e:list each[\n  - <.>\n  ] empty[ []]>\nz", "g: []\nz"],
  ["g:<l:list each[\n  - <.>\n  ] empty[ []]>\nz", "g:\n  - a\n  - b\nz"],
  ["g:<l:list each[\n- <.>\n] more(1)[and <.> more]>\nz", "g:\n- a\nand 1 more\nz"],
  ["<if n then[\none] else[\ntwo]>\nz", "two\nz"],
  ["<if y then[\n x\n  ] else[\n y\n]>!", " x\n!"],
  ['<l:list each[<if . is "b" then[\n- <.>\n]>]>\nz', "- b\nz"],
  ["<l:list each[<.>]>\nc", "a and b\nc"],
  ["<l:list each[\n<.>\n] more(1)[\nand <.> more\n]>", "a\nand 1 more\n"],
  ["<e:list each[\n<.>\n] empty[\nnone\n]>\nc", "none\nc"],
];

test.each(LAYOUTS)("under trimBlocks, %j is %j", (template, text) => {
  expect(formatWith(template, data, { trimBlocks })).toBe(text);
  if (template.includes("\\n")) return;
  const crlf = (each) => each.replaceAll("\n", "\r\n");
  expect(formatWith(crlf(template), data, { trimBlocks })).toBe(crlf(text));
});

test("it is off by default, and the cache tells the two apart", () => {
  const results = [false, true, false, true].map((each) =>
    formatWith("<if y then[\nb]>", data, { trimBlocks: each }),
  );
  expect(results).toEqual(["\nb", "b", "\nb", "b"]);
  failure("invalid-option", () => formatWith("a", {}, { trimBlocks, syntax: icu }));
});

test("it takes away only blanks, and parts add up to the text", () => {
  const templates = nested(
    ["\n", "  ", "x", "<s>", "<none>", "<// c>", "\n\n"],
    ["<if y then[@] else[@]>", "<if n or n then[@]>", '<l:list("") each[@]>'],
  );
  fc.assert(
    fc.property(templates, (template) => {
      const trimmed = compile(template, { trimBlocks });
      const text = trimmed.formatWith(data);
      expect(text.replace(/\s/g, "")).toBe(formatWith(template, data).replace(/\s/g, ""));
      expect(
        trimmed
          .toParts(data)
          .map((part) => part.text)
          .join(""),
      ).toBe(text);
    }),
  );
});

test("a block on its own line works with onMissing, elements, includes, catalogues and unformat", () => {
  const lone = "a\n <gone:list>\nb";
  expect(
    ["keep", "empty"].map((onMissing) => formatWith(lone, {}, { trimBlocks, onMissing })),
  ).toEqual([lone, "a\nb"]);
  const element = {};
  expect(compile(" <if e then[<e>]>\nb", { trimBlocks }).rich({ e: element })).toEqual([
    " ",
    element,
    "\nb",
  ]);
  const en = { a: "<if y then[\n<@b>\n]>\n", b: "<// note>\nB" };
  expect(
    createCatalogue({ defaultLocale: "en", messages: { en }, trimBlocks }).translator()("a", data),
  ).toBe("B\n");
  const read = (text) => unformat("a\n <if note then[Note: <note>]>\nb", text, { trimBlocks });
  expect(["a\n Note: x\nb", "a\nb"].map(read)).toEqual([{ note: "x" }, { note: false }]);
});

test("a document of whole lines gives the lines of the branches that are taken", () => {
  const indent = fc.constantFrom("", "  ", "\t");
  const join = (pieces, side) => pieces.map((piece) => piece[side]).join("");
  const { lines } = fc.letrec((tie) => ({
    lines: fc
      .array(tie("line"), { maxLength: 3 })
      .map((all) => ({ source: join(all, "source"), text: join(all, "text") })),
    // A branch has lines of its own, or one word on the line of its brackets.
    branch: fc.oneof(tie("lines"), tie("lines"), fc.constant({ word: "w" })),
    line: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a\n", "  b\n", "\n").map((text) => ({ source: text, text })),
      indent.map((pad) => ({ source: `${pad}<// c>\n`, text: "" })),
      fc
        .tuple(indent, fc.boolean(), tie("branch"), fc.option(tie("branch")))
        .map(([pad, holds, then, otherwise]) => {
          const write = ({ word, source }) => word ?? `\n${source}${pad}`;
          const taken = holds ? then : otherwise;
          return {
            source: `${pad}<if ${holds ? "y" : "n"} then[${write(then)}]${otherwise ? ` else[${write(otherwise)}]` : ""}>\n`,
            text: taken?.word ? `${pad}w\n` : (taken?.text ?? ""),
          };
        }),
      fc
        .tuple(indent, fc.constantFrom("l", "e"), tie("lines"))
        .map(([pad, list, { source, text }]) => ({
          source: `${pad}<${list}:list each[\n${source}${pad}]>\n`,
          text: text.repeat(data[list].length),
        })),
    ),
  }));
  fc.assert(
    fc.property(lines, ({ source, text }) => formatWith(source, data, { trimBlocks }) === text),
  );
});
