import fc from "fast-check";
import { CatalogueError, createCatalogue, MissingValueError } from "../../src";
import { failure } from "../support/helpers";

const open = (messages, options = {}) =>
  createCatalogue({ defaultLocale: "en", messages, ...options });
const named = (...tags) =>
  open(Object.fromEntries(["en", ...tags].map((tag) => [tag, { who: tag }])));

test.each([
  ["de-AT", ["de-CH", "de", "de-AT"], "de-AT"],
  ["de-AT", ["de-CH", "de"], "de"],
  ["de-AT", ["de-CH", "de-DE"], "de-DE"],
  ["de", ["de-CH"], "de-CH"],
  ["pt_br", ["pt", "pt_BR"], "pt_BR"],
  ["zh-TW", ["zh-Hans", "zh", "zh-Hant"], "zh-Hant"],
  ["zh-TW", ["zh-Hans", "zh"], "en"],
  ["sr-Latn", ["sr"], "en"],
  ["ca-ES-Valencia", ["ca", "ca-ES-valencia"], "ca-ES-valencia"],
  ["de-1996-x-mine", ["de"], "de"],
  ["no", ["nb-NO"], "nb-NO"],
  [["ja", "fr", "de"], ["de", "fr"], "fr"],
  ["fr;q=0.5, de;q=0.9, *;q=0.1", ["de", "fr"], "de"],
  ["en-GB, de", ["de"], "en"],
  ["de;q=0", ["de"], "en"],
  ["de_DE.UTF-8", ["de"], "de"],
  ["*", ["de"], "en"],
  ["", ["de"], "en"],
  [undefined, ["de"], "en"],
])("%j among %j is served by %s", (request, tags, served) => {
  expect(named(...tags).translator(request)("who")).toBe(served);
});

test("any header gives a translator", () => {
  const catalogue = named("de");
  const header = fc.string({
    unit: fc.constantFrom(
      "de",
      "en",
      "xx",
      "-",
      "u",
      "nu",
      "x",
      ",",
      ";q=",
      "0.",
      "5",
      "*",
      " ",
      "é",
      "__proto__",
    ),
  });
  fc.assert(
    fc.property(fc.oneof(header, fc.string()), (value) =>
      ["en", "de"].includes(catalogue.translator(value)("who")),
    ),
  );
});

test("plurals and lists follow the message's language, numbers the reader's", () => {
  const t = open({
    en: { days: "<n:plural one[<.> day] other[<.> days]>", all: "<xs:list>" },
    ru: {},
  }).translator("ru");
  expect([
    t("days", { n: 21 }),
    t("days", { n: 1.5 }),
    t("all", { xs: ["a", "b"] }),
    t.locale,
  ]).toEqual(["21 days", "1,5 days", "a and b", "ru"]);
});

test("keys are dotted when nested, and otherwise opaque", () => {
  const en = JSON.parse(
    '{"cart":{"items":"a"},"Status: wait...":"b","__proto__":"c","constructor":"d","days":["e"]}',
  );
  const t = open({ en }).translator("en");
  expect(
    ["cart.items", "Status: wait...", "__proto__", "constructor", "days.0"]
      .map((key) => t(key))
      .join(""),
  ).toBe("abcde");
  expect([t.has("cart.items"), t.has("cart"), t.has("toString")]).toEqual([true, false, false]);
});

test("an empty translation falls back, unless it is kept", () => {
  const messages = { en: { a: "A", blank: "" }, de: { a: "" } };
  expect(open(messages).translator("de")("a")).toBe("A");
  expect(open(messages).translator("de")("blank")).toBe("");
  expect(open(messages, { keepEmpty: true }).translator("de")("a")).toBe("");
});

const BROKEN = { en: { a: "Hi <n>", b: "Bye <n>" }, de: { a: "Hallo <n", b: "Tschüss <m>" } };

test("a translation that fails to parse or render falls back, and is reported", () => {
  const onError = jest.fn();
  const t = open(BROKEN, { onError }).translator("de");
  expect([t("a", { n: 1 }), t.toParts("b", { n: 1 })[0].text]).toEqual(["Hi 1", "Bye "]);
  expect(
    onError.mock.calls.map(([error]) => [error.code, error.locale, error.key, error.cause.code]),
  ).toEqual([
    ["broken-message", "de", "a", "unclosed-placeholder"],
    ["broken-message", "de", "b", "missing-value"],
  ]);
});

test("by default, each broken message warns once", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const catalogue = open(BROKEN);
  for (const key of "aaba") catalogue.translator("de")(key, { n: 1 });
  expect(warn).toHaveBeenCalledTimes(2);
  warn.mockRestore();
});

test("with no locale left, the message's own error is thrown", () => {
  const error = failure("missing-value", () => open(BROKEN).translator("en")("a", {}));
  expect(error).toBeInstanceOf(MissingValueError);
  expect(error).toMatchObject({ column: 4, message: expect.stringContaining('Message "a" of en') });
});

test("a key that no locale has throws, unless onMissingMessage answers", () => {
  const error = failure("missing-message", () =>
    open({ en: { title: "x" } }).translator("de")("titel"),
  );
  expect(error).toBeInstanceOf(CatalogueError);
  expect(error.message).toContain('did you mean "title"');
  expect(
    open({ en: {} }, { onMissingMessage: (key, locale) => `${locale}:<${key}>` }).translator("de")(
      "k",
    ),
  ).toBe("de:<k>");
});

test("existing translators see what is added", () => {
  const catalogue = open({ en: { a: "1", b: "2" } });
  const t = catalogue.translator("ja, fr");
  expect(t("a")).toBe("1");
  catalogue.add("fr", { a: "un", b: "deux" });
  expect([t("a"), t.locale]).toEqual(["un", "fr"]);
  catalogue.add("fr", { a: "une" });
  expect([t("a"), t("b"), catalogue.locales]).toEqual(["une", "deux", ["en", "fr"]]);
});

test("a failed add changes nothing", () => {
  const catalogue = open({ en: { a: "1" } });
  const cyclic = { a: "2" };
  cyclic.self = cyclic;
  for (const [locale, messages] of [
    ["en", { a: "2", b: () => {} }],
    ["fr", cyclic],
    ["fr", null],
    ["not a tag", {}],
  ]) {
    failure("invalid-messages", () => catalogue.add(locale, messages));
  }
  expect([catalogue.translator("en")("a"), catalogue.locales]).toEqual(["1", ["en"]]);
});

test("options reach the messages, and bad ones are refused", () => {
  const options = {
    delimiters: ["{", "}"],
    escape: "html",
    globals: { app: "A&B" },
    currency: "USD",
  };
  expect(open({ en: { a: "<b>{app}</b> {n:C}" } }, options).translator("de")("a", { n: 1 })).toBe(
    "<b>A&amp;B</b> 1,00 $",
  );
  for (const bad of [
    { defaultLocale: undefined },
    { keepEmpty: 1 },
    { onError: 1 },
    { fallback: "en" },
  ]) {
    failure("invalid-option", () => open({}, bad));
  }
});
