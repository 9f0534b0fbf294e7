import fc from "fast-check";
import { checkCatalogue, checkTemplate, compile, formatWith } from "../../src";
import { icu } from "../../src/syntaxes";
import { braces, failure } from "../support/helpers";

const element = (name) => (children, attributes) => [name, attributes, ...children];
const tags = { a: element("a"), br: element("br"), img: element("img") };
const data = { Url: "/x?a=1&b=2", Name: '" onclick="x' };

describe.each([
  ["angle brackets", {}, "<", ">"],
  ["braces", braces, "{", "}"],
  ["ICU", { syntax: icu }, "{", "}"],
])("in %s", (_, options, open, close) => {
  const rich = (template, more = {}) =>
    compile(template.replaceAll("«", open).replaceAll("»", close), { ...options, ...more }).rich(
      data,
      tags,
    );

  test.each([
    ['<a href="/t">x</a>', [["a", { href: "/t" }, "x"]]],
    ['<a href="https://a.b/c?d=e,f#g">x</a>', [["a", { href: "https://a.b/c?d=e,f#g" }, "x"]]],
    ['<a href="/t" download id=top>x</a>', [["a", { href: "/t", download: "", id: "top" }, "x"]]],
    ['<a href="«Url»#top">x</a>', [["a", { href: "/x?a=1&b=2#top" }, "x"]]],
    ['<a title="«Name»">x</a>', [["a", { title: data.Name }, "x"]]],
    ["one<br>two<br/><br />", ["one", ["br", {}], "two", ["br", {}], ["br", {}]]],
    ['<img src="a.png" alt="">x', [["img", { src: "a.png", alt: "" }], "x"]],
  ])("%s", (template, pieces) => expect(rich(template)).toEqual(pieces));

  test("an attribute has none of the marks of isolate", () => {
    expect(rich('<a href="«Url»">x</a>', { isolate: true })).toEqual([
      ["a", { href: data.Url }, "x"],
    ]);
  });

  test("a tag with attributes must still be closed", () => {
    failure("unbalanced-tag", () => rich('<a href="/t">x'));
  });
});

test("an attribute named __proto__ is only a name", () => {
  const [[, attributes]] = compile('<a __proto__="x">y</a>', braces).rich({}, tags);
  expect(Object.entries(attributes)).toEqual([["__proto__", "x"]]);
});

test("an element cannot stand in an attribute", () => {
  const rich = () => compile('<a id="{v}">x</a>', braces).rich({ v: {} }, tags);
  expect(failure("invalid-value", rich).message).toContain('"v" in an attribute');
});

test("a tag that has no function stays text, attributes and all", () => {
  const template = '<p class="{Name}">x</p>';
  expect(compile(template, braces).rich(data, tags)).toEqual([formatWith(template, data, braces)]);
});

test("a <br> that is closed is not empty, and one with no function is a value", () => {
  expect(compile("<br>x</br>").rich({}, tags)).toEqual([["br", {}, "x"]]);
  expect(compile("<br>").rich({ br: 1 }, {})).toEqual(["1"]);
});

test("no value can add an attribute or a tag", () => {
  const template = compile('<a title="{v}" id="b">{v}</a>', braces);
  const text = fc.string({ unit: fc.constantFrom('"', "'", ">", "<a ", "</a>", " x=", "\uffff") });
  fc.assert(
    fc.property(text, (v) => {
      expect(template.rich({ v }, tags)).toEqual([["a", { title: v, id: "b" }, ...(v ? [v] : [])]]);
    }),
  );
});

test("the checks know tags with attributes, and the placeholders in them", () => {
  expect(checkTemplate('<a href="/t">x</a><br>')).toEqual([]);
  const messages = {
    en: { a: 'See <a href="<Url>">this</a>.<br>' },
    de: { a: 'Siehe <a href="<Url>">hier</a>.' },
    fr: { a: 'Voir <a href="<Lien>">ici</a>.' },
    it: { a: 'Vedi <a href="<Url>">qui.' },
  };
  const errors = checkCatalogue({ defaultLocale: "en", messages }).filter(
    ({ severity }) => severity === "error",
  );
  expect(errors.map(({ locale, code }) => `${locale} ${code}`)).toEqual([
    "fr unknown-placeholder",
    "it unbalanced-tag",
  ]);
});

test.each([
  ['<a href="/t">x</a>', "<a>x</a>", "dropped-placeholder"],
  ['<a href="/t">x</a>', '<a herf="/t">x</a>', "dropped-placeholder"],
  ['<a href="/t">x</a>', "<a href=„/t“>x</a>", "doubtful-format"],
  ['<a href="/t">x</a>', '<a href="/de/t" lang="de">x</a>', undefined],
  ["<m:select fast[a] other[b]>", "<m:select schnell[a] other[b]>", "unused-branch"],
  ["<m:select fast[a] other[b]>", "<m:select fast[a] slow[c] other[b]>", undefined],
  ["<m:select fast[a] other[b]>", "<m:select other[b]>", undefined],
])("%s translated as %s gets %s", (en, de, code) => {
  const messages = { en: { a: en }, de: { a: de } };
  const problems = checkCatalogue({ defaultLocale: "en", messages });
  expect(problems.map((each) => each.code)).toEqual(code ? [code] : []);
});
