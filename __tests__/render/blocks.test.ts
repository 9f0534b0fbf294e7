import fc from "fast-check";
import { compile, formatWith } from "../../src";
import { failure } from "../support/helpers";

const FILES = "<n:plural =0[no files] one[one file] other[<.> files]>";
const categories = (kind) =>
  `<n:${kind} zero[zero] one[one] two[two] few[few] many[many] other[other]>`;

test.each(
  [
    [FILES, 0, "no files"],
    [FILES, 1, "one file"],
    [FILES, "1.0", "1.0 files"],
    [FILES, 1234.5, "1,234.5 files"],
    [FILES, 10n ** 20n, "100,000,000,000,000,000,000 files"],
    [FILES, NaN, "NaN files"],
    [FILES, null, ""],
    [FILES, 48213, "48.213 files", "de"],
    [FILES, 0.75, "one file", "fr"],
    ["<n:plural(F1) one[<.> star] other[<.> stars]>", 1, "1.0 stars"],
    ["<n:plural(N0) one[<.> star] other[<.> stars]>", 1.2, "1 star"],
    ["<n:plural(#,0.#) =1[just one] other[<.>]>", 0.96, "just one"],
    ["<n:plural =-1[owed] other[<.:F2>]>", -1, "owed"],
    ["<n:ordinal one[<.>st] two[<.>nd] few[<.>rd] other[<.>th]>", 1022, "1,022nd"],
    ["<n:select admin[A] null[N] other[O]>", undefined, "N"],
    ["<n:select admin[A] other[O]>", null, "O"],
    ["<n:select admin[A] other[O]>", "valueOf", "O"],
    ["<n:select admin[A] other[O]>", "__proto__", "O"],
    ['<n:select "a b"[A] "null"[Q] null[N] other[O]>', "null", "Q"],
    ["<n:select true[yes] 1.5[x] other[no]>", true, "yes"],
    ["<n:select 1.5[x] other[no]>", 1.5, "x", "de"],
    ["<n:select null[Sign in] other[Hi <.name>]>", { name: "Ada" }, "Hi Ada"],
    ['<n:select\n  other[[a] <"]"> >>]\n>', 1, "[a] ] >"],
    ["<n:list>", ["A"], "A"],
    ["<n:list>", "AB", "AB"],
    ["<n:list(or)>", new Set("ABC"), "A, B, or C"],
    ["<n:list>", ["Ana", "Iris"], "Ana e Iris", "es"],
    ['<n:list("\\n") each[<.q> x] empty[-]>', [{ q: 1 }, { q: 2 }], "1 x\n2 x"],
    ["<n:list empty[nothing]>", null, "nothing"],
    [
      '<n:list(";") each[<.[0]>=<.[1]>]>',
      new Map([
        ["a", 1],
        ["b", 2],
      ]),
      "a=1;b=2",
    ],
    ['<n:list(" ") each[<.:list("+")>/<.length>/<root>]>', [[1, 2], [3]], "1+2/2/R 3/1/R"],
    ["<n:plural other[<root:select other[<.>]> <.>]>", 1000, "R 1,000"],
    ["[<n,9:plural other[<.> x]>|<n,-5:select other[<.>]>]", 2, "[      2 x|2    ]"],
  ].map(([template, n, text, locale = "en"]) => [template, n, text, locale]),
)("%s with %p", (template, n, text, locale) => {
  expect(formatWith(template, { n, root: "R" }, { locale })).toBe(text);
});

test.each([[["{", "}"]], [["{{", "}}"]], [["${", "}"]], [["%", "%"]], [["[[", "]]"]]])(
  "blocks under %j",
  (delimiters) => {
    const template = '<n:list(", ") each[<.:plural one[a cat] other[<.> cats]>]>'.replace(
      /[<>]/g,
      (char) => delimiters[+(char === ">")],
    );
    expect(formatWith(template, { n: [1, 2] }, { delimiters })).toBe("a cat, 2 cats");
  },
);

