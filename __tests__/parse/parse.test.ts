import fc from "fast-check";
import {
  compile,
  escapeTemplate,
  formatWith,
  LimitError,
  parse,
  TemplateSyntaxError,
} from "../../src";
import { braces, failure } from "../support/helpers";

test.each([
  ["a << b", undefined, "a < b"],
  ["<<<<a>>>>", undefined, "<<a>>"],
  ["<<<n:D3>>>", { n: 7 }, "<007>"],
  ["Open '<file>'", { file: "a.txt" }, "Open 'a.txt'"],
  [
    "< first name >|<ship-to>|<名前>|<#>",
    { "first name": 1, "ship-to": 2, 名前: 3, "#": 4 },
    "1|2|3|4",
  ],
  [
    "<cfg[\"log.level\"]> <cfg['a>b']> <cfg[ x ]>",
    { cfg: { "log.level": 1, "a>b": 2, x: 3 } },
    "1 2 3",
  ],
  ['<a["q\\"\\\\"]>', { a: { 'q"\\': "ok" } }, "ok"],
  ["[<0, -8:G>]", [5], "[5       ]"],
  ["[<p,7:F1>]", { p: 2.5 }, "[    2.5]"],
  ["<[1][0]>", [0, ["x"]], "x"],
  ["<At:HH:mm:ss> <At:dd\\/MM>", { At: "2026-03-01T07:08:09" }, "07:08:09 01/03"],
  ['<"<a>"> <"x",3> <"x":upper>', undefined, "<a>   x X"],
  ["<a> <b>", { a: "<b>", b: "$& $1" }, "<b> $& $1"],
  ["[a] \\ {b} $c", undefined, "[a] \\ {b} $c"],
  ["<owner's>", { "owner's": 1 }, "1"],
])("%s", (template, data, text) => {
  expect(formatWith(template, data)).toBe(text);
  expect(compile(template).formatWith(data)).toBe(text);
});

test.each([
  [["{", "}"], "{{{a:D2}}}", "{01}"],
  [["${", "}"], "$${a} ${${ }}", "$1 ${ }"],
  [["{{", "}}"], "{ {{a,2}} } {{{{ }}}}", "{  1 } {{ }}"],
  [["%", "%"], "%a%%a:D2% 100%%", "101 100%"],
  [["[", "]"], "[b[0]] [[", "2 ["],
  [["<%", "%>"], "<b><% a %></b>", "<b>1</b>"],
])("delimiters %j", (delimiters, template, text) => {
  expect(formatWith(template, { a: 1, b: [2] }, { delimiters })).toBe(text);
});

test.each([
  ["a > b", "unexpected-closer", 2],
  ["a <b", "unclosed-placeholder", 2],
  ["<a <b>", "unclosed-placeholder", 0],
  ["<a:x <b>", "unclosed-placeholder", 0],
  ["<a\nb>", "unclosed-placeholder", 0],
  ["<>", "invalid-path", 1],
  ["<a..b>", "invalid-path", 3],
  ["<a.>", "invalid-path", 3],
  ["<a[>", "invalid-path", 3],
  ["<a[0]b>", "invalid-path", 5],
  ["<a,x>", "invalid-alignment", 3],
  ["<a,5x>", "invalid-alignment", 3],
  ['<a["b]>', "unclosed-quote", 3],
  ["<n:plural one[x]>", "missing-other", 16],
  ['<n:select "other"[x]>', "missing-other", 20],
  ["<n:plural onee[x] other[y]>", "invalid-label", 10],
  ["<n:list eahc[x]>", "invalid-label", 8],
  ["<n:plural one[x] one[y] other[z]>", "duplicate-label", 17],
  ["<n:plural =1[x] =1.0[y] other[z]>", "duplicate-label", 16],
  ['<n:select a[x] "a"[y] other[z]>', "duplicate-label", 15],
  ["<n:plural other[x>", "unclosed-branch", 15],
  ["<n:plural other[a [b]>", "unclosed-branch", 15],
  ["<n:plural other[x", "unclosed-branch", 15],
  ["<n:plural other x>", "invalid-block", 10],
  ["<n:list(nor)>", "invalid-block", 8],
])("%j is %s", (template, code, offset) => {
  const error = failure(code, () => compile(template));
  expect(error).toBeInstanceOf(TemplateSyntaxError);
  expect(error.offset).toBe(offset);
  expect(error.message).toMatch(/\n +\^$/);
});

