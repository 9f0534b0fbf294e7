import fc from "fast-check";
import { IntlMessageFormat } from "intl-messageformat";
import { checkCatalogue, checkTemplate, compile, formatWith, unformat } from "../../src";
import * as core from "../../src/core";
import { icu } from "../../src/syntaxes";
import { failure } from "../support/helpers";
import { icuMessage } from "../support/templates";

test("generated messages come out as intl-messageformat writes them", () => {
  const data = fc.record({
    n: fc.constantFrom(0, 1, 2, 5, 22, 1500, 1.5, 1.0001, -1, 1e6),
    s: fc.constantFrom("a", "other", "null", "", 7),
    d: fc.constantFrom(0, 1772389205000, new Date(1e12)),
  });
  fc.assert(
    fc.property(
      icuMessage,
      data,
      fc.constantFrom("en", "pl", "ar-EG", "fr", "th"),
      (message, values, locale) => {
        let theirs;
        try {
          theirs = new IntlMessageFormat(message, locale, undefined, { ignoreTag: true }).format(
            values,
          );
        } catch {
          fc.pre(false);
        }
        expect(formatWith(message, values, { syntax: icu, locale })).toBe(theirs);
      },
    ),
    { numRuns: 1500 },
  );
});

test.each([
  ["{n, plural, one {a}}", "missing-other"],
  ["{n", "unclosed-placeholder"],
  ["{n, number, money}", "icu-syntax"],
  ["{n, number, currency}", "invalid-format"],
  ["{m}", "missing-value"],
  [`${"{n, select, other {".repeat(33)}${"}}".repeat(33)}`, "limit-exceeded"],
])("%s is %s, with its place", (message, code) => {
  expect(failure(code, () => formatWith(message, { n: 1 }, { syntax: icu })).line).toBe(1);
});

test("tags are text until rich, and quoted ones stay text", () => {
  const template = compile("'<b>' <b>{n, plural, other {# {x}}}</b>", {
    syntax: icu,
    escape: "html",
  });
  expect(template.formatWith({ n: 2, x: "&" })).toBe("<b> <b>2 &amp;</b>");
  expect(template.rich({ n: 2, x: "&" }, { b: (children) => children })).toEqual([
    "<b> ",
    ["2 &amp;"],
  ]);
});

test("core and unformat take the syntax too, and only the imported one", () => {
  const message = "{who}: {n, plural, one {# file} other {# files}}";
  expect(core.createFormatter({ syntax: icu }).formatWith(message, { who: "Ada", n: 1200 })).toBe(
    "Ada: 1,200 files",
  );
  expect(unformat(message, "Ada: 1,200 files", { syntax: icu })).toEqual({ who: "Ada", n: 1200 });
  failure("invalid-option", () => formatWith("", {}, { syntax: "icu" }));
});

test.each([
  ["pl", "{n, plural, one {jeden plik} few {# pliki} other {# plików}}", []],
  ["pl", "{n, plural, one {# plik} other {# plików}}", ["plural-forms"]],
  ["de", "{n, plural, zero {keine} one {eine} other {# Dateien}}", ["unused-branch"]],
  ["ja", "{n, plural, one {#件} other {#件}}", []],
  ["de", "{m} {n, number, ::unit/parsec}", ["unknown-format", "unknown-placeholder"]],
])("check on %s %s", (locale, text, codes) => {
  const messages = {
    en: { a: "{n, plural, one {# file} other {# files}}" },
    [locale]: { a: text },
  };
  expect(
    checkCatalogue({ defaultLocale: "en", messages, syntax: icu }).map(({ code }) => code),
  ).toEqual(codes);
});

test.each([
  ["{g, select, a {A} other {O}}", { g: undefined }],
  ["{g, select, null {N} other {O}}", { g: null }],
  ["{g, select, null {N} undefined {U} other {O}}", { g: undefined }],
  ["{g, select, a {A} other {O}}", { g: null }],
  ["{at, time, ::Jmm} {at, time, ::jmm}", { at: new Date(2026, 2, 1, 18, 20) }],
])("%s with %p is as in intl-messageformat", (message, data) => {
  expect(formatWith(message, data, { syntax: icu })).toBe(
    new IntlMessageFormat(message, "en-US").format(data),
  );
});

test("a select on a key that is not there is an error, and under strict so is null", () => {
  const select = (data, strict) =>
    formatWith("{g, select, other {O}}", data, { syntax: icu, strict });
  failure("missing-value", () => select({}, false));
  failure("missing-value", () => select({ g: null }, true));
  failure("missing-value", () => select({ g: undefined }, true));
});

test.each([
  ["'{<b>}' <b>x</b>", ["{<b>} ", { b: ["x"] }]],
  ["it''s '><b>''x' {n, plural, other {'#<b>'}}", ["it's ><b>'x #<b>"]],
])("a quoted tag in %s is text", (message, pieces) => {
  expect(compile(message, { syntax: icu }).rich({ n: 1 }, { b: (b) => ({ b }) })).toEqual(pieces);
  expect(checkTemplate(message, { syntax: icu })).toEqual([]);
});

test.each([
  ["l'<b>x</b> {n}", 1],
  ["d'{a} et l'{b}", 1],
  ["type '{name}' here", 0],
  ["l’<b>x</b> l''{n}", 0],
])("%s gets %d warnings of an apostrophe", (message, count) => {
  const warning = { code: "foreign-syntax", severity: "warning" };
  expect(checkTemplate(message, { syntax: icu })).toMatchObject(Array(count).fill(warning));
});
