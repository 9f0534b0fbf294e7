// Sums, and the other formatters that documents need.
import fc from "fast-check";
import {
  checkCatalogue,
  checkTemplate,
  formatWith,
  trusted,
  unformat,
  untrustedLimits,
} from "../../src";
import { failure } from "../support/helpers";

const lines = [
  { qty: 2, price: { net: "0.10" }, secret: 7 },
  { qty: 1n, price: { net: 0.2 } },
  { qty: null, price: null },
];

test.each([
  ["plus(0.2)", 0.1, "0.3"],
  ["minus(7)", 5, "-2"],
  ["times(100)", 19.99, "1999"],
  ["times(1)|F2", 1.005, "1.01"],
  ["times(-1)", 0, "0"],
  ["plus(1)", 9007199254740993n, "9007199254740994"],
  ["times(1e3)", "1.5e-7", "0.00015"],
  ["divide(3)", 1, "0.3333333333333333333333333333"],
  ["divide(3)", 20, "6.666666666666666666666666667"],
  ["divide(-8)", 1, "-0.125"],
  ["divide(0.5)", 0, "0"],
  ["divide(3)", 10n ** 30n, "333333333333333333333333333333"],
  ["plus(1)|times(2)|divide(100)|C", 4, "$0.10"],
  ["times(2)", [1, 1.25], "2, 2.5"],
  ["times(2)|or(none)", "", "none"],
  ["times(2)", null, ""],
  ["times(1.5)|currency(EUR)", 3, "€4.50"],
  ["plural(minus(1)) one[<.> other] other[<.> others]", 2, "1 other"],
  ["sum", [0.1, "0.2", null], "0.3"],
  ["sum", [], "0"],
  ["sum(qty)", lines, "3"],
  ["sum(price.net)|C", new Set(lines), "$0.30"],
  [
    "sum(Value)",
    new Map([
      ["a", 1],
      ["b", 2],
    ]),
    "3",
  ],
  ["slice(1)|sum(qty)", lines, "1"],
  ["slice(-1)", ["ab", "cd"], "cd"],
  ["slice(0,2)|N1", new Set([1, 2, 3]), "1.0, 2.0"],
  ["trim|slice(-1)", ["ab", "cd"], "d"],
  ["or(x)", " \n", "x"],
  ["or(x)", undefined, "x"],
  ["or(x)", [], "x"],
  ["or(x)", 0, "0"],
  ["or(x)", false, "false"],
  ["d|or(never)", null, "never"],
  ["url", "a b/é&'", "a%20b%2F%C3%A9%26%27"],
  ["slug", " Crème Brûlée! ", "creme-brulee"],
  ["slug", "Ada’s Straße™ & Łódź ２", "adas-strasse-lodz-2"],
  ["slug", "Чайный हिंदी ガイド ❤️", "чайный-हिंदी-ガイド"],
  ["breaks", "a<\r\nb\n\nc\r", "a&lt;<br>b<br><br>c<br>"],
])("%s of %p is %s", (format, v, text) => {
  expect(formatWith(`<v:${format}>`, { v })).toBe(text);
  expect(checkTemplate(`<v:${format}>`)).toEqual([]);
});

test("sums of cents are those of whole numbers", () => {
  const cents = fc.bigInt(-(10n ** 20n), 10n ** 20n);
  fc.assert(
    fc.property(cents, cents, (a, b) => {
      const row = { a: `${a}e-2`, b: `${b}e-2` };
      const template =
        "<a:plus(<b>)|times(100)> <a:minus(<b>)|times(100)> <a:times(<b>)|times(1e4)>";
      expect(formatWith(template, row)).toBe(`${a + b} ${a - b} ${a * b}`);
      if (b) expect(formatWith("<a:times(<b>)|divide(<b>)|times(100)>", row)).toBe(`${a}`);
    }),
  );
});

test("a result is a number to the locale, and to the next formatter", () => {
  const formatters = { next: (value) => value * 2 };
  expect(formatWith("<0:divide(4)> <0:divide(4)|next>", [1], { locale: "de", formatters })).toBe(
    "0,25 0,5",
  );
});