test("an error gives line, column, a caret and the remedy", () => {
  const error = failure("unexpected-closer", () => compile("one\r\ntwo > 1\nthree"));
  expect(error).toMatchObject({ name: "TemplateSyntaxError", offset: 9, line: 2, column: 5 });
  expect(error.message).toBe(
    'Lone >: write >> for a literal >; for HTML, choose other delimiters; with doubling: "opener", it is plain text (line 2, column 5)\n  two > 1\n      ^',
  );
});

test("the excerpt of a long line is short, and holds no control characters", () => {
  const { message } = failure("unexpected-closer", () => compile(`${"x".repeat(1e5)}\x1b[2J>`));
  expect(message.length).toBeLessThan(300);
  expect(message).not.toContain("\x1b");
});

test("ICU syntax is answered with ours", () => {
  const error = failure("icu-syntax", () =>
    compile("{n, plural, one {# file} other {# files}}", braces),
  );
  expect(error.message).toContain("{n:plural one[…] other[{.} …]}");
});

test.each([
  ["a < b and <x> > c", "a < b and 1 > c"],
  ["<> <a..b> <x>", "<> <a..b> 1"],
  ["<x:plural one[<x>]> <x>", "<x:plural one[1]> 1"],
  ["<x:select other[a < b, <x>]>", "a < b, 1"],
  [`${"<x:select other[".repeat(30)}<x>`, `${"<x:select other[".repeat(30)}1`],
])("onMalformed keep: %s", (template, text) => {
  expect(formatWith(template, { x: 1 }, { onMalformed: "keep" })).toBe(text);
});

test("nodes are plain and carry spans", () => {
  expect(parse("a<< <b.c[0],-3:N1>")).toStrictEqual([
    { type: "text", text: "a< ", start: 0, end: 4 },
    {
      type: "placeholder",
      scope: "root",
      path: "b.c[0]",
      keys: ["b", "c", 0],
      alignment: -3,
      format: "N1",
      block: undefined,
      start: 4,
      end: 18,
    },
  ]);
});

test("placeholders lists those in branches too", () => {
  const template = compile("<n:select other[<a:X>]><b>");
  expect(template.source).toBe("<n:select other[<a:X>]><b>");
  expect(template.placeholders).toEqual([
    { path: "n", format: "select other[<a:X>]", start: 0, end: 23 },
    { path: "a", format: "X", start: 16, end: 21 },
    { path: "b", format: undefined, start: 23, end: 26 },
  ]);
});

test("a template must be a string", () => {
  failure("invalid-template", () => formatWith(undefined));
});

const from = (pieces, constraints = {}) =>
  fc.string({ unit: fc.constantFrom(...pieces), ...constraints });

test("escapeTemplate round-trips any text under any delimiters", () => {
  const characters = [...'<>{%"\\ a[]'];
  const delimiter = fc.oneof(
    from(characters, { minLength: 1, maxLength: 3 }),
    fc.string({ minLength: 1 }),
  );
  fc.assert(
    fc.property(
      delimiter,
      delimiter,
      fc.array(fc.nat(2)),
      from(characters),
      (open, close, picks, noise) => {
        const text = picks.map((pick) => [open, close, noise][pick]).join("");
        const options = { delimiters: [open, close] };
        expect(formatWith(escapeTemplate(text, options), undefined, options)).toBe(text);
      },
    ),
    { numRuns: 5000 },
  );
});

test("any string parses into nodes that cover it, or throws a syntax or limit error", () => {
  const pieces = [
    ...'<<>>[].,:"\\|() a1-\n',
    "<a>",
    "<a:plural ",
    "other[",
    "]>",
    ":list",
    "99999",
  ];
  fc.assert(
    fc.property(
      fc.oneof(from(pieces, { maxLength: 25 }), fc.string()),
      fc.constantFrom("throw", "keep"),
      (text, onMalformed) => {
        let nodes;
        try {
          nodes = parse(text, { onMalformed });
        } catch (error) {
          return (
            error instanceof LimitError ||
            (onMalformed === "throw" && error instanceof TemplateSyntaxError)
          );
        }
        return nodes.map(({ start, end }) => text.slice(start, end)).join("") === text;
      },
    ),
    { numRuns: 20000 },
  );
});

test("a block after a step is told where it belongs", () => {
  const error = failure("unclosed-placeholder", () => compile("<xs:slice(0,1)|list each[<.sku>]>"));
  expect(error.message).toContain("straight after the colon");
});
