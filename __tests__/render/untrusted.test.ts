// What a template or a value must not be able to do to its host.
import { parse as parseCsv } from "csv-parse/sync";
import fc from "fast-check";
import {
  checkTemplate,
  compile,
  compileMatcher,
  createCatalogue,
  formatWith,
  unformat,
  untrustedLimits,
} from "../../src";
import { i18next, icu } from "../../src/syntaxes";
import { failure } from "../support/helpers";

const limits = untrustedLimits;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const chain = (length) =>
  Object.fromEntries(times(length, (link) => [link, link < length - 1 ? `<@${link + 1}>` : "end"]));
const errorsIn = (template, options) =>
  checkTemplate(template, options).filter(({ severity }) => severity === "error");

test("a nested key from the data is escaped, and one from the template is the host's to write", () => {
  const en = { a: "$t(status.{{v}})", b: '$t(x, {"ns": "{{v}}"})', c: "$t(gone)" };
  const options = { syntax: i18next, escape: "html", onMissingMessage: (key) => `<${key}>` };
  const t = createCatalogue({ defaultLocale: "en", messages: { en }, ...options }).translator();
  expect(Object.keys(en).map((key) => t(key, { v: "<img src=x>" }))).toEqual([
    "&lt;status.&lt;img src=x&gt;&gt;",
    "&lt;&lt;img src=x&gt;:x&gt;",
    "<gone>",
  ]);
});

const PADDED = [
  "<v>",
  "<v,14:select other[<.>]>",
  "<v,-14:if then[<v>] else[<v>]>",
  "<v,16:select other[<.,14:select other[<.>]>]>",
  "<v,-16:select other[<.:select other[<.>]>]>",
  "<@cell,14>",
];
const templates = { cell: "<v>" };
const hostileText = fc
  .array(fc.constantFrom(...'a,;="\n +'), { minLength: 1, maxLength: 8 })
  .map((chars) => chars.join(""));

test("under csv, padding and isolation leave a value in its one cell", () => {
  fc.assert(
    fc.property(fc.constantFrom(...PADDED), hostileText, fc.boolean(), (cell, v, isolate) => {
      const template = compile(`x,${cell},y`, { escape: "csv", isolate, templates });
      const text = template.formatWith({ v });
      const [[, middle, ...rest]] = parseCsv(text);
      expect([middle.includes(v), /^[=+]/.test(middle), rest]).toEqual([true, false, ["y"]]);
      expect(
        template
          .toParts({ v })
          .map((part) => part.text)
          .join(""),
      ).toBe(text);
    }),
  );
});

test.each([
  ["<v,12:select other[<.>]>", { escape: "csv" }, '"    a,=1+1,b"'],
  ["<v,-12:select other[<.>]>", { escape: "csv" }, '"a,=1+1,b    "'],
  ["<v>", { escape: "csv", isolate: true }, '"\u2068a,=1+1,b\u2069"'],
  ["<v,10:select other[<.>]>", { escape: "url" }, "%20%20a%2C%3D1%2B1%2Cb"],
  ["<v,-10:select other[<.>]>", { escape: "url" }, "a%2C%3D1%2B1%2Cb%20%20"],
  ["<v>", { escape: "url", isolate: true }, "%E2%81%A8a%2C%3D1%2B1%2Cb%E2%81%A9"],
])("%s under %j is %s, and reads back", (template, options, text) => {
  expect(formatWith(template, { v: "a,=1+1,b" }, options)).toBe(text);
  expect(unformat(template, text, options)).toEqual({ v: "a,=1+1,b" });
});

test("padding that earlier releases wrote reads back, and a missing block's is encoded", () => {
  expect(unformat("<v,5:select other[<.>]>", '  "a,b"', { escape: "csv" })).toEqual({ v: "a,b" });
  expect(unformat("<v,3:select other[<.>]>", "  a", { escape: "url" })).toEqual({ v: "a" });
  expect(unformat("<n,8:plural other[<.>]>", '"   1,200"', { escape: "csv" })).toEqual({ n: 1200 });
  expect(formatWith("<v,2:select other[]>", {}, { escape: "url", onMissing: "empty" })).toBe(
    "%20%20",
  );
});

test("unformat writes only the paths in fields", () => {
  const options = { fields: ["user.name"], templates: { role: "<user.role>" } };
  expect(unformat("<user:select null[] other[Hi <.name>]>", "Hi Ada", options)).toEqual({
    user: { name: "Ada" },
  });
  expect(
    failure("forbidden-path", () => unformat("x <user.role>", "x admin", options)).offset,
  ).toBe(2);
  expect(failure("forbidden-path", () => compileMatcher("<@role>", options)).message).toContain(
    'Template "role"',
  );
});

test.each([
  ["limit-exceeded", '<"x":left(5000)>', {}],
  ["limit-exceeded", "<@0>", { 0: "<a,5000>" }],
  ["limit-exceeded", "<@0>", chain(5000)],
  ["unclosed-placeholder", "<@0>", { 0: "<a" }],
  ["limit-exceeded", times(4000, (index) => `<d${index}:yyyy-MM-dd '${index}'>`).join(""), {}],
])("unformat throws %s for its own cause (%#)", (code, template, included) => {
  failure(code, () => unformat(template, "x", { limits, templates: included }));
});

