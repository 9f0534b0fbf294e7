import library from "i18next";
import { checkCatalogue, checkTemplate, createCatalogue, formatWith } from "../../src";
import { i18next } from "../../src/syntaxes";
import { failure } from "../support/helpers";

const en = {
  translation: {
    hi: "Hi {{ user.name }}, {{- raw}} {{n}} {{list}} {{nothing}} {single} }}",
    item_zero: "no items",
    item_one: "one item",
    item_other: "{{count}} items",
    place_ordinal_one: "{{count}}st",
    place_ordinal_other: "{{count}}th",
    friend: "a friend",
    friend_female: "a girlfriend",
    friend_female_other: "{{count}} girlfriends",
    nest: '$t(item) / $t(item, {"count": {{n}} }) / $t(friend, {"context": "{{kind}}"}) / $t(shop:name, shout) / $t({{key}})',
    formats:
      "{{n, number}} {{n, number(minimumFractionDigits: 2)}} {{n, currency(USD)}} {{n, relativetime(day)}} {{list, list(type: disjunction)}} {{at, datetime}} {{raw, shout}}",
  },
  shop: { name: "Shop", title: "$t(shop:name) for {{user.name}}" },
};
const pl = {
  translation: { item_one: "jeden", item_few: "{{count}} sztuki", item_many: "{{count}} sztuk" },
};
const shout = (value) => `${value}!`;
const options = {
  defaultLocale: "en",
  messages: { en, pl },
  syntax: i18next,
  formatters: { shout },
};

const theirs = library.createInstance();
theirs.init({
  resources: { en, pl },
  fallbackLng: "en",
  interpolation: { escapeValue: false },
  initAsync: false,
  showSupportNotice: false,
});
theirs.services.formatter.add("shout", shout);

const base = {
  user: { name: "Ada" },
  raw: "<$t(item)>",
  n: 1500.5,
  list: ["a", "b"],
  nothing: null,
  kind: "female",
  key: "friend",
  at: new Date(1e12),
};

describe.each(["en", "pl"])("in %s, as i18next gives it", (locale) => {
  const t = createCatalogue(options).translator(locale);
  test.each([
    ["hi", {}],
    ["friend", {}],
    ["friend", { context: "male" }],
    ["shop:title", {}],
    ["formats", {}],
    ["formats", { formatParams: { at: { dateStyle: "long" } }, maximumFractionDigits: 3 }],
    ...[0, 1, 2, 5, 22, 1500, 1.5].flatMap((count) => [
      ["item", { count }],
      ["nest", { count }],
      ["friend", { count, context: "female" }],
      ["place", { count, ordinal: true }],
    ]),
  ])("%s with %j", (key, more) => {
    const expected = theirs.t(key, { ...base, ...more, lng: locale });
    // For a key that it lacks, i18next gives the key.
    if (expected === key) failure("missing-message", () => t(key, { ...base, ...more }));
    else expect(t(key, { ...base, ...more })).toBe(expected);
  });
});

test("a plural has its base key, and needs its count", () => {
  const t = createCatalogue(options).translator("en");
  expect([t.has("item"), t.has("shop:name"), t.has("gone")]).toEqual([true, true, false]);
  expect(failure("missing-message", () => t("item")).message).toContain("count");
});

test("escape covers every value once, also a raw one", () => {
  const messages = { en: { a: "$t(b) {{- x}}", b: "<i>{{x}}</i>" } };
  expect(
    createCatalogue({ ...options, messages, escape: "html" }).translator()("a", { x: "&" }),
  ).toBe("<i>&amp;</i> &amp;");
});

test("check knows a message by its base key", () => {
  const messages = {
    en: {
      item_one: "{{count}} item",
      item_other: "{{count}} items",
      a: "$t(item) $t(gone)",
      b: "{{x, upper}}",
    },
    pl: {
      item_one: "jeden",
      item_few: "{{count}} sztuki",
      item_many: "{{count}} sztuk",
      a: "$t(item)",
    },
    ru: { item_one: "{{count}} штука", item_other: "штук", a: "$t(a)", b: "{{y}}" },
  };
  const problems = checkCatalogue({ defaultLocale: "en", messages, syntax: i18next });
  expect(problems.map(({ locale, key, code }) => `${locale} ${key} ${code}`)).toEqual([
    "en a unknown-message",
    "en b unknown-format",
    "pl b untranslated",
    "ru item_other dropped-placeholder",
    "ru a circular-message",
    "ru b unknown-placeholder",
    "ru b dropped-placeholder",
    "ru item_one plural-forms",
  ]);
});

test("the check names a_plural, which no count chooses", () => {
  const check = (en) => checkCatalogue({ defaultLocale: "en", messages: { en }, syntax: i18next });
  expect(check({ a: "one", a_plural: "many" })).toMatchObject([
    { code: "foreign-syntax", key: "a_plural", message: expect.stringContaining("a_other") },
  ]);
  expect(check({ word_plural: "a key of its own" })).toEqual([]);
});

test("$t finds a plural form among the templates", () => {
  const templates = { item_one: "one item", item_other: "{{count}} items" };
  const options = { syntax: i18next, templates };
  const results = [1, 2].map((n) => formatWith('$t(item, {"count": {{n}}})', { n }, options));
  expect(results).toEqual(["one item", "2 items"]);
  expect(checkTemplate('$t(item, {"count": {{n}}})', options)).toEqual([]);
});

test("the check finds an ordinal form among the templates, as a render does", () => {
  const templates = { place_ordinal_one: "{{count}}st", place_ordinal_other: "{{count}}th" };
  const options = { syntax: i18next, templates };
  const template = '$t(place, {"count": {{n}}, "ordinal": true})';
  expect(formatWith(template, { n: 21 }, options)).toBe("21st");
  expect(checkTemplate(template, options)).toEqual([]);
});
