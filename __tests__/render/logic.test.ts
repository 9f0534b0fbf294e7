import Decimal from "decimal.js";
import { compile, createCatalogue, formatWith, unformat } from "../../src";
import { failure } from "../support/helpers";

const Names = ["Ada", "Grace", "Linus", "Ken", "Brian"];
const Orders = [
  {
    Id: "A<1>",
    Lines: [
      { Sku: "x&y", Qty: 2 },
      { Sku: "z", Qty: 0 },
    ],
  },
  { Id: "B", Lines: [{ Sku: "w", Qty: 1 }] },
];
const options = {
  timeZone: "UTC",
  templates: { footer: "– «Shop»" },
  patterns: { digit: /\d/, code: /[A-Z]+/gm },
};

function render(marked, data, more = {}, delimiters = ["<", ">"]) {
  const spell = (text) => text.replace(/[«»]/g, (mark) => delimiters[+(mark === "»")]);
  const templates = Object.fromEntries(
    Object.entries({ ...options.templates, ...more.templates }).map(([key, text]) => [
      key,
      spell(text),
    ]),
  );
  return formatWith(spell(marked), data, { ...options, ...more, templates, delimiters });
}

describe.each([[["<", ">"]], [["{", "}"]], [["{{", "}}"]]])("under %j", (delimiters) => {
  test.each([
    ["«Paid:if then[Thank you] else[Please pay]»", { Paid: true }, "Thank you"],
    ["«Paid:if then[Thank you] else[Please pay]»", {}, "Please pay"],
    [
      "«Total:if(over 100) then[Free shipping] else[Shipping: «Fee:C»]»",
      { Total: 100, Fee: 5 },
      "Shipping: $5.00",
    ],
    [
      '«Orders:list("\\n") each(order, n)[«n». «order.Lines:list each[«.Sku» of «order.Id»]»]»',
      { Orders, n: "hidden" },
      "1. x&y of A<1> and z of A<1>\n2. w of B",
    ],
    ["«Names:list more(2)[«.» others]»", { Names }, "Ada, Grace, and 3 others"],
    [
      "«Names:list more(«n»)[«.» others]»",
      { Names: Names.values(), n: 5 },
      "Ada, Grace, Linus, Ken, and Brian",
    ],
    ['«Names:list(", ", " & ")»', { Names: Names.slice(0, 3) }, "Ada, Grace & Linus"],
    [
      "«Names:list(«Gap») more(1)[+«.»] empty[none]»",
      { Names: Array(1202).fill(1), Gap: "/" },
      "1/+1,201",
    ],
    [
      "«n:plural(offset:1) =1[just you] one[you and one other] other[you and «.» others]»",
      { n: 1 },
      "just you",
    ],
    [
      "«n:plural(offset:1) =1[just you] one[you and one other] other[you and «.» others]»",
      { n: 2n },
      "you and one other",
    ],
    ["«n:plural(offset:1, F1) other[«.»]»", { n: "9007199254740993.5" }, "9007199254740992.5"],
    ["«Total:currency(«Currency»)»", { Total: 5, Currency: "JPY" }, "¥5"],
    ["«Total:plural(currency(«Currency»)) other[«.»]»", { Total: 5, Currency: "EUR" }, "€5.00"],
    ["«At:zone(«User.Zone»)|t»", { At: new Date(0), User: { Zone: "Asia/Tokyo" } }, "9:00 AM"],
    ["«Stock:if(under «Minimum») then[Reorder]»", { Stock: "9", Minimum: 10 }, "Reorder"],
    ["«a:replace(x, «b»)»", { a: "x", b: '")|upper\\' }, '")|upper\\'],
    ["«n:plural other[«Shown:if then[«.»]»]»", { n: 1200, Shown: 1 }, "1,200"],
    ["Thanks! «@footer»", { Shop: "S" }, "Thanks! – S"],
    ["[«@footer,5»]", { Shop: "S" }, "[  – S]"],
    ["«@footer»", { "@footer": "own" }, "own"],
    ['«Card:sub(digit,"$&")» «Code:match(code)»', { Card: "a12", Code: "AB" }, "a$&$& AB"],
  ])("%s", (template, data, text) => {
    expect(render(template, data, {}, delimiters)).toBe(text);
  });
});