test("checkTemplate refuses the chains that a render refuses, and no others", () => {
  expect([
    formatWith("<@0>", {}, { templates: chain(32) }),
    checkTemplate("<@0>", { templates: chain(32) }),
  ]).toEqual(["end", []]);
  const multiplying = Object.fromEntries(
    times(9, (link) => [link, link < 8 ? `<@${link + 1}>`.repeat(9) : ""]),
  );
  for (const included of [chain(33), chain(5000), multiplying]) {
    failure("limit-exceeded", () => formatWith("<@0>", {}, { templates: included, limits }));
    expect(errorsIn("x<@0>", { templates: included, limits })).toMatchObject([
      { code: "syntax", offset: 1 },
    ]);
  }
  expect(checkTemplate("<@0>", { templates: chain(40), limits: { nesting: 40 } })).toEqual([]);
  expect(errorsIn("<@0>", { templates: { ...chain(50), 49: "<@0>" } })).toMatchObject([
    { code: "circular-message" },
  ]);
});

test.each([
  [`<${"a.".repeat(2e4)}a:select other[${"<.>".repeat(5000)}]>`, undefined],
  [`{d, date, ::${"yM".repeat(74e3)}}`, icu],
  [times(4000, (index) => `{{d, datetime(lng: x${index})}}`).join(""), i18next],
])("checkTemplate stops at the steps limit (%#)", (template, syntax) => {
  expect(errorsIn(template, { limits, syntax })).toMatchObject([
    { message: expect.stringContaining("limits.steps") },
  ]);
});

test("a hundred warnings hide no error", () => {
  expect(errorsIn(`${"＜a＞ <n:MM 0>".repeat(200)}<a:uper>`)).toMatchObject([
    { code: "unknown-format" },
  ]);
});

test("every currency renders under a low limit on steps", () => {
  const codes = Intl.supportedValuesOf("currency");
  const template = codes.map((code) => `<n:currency(${code},code)>`).join("|");
  const texts = formatWith(template, { n: 1 }, { limits: { steps: 1e4 } }).split("|");
  expect(texts.map((text) => text.slice(0, 3))).toEqual(codes);
});

test("an e-mail of 100 KB, with 4,000 tags and 500 rows, is within untrustedLimits", () => {
  const page = "<tr><td>Dear {name}</td><td>on {at:D}, a line of our prose</td></tr>\n".repeat(700);
  const template = `${page.padEnd(1e5)}{rows:list("") each(row, n)[{n} {row.sku:upper} {row.price:C}{row.note:if then[!]}]}`;
  const rows = times(500, (price) => ({ sku: "a", price }));
  const fields = ["name", "at", "rows[].sku", "rows[].price", "rows[].note"];
  const options = { limits, fields, delimiters: ["{", "}"], escape: "html" };
  expect(checkTemplate(template, options)).toEqual([]);
  expect(formatWith(template, { name: "Ada", at: "2026-03-01", rows }, options)).toMatch(
    /500 A \$499\.00$/,
  );
});

test.each([
  ["<a> <b>,<c>", 2],
  ["$<n:N2>", 1],
  ["<n:plural other[<.> items]>", 1],
  ["<xs:list>,<b>", 1],
  ['<a>,<b:if then[<c>]>;<xs:list(",")>\n<rows:list("") each[<.a>,<.b>\n]>', 0],
  ["<a:list(<s>)>", 1],
])("under csv, the checks find %j to have %i parts of cells", (template, count) => {
  expect(checkTemplate(template, { escape: "csv" }).map(({ code }) => code)).toEqual(
    Array(count).fill("doubtful-format"),
  );
});

test("German names are cut to width within untrustedLimits", () => {
  const names = Array(2000).fill("Große Tasse für Tee – weiß, „spülmaschinenfest“");
  expect(formatWith('<names:list("") each[<.:truncate(12)>]>', { names }, { limits })).toBe(
    "Große Tasse…".repeat(2000),
  );
});

test("items that touch in one CSV cell get a warning", () => {
  expect(checkTemplate('<l:list("")>', { escape: "csv" })).toMatchObject([
    { code: "doubtful-format" },
  ]);
});

test.each([
  ["a $t", times(200, (index) => `$t(at, {"formatParams": {"d": {"x": ${index}}}})`).join("")],
  [
    "a chain",
    `{{d${times(60, (index) => `, datetime(x:${index})`).join("")}}}`.repeat(2) + "$t(long)",
  ],
])("each different Intl format counts, where %s makes it", (_, template) => {
  const long = `{{d${times(60, (index) => `, datetime(y:${index})`).join("")}}}`;
  const options = { syntax: i18next, limits, templates: { at: "{{d, datetime}}", long } };
  failure("limit-exceeded", () => formatWith(template, { d: new Date(0) }, options));
});