test("a value of the wrong kind is an error", () => {
  failure("invalid-value", () => formatWith(FILES, { n: "many" }));
  failure("invalid-value", () => formatWith("<n:list>", { n: 3 }));
  failure("missing-value", () => formatWith("<n:list empty[x]>", {}));
});

describe.each(["en", "fr", "ru", "pl", "ar", "cy", "ja", "br", "kw", "lv", "it"])(
  "categories in %s",
  (locale) => {
    test.each([
      ["plural", "cardinal"],
      ["ordinal", "ordinal"],
    ])("%s equals Intl.PluralRules", (kind, type) => {
      const template = compile(categories(kind), { locale });
      const rules = new Intl.PluralRules(locale, { type });
      const integer = fc.oneof(
        fc.integer({ min: -130, max: 130 }),
        fc.nat(2e6),
        fc.nat(3000).map((n) => n * 1000),
        fc.integer(),
      );
      fc.assert(
        fc.property(integer, fc.constantFrom(10, 100, 1000), (whole, divisor) => {
          for (const n of [
            whole,
            BigInt(whole),
            `${whole}`,
            whole / divisor,
            `${whole / divisor}`,
          ]) {
            expect(template.formatWith({ n })).toBe(rules.select(Number(n)));
          }
        }),
      );
    });
  },
);

test("a long bigint takes its category from its last digits", () => {
  expect(formatWith(categories("plural"), { n: 10n ** 30n + 21n }, { locale: "ru" })).toBe("one");
});

test.each(["en", "de", "es", "he", "ja", "ml", "ur", "ar"])(
  "lists in %s equal Intl.ListFormat",
  (locale) => {
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom("a", "Iris", "hielo", "ocho", "11", "אב"), { maxLength: 7 }),
        fc.boolean(),
        (n, isOr) => {
          const expected = new Intl.ListFormat(locale, {
            type: isOr ? "disjunction" : "conjunction",
          }).format(n);
          expect(formatWith(isOr ? "<n:list(or)>" : "<n:list>", { n }, { locale })).toBe(expected);
        },
      ),
    );
  },
);

test("parts carry raw values, also those with no text", () => {
  const element = { type: "b" };
  expect(
    compile("<n:plural other[<.> by <who>]>: <xs:list>.").toParts({
      n: 1000,
      who: element,
      xs: [1, 2],
    }),
  ).toEqual([
    { type: "value", path: ".", format: undefined, value: 1000, text: "1,000" },
    { type: "text", text: " by " },
    { type: "value", path: "who", format: undefined, value: element, text: "" },
    { type: "text", text: ": " },
    { type: "value", path: "xs", format: undefined, value: 1, text: "1" },
    { type: "text", text: " and " },
    { type: "value", path: "xs", format: undefined, value: 2, text: "2" },
    { type: "text", text: "." },
  ]);
});

test("toParts joined equals formatWith", () => {
  const { template } = fc.letrec((tie) => ({
    template: fc
      .array(
        fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom("a", "<<", " ", "<s>", "<n,6:N1>", "<s:upper>", "<gone>", "<nil,2>"),
          tie("block"),
        ),
        { maxLength: 4 },
      )
      .map((pieces) => pieces.join("")),
    block: fc
      .tuple(
        fc.constantFrom(
          "n,@:plural one[] other",
          "s,@:select other",
          "xs,@:list each",
          'xs,@:list("&") empty[-] each',
        ),
        fc.integer({ min: -30, max: 30 }),
        tie("template"),
      )
      .map(([head, width, body]) => `<${head.replace("@", width)}[<.>${body}]>`),
  }));
  const data = fc.record({
    s: fc.string(),
    n: fc.nat(),
    nil: fc.constant(null),
    xs: fc.array(fc.string(), { maxLength: 5 }),
  });
  fc.assert(
    fc.property(
      template,
      data,
      fc.constantFrom(undefined, "html", "shell"),
      fc.constantFrom("keep", "empty"),
      (source, values, escape, onMissing) => {
        const compiled = compile(source, { escape, onMissing });
        expect(
          compiled
            .toParts(values)
            .map(({ text }) => text)
            .join(""),
        ).toBe(formatWith(source, values, { escape, onMissing }));
      },
    ),
  );
});