test.each([
  ["divide(0)", 1, "invalid-value"],
  ["divide(<zero>)", 1, "invalid-value"],
  ["times(2)", "12,50", "invalid-value"],
  ["times(2)", NaN, "invalid-value"],
  ["times(2)", new Date(0), "invalid-value"],
  ["times(qty)", 1, "invalid-format"],
  ["times(1,5)", 1, "invalid-format"],
  ["times(<nil>)", 1, "invalid-format"],
  ["N0|plus(1)", 1900, "invalid-format"],
  ["compact|times(2)", 1, "invalid-format"],
  ["times(2)|F0|N2", 1, "invalid-format"],
  ["sum", ["n/a"], "invalid-value"],
  ["sum", lines, "invalid-value"],
  ["sum(qyt)", lines, "missing-value"],
  [`times(${"9".repeat(600)})|`.repeat(3) + "N0", 1, "limit-exceeded"],
])("%s of %p is %s", (format, v, code) => {
  failure(code, () =>
    formatWith(`<v:${format}>`, { v, zero: 0, nil: null }, { limits: untrustedLimits }),
  );
});

test("the check finds a sum that no value could take", () => {
  expect(checkTemplate("<a:divide(0)><a:times(qty)><a:sum(a,b)>").map(({ code }) => code)).toEqual(
    Array(3).fill("unknown-format"),
  );
});

test.each([
  ["<lines:sum(qty)>", "3"],
  ["<lines:slice(0,1)|sum(qty)|N1>", "2.0"],
  ["<ns:sum>", "3"],
  ["<lines[-1].qty:or(none)>", "none"],
  ["<lines:sum(secret)>", undefined],
  ["<lines:sum>", undefined],
  ["<lines:upper|sum(qty)>", undefined],
  ["<lines:sum(<key>)>", undefined],
  ["<open:sum(secret)>", undefined],
  ['<open:default(<["\'"]>)| sum("secret")>', undefined],
  ["<open:sum(<[')']>)>", undefined],
])("under fields, %s is %p", (template, text) => {
  const options = { fields: ["lines[].qty", "ns[]", "key", "open", '["\'"]', '[")"]'] };
  const row = { lines, open: lines.slice(0, 1), ns: [1, 2], key: "secret", "'": "", ")": "secret" };
  expect(checkTemplate(template, options)).toHaveLength(text ? 0 : 1);
  if (text) expect(formatWith(template, row, options)).toBe(text);
  else failure("forbidden-path", () => formatWith(template, row, options));
});

test("a handler that only makes text of its number has no meaning for a sum", () => {
  expect(formatWith("<a:plus(1)>", (path, format) => (format ? "100" : 100))).toBe("101");
});

test("a user's formatters, hooks and handlers win over these names", () => {
  const formatters = { or: () => "mine", sum: () => "mine", url: () => "mine" };
  const options = { formatters, fields: ["a", "nil", "gone"] };
  expect(formatWith("<a:or(x)> <a:sum(b)> <a:url> <nil:or(x)>", { a: 1, nil: null }, options)).toBe(
    "mine mine mine ",
  );
  failure("missing-value", () => formatWith("<gone:or(x)>", {}, options));
  expect(
    formatWith(
      "<a:slug|upper>",
      { a: 1 },
      { customFormat: (_, format) => (format === "slug" ? "hook" : undefined) },
    ),
  ).toBe("HOOK");
  expect(formatWith("<a:url>", (_, format) => (format === "url" ? "a%20b" : "a b"))).toBe("a%20b");
  const ignoring = (path, format) => (format === "own" ? "x" : "5");
  expect([formatWith("<a:url>", () => "a b"), formatWith("<a:times(2)>", ignoring)]).toEqual([
    "a%20b",
    "10",
  ]);
});

test("breaks escapes for HTML once, and leaves any other escape its work", () => {
  const write = (a, escape) => formatWith("<a:breaks>", { a }, { escape });
  expect([
    write("<\n", "html"),
    write(trusted("<i>\n"), "html"),
    write("a,\\\n", "csv"),
    write("\\\n", "json"),
  ]).toEqual(["&lt;<br>", "<i><br>", '"a,\\<br>"', "\\\\<br>"]);
  expect(
    formatWith("<a:url> <b:slug>", { a: "a b", b: "é" }, { escape: (text) => `(${text})` }),
  ).toBe("(a%20b) (e)");
});