test("if takes else for nothing, and then for all else", () => {
  const taken = (v) => formatWith("<v:if then[1] else[0]>", { v });
  expect(
    [false, null, undefined, 0, 0n, NaN, "", [], new Set(), new Map(), new Decimal(0)]
      .map(taken)
      .join(""),
  ).toBe("0".repeat(11));
  expect([true, -1, "0", " ", [0], {}, new Date(0), new Decimal("1e-30")].map(taken).join("")).toBe(
    "1".repeat(8),
  );
});

test.each([
  ["9007199254740993", "over 9007199254740992", true],
  [0.1, "is 0.10", true],
  [5, "from 5, upto 5", true],
  [null, "under 5", false],
  [NaN, "under 5", false],
  ["007", 'is "7"', false],
  ["a)b", 'is "a)b"', true],
  [new Date("2026-03-01T18:00Z"), "upto 2026-03-01", true],
  ["2026-03-01T18:00+02:00", "under 2026-03-01T17:00Z", true],
  ["09:30", "under 12:00", true],
])("%p if(%s) is %p", (v, test, holds) => {
  expect(render(`«v:if(${test}) then[true] else[false]»`, { v })).toBe(`${holds}`);
});

test.each([
  ["«v:if(over 5) then[x]»", "n/a", "invalid-value"],
  ['«v:if(is "5") then[x]»', 5, "invalid-value"],
  ["«v:if(over 5) then[x]»", new Date(0), "invalid-value"],
  ["«v:if(over 5kg) then[x]»", 5, "invalid-format"],
  ["«v:if(above 5) then[x]»", 5, "invalid-block"],
  ["«v:if(is paid) then[x]»", 5, "invalid-block"],
  ["«v:if than[x]»", 5, "invalid-label"],
  ["«v:if then[x] then[y]»", 5, "duplicate-label"],
  ["«v:list more[x]»", [], "invalid-label"],
  ["«v:list each(a, a)[x]»", [], "invalid-label"],
  ["«v:currency(«c:upper»)»", 5, "invalid-block"],
  ["«v:currency(«c»)»", 5, "missing-value"],
  ["«v:N(«v»)»", 5, "invalid-format"],
  ["«v:match(code)»", "AB\nc", "invalid-value"],
  ["«v:sub(digits,x)»", "1", "invalid-format"],
  ["«@foter»", 5, "missing-value"],
  ["«@footer:N2»", 5, "invalid-format"],
])("%s with %p is %s", (template, v, code) => {
  failure(code, () => render(template, { v, Shop: "S" }));
});

test("a user's formatter may be called if", () => {
  const formatters = { if: (value, { args }) => args[value ? 0 : 1] };
  expect(render("«a:if(yes,no)» «a:if then[x]»", { a: 1 }, { formatters })).toBe("yes x");
});

test("every value is escaped once, in separators and included messages too", () => {
  const template =
    '«Orders:list(«Gap») each(order, n)[«n». «order.Lines:list("; ") each[«.Qty:if then[«.Sku»] else[none]» of «order.Id»]»]» «@footer»';
  const data = { Orders, Gap: "<", Shop: "R&D" };
  const text = "1. x&amp;y of A&lt;1&gt;; none of A&lt;1&gt;&lt;2. w of B – R&amp;D";
  expect(render(template, data, { escape: "html" })).toBe(text);
  const parts = compile(template, {
    delimiters: ["«", "»"],
    templates: options.templates,
    escape: "html",
  }).toParts(data);
  expect(parts.map((part) => part.text).join("")).toBe(text);
});

test("isolate wraps text values, and leaves numbers and widths alone", () => {
  expect(render("«a,3»|«n»|«b:if then[«a»]»", { a: "ש", n: 5, b: 1 }, { isolate: true })).toBe(
    "\u2068  ש\u2069|5|\u2068ש\u2069",
  );
});

test("placeholders lists arguments too", () => {
  expect(
    compile("<a:if(over <b>) then[<c:left(<d>)>]>").placeholders.map(({ path }) => path),
  ).toEqual(["a", "b", "c", "d"]);
});

