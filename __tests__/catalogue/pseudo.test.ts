import { checkCatalogue, createCatalogue } from "../../src";
import { i18next, icu } from "../../src/syntaxes";
import { braces, failure } from "../support/helpers";

const open = (en, options = {}) =>
  createCatalogue({ defaultLocale: "en", messages: { en }, pseudo: true, ...options });

test.each([
  ["Hello <Name>", {}, "[Ĥéļļó Ada~~]"],
  ["<n:N0> <Name:upper>", {}, "[1,200 ADA]"],
  ["<n:plural one[one] other[<.> files]>", {}, "[1,200 ƒíļéš~~]"],
  ["{n, plural, other {# files}}", { syntax: icu }, "[1,200 ƒíļéš~~]"],
  ["Hello {{Name}}", { syntax: i18next }, "[Ĥéļļó Ada~~]"],
  ['<a href="/to">Tom</a>&amp;', braces, '[<a href="/to">Ţóɱ</a>&amp;~]'],
  ["See https://a.example/b", {}, "[Šéé https://a.example/b~~]"],
])("%s", (a, options, text) => {
  expect(open({ a }, options).translator("en-XA")("a", { Name: "Ada", n: 1200 })).toBe(text);
});

test("tags still work", () => {
  const t = open({ a: '<a href="/to">Tom</a>' }).translator("en-XA");
  expect(t.rich("a", {}, { a: (children, { href }) => ({ href, children }) })).toEqual([
    "[",
    { href: "/to", children: ["Ţóɱ"] },
    "~]",
  ]);
});

test("only a reader who asks for it gets it", () => {
  const catalogue = open({ a: "a" });
  expect(catalogue.locales).toEqual(["en", "en-XA"]);
  const readers = ["en", "en-GB", "en-ZZ", "fr", undefined];
  expect(readers.map((locale) => catalogue.translator(locale)("a"))).toEqual(Array(5).fill("a"));
  const german = createCatalogue({
    defaultLocale: "de",
    messages: { de: { a: "a" } },
    pseudo: true,
  });
  expect(["en", "en-US"].map((locale) => german.translator(locale)("a"))).toEqual(["a", "a"]);
});

test("plurals and numbers stay those of the default locale", () => {
  const pl = { a: "<n:plural one[1] few[2] many[5] other[x]> <n:N1>" };
  const catalogue = createCatalogue({ defaultLocale: "pl", messages: { pl }, pseudo: true });
  expect(catalogue.translator("en-XA")("a", { n: 3 })).toBe("[2 3,0]");
});

test("it follows add, and gives way to a real en-XA", () => {
  const catalogue = open({ a: "a" });
  const t = catalogue.translator("en-XA");
  expect(t("a")).toBe("[á~]");
  catalogue.add("en", { a: "e", b: "o" });
  expect([t("a"), t("b")]).toEqual(["[é~]", "[ó~]"]);
  catalogue.add("en-XA", { a: "mine" });
  expect(catalogue.translator("en-XA")("a")).toBe("mine");
});

test("check reports a fault once, and the option is a boolean", () => {
  const problems = checkCatalogue({
    defaultLocale: "en",
    messages: { en: { a: "<x" } },
    pseudo: true,
  });
  expect(problems.map(({ locale }) => locale)).toEqual(["en"]);
  failure("invalid-option", () => open({}, { pseudo: "yes" }));
});