test("a path counts from the end, and names an entry's parts", () => {
  const row = {
    l: ["a", "b"],
    m: new Map([["k", { v: 1 }]]),
    own: Object.assign(["a", "b"], { Key: "own" }),
  };
  expect(
    formatWith("<l[-1]><l[-2]><l[-3]:or(-)> <m:list each(e)[<e.Key>=<.Value.v>]> <own.Key>", row),
  ).toBe("ba- k=1 own");
  expect(failure("invalid-value", () => formatWith("<o:list>", { o: { a: 1 } })).message).toContain(
    "Object.entries",
  );
});

test.each([
  ["line", "a\r\n\tb\u2028\u0085c\u001b[0m", "a b c [0m"],
  ["filename", '../a\\b:*?"<>|\0.txt', ".._a_b________.txt"],
  ["filename", "..", "_"],
  ["filename", "Zoë v1.2", "Zoë v1.2"],
])("the escape %s makes %j into %j, which is read back as it stands", (escape, a, text) => {
  expect(formatWith("x/<a>\n", { a }, { escape })).toBe(`x/${text}\n`);
  expect(unformat("x/<a>\n", `x/${text}\n`, { escape })).toEqual({ a: text });
});

test("a placeholder in or gives its value, and is read only where it is needed", () => {
  const row = { a: "x", blank: " ", n: 12.5, d: new Date(0), none: null };
  const write = (template, options = {}) =>
    formatWith(template, row, { locale: "de", timeZone: "UTC", ...options });
  expect(
    write(
      "<blank:or(<n>)> <none:or(<d>)|d> <a:or(<gone>)> <blank:or(<gone>)|or(<a>)> <n:minus(<none>)>",
    ),
  ).toBe("12,5 01.01.1970 x x 12,5");
  expect(write("<a:or(<gone>)><none:or(<gone>)>", { onMissing: "empty" })).toBe("x");
  expect(write("<none:or(<gone>)> <none:or(<gone>)|or(<a>)>", { onMissing: "keep" })).toBe(
    "<none:or(<gone>)> x",
  );
  failure("missing-value", () => write("<blank:or(<gone>)>"));
  failure("forbidden-path", () => write("<blank:or(<n>)|or(x)>", { fields: ["blank"] }));
});

test("in CSV, a negative result is a number, and other text is still no formula", () => {
  const row = { none: null, n: -2.5, l: [1, -3], formula: "-A1" };
  const template = "<none:or(<n>)>,<l:sum|C>,<none:or(<formula>)>";
  expect(formatWith(template, row, { escape: "csv" })).toBe("-2.5,-$2.00,'-A1");
});

test("a translation that sums another path gets a warning", () => {
  const messages = { en: { a: "<l:sum(price)>" }, de: { a: "<l:sum(cost)>" } };
  expect(checkCatalogue({ defaultLocale: "en", messages })).toMatchObject([
    { code: "format-mismatch" },
  ]);
});

test.each(["N0|currency(EUR)", "N0|right(5)|C", "N0|bytes", "compact|trim|N2"])(
  "%s does not read a German thousand as a fraction",
  (format) => {
    const amount = format.startsWith("compact") ? 12345 : 1234.5;
    expect(
      failure("invalid-format", () => formatWith(`<a:${format}>`, { a: amount }, { locale: "de" }))
        .message,
    ).toContain("keep one number format");
  },
);

test("a number that one format has rounded may still go to another", () => {
  expect(formatWith("<a:F0|currency(EUR)>", { a: 1234.5 }, { locale: "de" })).toBe(
    "1.235,00\u00a0€",
  );
});

test.each(["throw", "empty", "keep"])(
  "under onMissing %s, a stand-in that has a value needs no later one",
  (onMissing) => {
    const text = "<a:or(0)|plus(1)|or(<b>)> <a:default(<c>)|or(<b>)>";
    expect(formatWith(text, { c: 5 }, { onMissing })).toBe("1 5");
  },
);