test("an error in an include names it, and a circle is refused", () => {
  const error = failure("missing-value", () => render("x «@footer»", {}));
  expect(error).toMatchObject({
    offset: 2,
    message: expect.stringMatching(/^Template "footer": No value for "Shop"/),
  });
  failure("circular-message", () => render("«@a»", {}, { templates: { a: "«@b»", b: "«@a»" } }));
});

test("in a catalogue, an include takes the reader's fallback", () => {
  const onError = jest.fn();
  const messages = {
    en: {
      mail: "Hi. <@sign>",
      sign: "<n:plural one[one] other[<.>]> <@app.name>",
      app: { name: "App" },
      loop: "<@loop>",
    },
    de: { mail: "Hallo. <@sign>", app: { name: "<Gone>" } },
  };
  const t = createCatalogue({ defaultLocale: "en", messages, onError }).translator("de");
  expect(t("mail", { n: 1200 })).toBe("Hallo. 1.200 App");
  expect(onError.mock.calls).toMatchObject([
    [{ code: "broken-message", locale: "de", key: "app.name" }],
  ]);
  failure("circular-message", () => t("loop"));
});

test.each([
  ["<Paid:if then[paid] else[due]>", "due", { Paid: false }],
  ["<Name><Vip:if then[ *]>", "Ada *", { Name: "Ada", Vip: true }],
  ["<n:D>: <n:if(over 9) then[many] else[few]>", "12: many", { n: 12 }],
  ["<n:D>: <n:if(over 9) then[many] else[few]>", "3: many", undefined],
  ["<u:if then[Hi <u.name>] else[Sign in]>", "Hi Ada", { u: { name: "Ada" } }],
  ["<a:match(code)><b> <@footer>", "ABc – S", { a: "A", b: "Bc", Shop: "S" }],
])("unformat reads %s", (template, text, data) => {
  expect(unformat(template, text, { ...options, templates: { footer: "– <Shop>" } })).toEqual(data);
});

test.each(["<a:left(<b>)>", "<a:plural(offset:1) other[<.>]>", "<a:list more(1)[x]>"])(
  "unformat refuses %s",
  (template) => {
    failure("irreversible-template", () => unformat(template, ""));
  },
);

test.each([
  ["9007199254740993", "9007199254740992", "over"],
  ["-9007199254740993", "-9007199254740992", "under"],
  ["0.99999999999999999999", "1", "under"],
  ["1.50", "15e-1", "is"],
  ["-0.00", "0", "is"],
  ["1e-400", "0", "over"],
  ["-1e-400", "1e-400", "under"],
  ["1e999", "2e998", "over"],
])("%s beside %s, which one double holds, is %s", (a, b, test) => {
  const template = ["over", "under", "is"].map((each) => `<a:if(${each} <b>) then[${each}]>`);
  expect(formatWith(template.join(""), { a, b })).toBe(test);
});

test("in `empty`, the subject of a list with arguments is a list", () => {
  expect(formatWith("<a:list(<s>) empty[<.Count> items]>", { a: null, s: "," })).toBe("0 items");
  expect(formatWith("<a:list each(x)[<x>] empty[<.length>]>", { a: new Set() })).toBe("0");
});

test("a generator may reuse its row", () => {
  function* rows(row = { v: 0 }) {
    for (; row.v < 4; row.v++) yield row;
  }
  expect(formatWith('<a:list(",") each[<.v>] more(2)[+<.>]>', { a: rows() })).toBe("0,1,+2");
});

test("a formatter cannot change a template's arguments", () => {
  const formatters = { flip: (_, { args }) => args.reverse().join() };
  const results = [1, 2, 3].map(() => formatWith("<0:flip(p,q)>", 1, { formatters }));
  expect(results).toEqual(["q,p", "q,p", "q,p"]);
});

test("one text serves calls with different formatters, in any order", () => {
  const mine = { formatters: { upper: () => "mine" } };
  const results = [{}, {}, mine, {}, mine].map((options) => formatWith("<0:upper>.", "a", options));
  expect(results).toEqual(["A.", "A.", "mine.", "A.", "mine."]);
});
