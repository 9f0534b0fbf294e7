import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { createCatalogue } from "../../src";
import {
  CatalogueProvider,
  Message,
  ReaderProvider,
  TranslatorProvider,
  useReader,
  useTranslator,
} from "../../src/react";
import { failure } from "../support/helpers";

const messages = {
  en: {
    hi: "Hello <Name>",
    wrap: "(<children>)",
    or: '(<children:or("none")>, <Name:or(<Nick>)|default("x")>)',
    both: "<a>one</a> <b>two</b>",
    due: "<Total:C> at <At:HH:mm>",
  },
  de: { hi: "Hallo <Name>", both: "<b>zwei</b> <a>eins</a>" },
};
const catalogue = createCatalogue({ defaultLocale: "en", messages });
const translator = catalogue.translator("en");
const tag = (name) => (children) => h(name, null, children);
const tags = { a: tag("a"), b: tag("b") };
const say = (id, data, more = {}) =>
  renderToStaticMarkup(h(Message, { translator, id, data, ...more }));

let warn;
beforeEach(() => (warn = jest.spyOn(console, "error")));
afterEach(() => {
  expect(warn.mock.calls).toEqual([]);
  warn.mockRestore();
});

test("a provider takes a syntax by its name, also where React cannot wait", () => {
  const en = { files: "{n, plural, one {a file} other {# files}}" };
  const provide = (syntax) =>
    renderToStaticMarkup(
      h(
        CatalogueProvider,
        { locale: "en", defaultLocale: "en", messages: { en }, syntax },
        h(Message, { id: "files", data: { n: 2 } }),
      ),
    );
  expect(provide("icu")).toBe("2 files");
  failure("invalid-option", () => provide("ICU"));
});

test("Message leaves escaping to React", () => {
  const escaping = createCatalogue({ defaultLocale: "en", messages, escape: "html" }).translator();
  expect(say("hi", { Name: "O'Neil & <i>" }, { translator: escaping })).toBe(
    "Hello O&#x27;Neil &amp; &lt;i&gt;",
  );
});

test.each([
  ["wrap", { children: ["Hello ", "Ada"] }, "(Hello Ada)"],
  ["wrap", { children: [1, 2] }, "(12)"],
  ["hi", { Name: ["dear ", "Ada", null] }, "Hello dear Ada"],
  ["hi", { Name: ["Ada", false] }, "Hello Ada"],
  ["hi", { Name: ["Ada", null, "Bo"] }, "Hello Ada, , Bo"],
  ["wrap", { children: false }, "()"],
  ["wrap", { children: true }, "()"],
  ["or", { children: ["Hello ", "Ada"], Name: h("i") }, "(Hello Ada, <i></i>)"],
  ["or", { children: [], Name: ["Ada", "Bo"] }, "(none, Ada, Bo)"],
  ["or", { children: undefined, Nick: "Al" }, "(none, Al)"],
  ["wrap", { children: undefined }, "()"],
  ["wrap", { children: 0 }, "(0)"],
  ["hi", { Name: [h("i"), "Ada"] }, "Hello <i></i>Ada"],
  ["hi", { Name: ["Ada", "Bo"] }, "Hello Ada, Bo"],
])("children are content, and a list is a list: %s %j", (id, data, html) => {
  expect(say(id, data)).toBe(html);
});

const pairs = [
  ["a", "Ada"],
  ["b", "Bo"],
];

test.each([
  ["an object", { first: "Ada" }],
  ["a list of objects", [{ first: "Ada" }]],
  ["a Map", new Map([[1, 2]])],
  ["a Map of elements", new Map([["a", h("i")]])],
  ["a Map beside an element", [h("i"), new Map(pairs)]],
  ["a Map's values", new Map(pairs).values()],
  ["a typed array", new Uint8Array([1, 2])],
])("%s is no content for React, and is named", (_, Name) => {
  expect(() => say("hi", { Name })).toThrow(
    expect.objectContaining({
      code: "unprintable-value",
      message: expect.stringMatching(/: Name$/),
    }),
  );
});

test("an iterable is content where it holds an element, or nothing that would run together", () => {
  expect(say("hi", { Name: new Set([h("i", { key: 1 })]) })).toBe("Hello <i></i>");
  expect(say("hi", { Name: ["A", h("i"), "a"].values() })).toBe("Hello A<i></i>a");
  expect(say("hi", { Name: ["Ada"].values() })).toBe("Hello Ada");
  expect(say("hi", { Name: [].values() })).toBe("Hello ");
});

test("rich gives each element a key that goes with it from language to language", () => {
  const keysIn = (locale) =>
    catalogue
      .translator(locale)
      .rich("both", {}, tags)
      .flatMap((piece) => piece.key ?? []);
  expect(new Set(keysIn("en")).size).toBe(2);
  expect(keysIn("de")).toEqual(keysIn("en").reverse());
  expect(renderToStaticMarkup(h("p", null, translator.rich("both", {}, tags)))).toBe(
    "<p><a>one</a> <b>two</b></p>",
  );
  const own = h("a", { key: "mine" });
  expect(translator.rich("both", {}, { ...tags, a: () => own })[0]).toBe(own);
});

test("a provider's tags are the defaults, and the nearest win", () => {
  const page = h(
    TranslatorProvider,
    { translator, tags },
    h(Message, { id: "both" }),
    h(
      ReaderProvider,
      { reader: { locale: "en" }, tags: { a: tag("u") } },
      h(Message, { id: "both" }),
    ),
    h(Message, { id: "both", tags: { b: tag("s") } }),
  );
  expect(renderToStaticMarkup(page)).toBe(
    "<a>one</a> <b>two</b><u>one</u> <b>two</b><a>one</a> <s>two</s>",
  );
});

test("CatalogueProvider gives a translator and a reader", () => {
  const data = { Total: 5, At: new Date(0) };
  const Due = () => `${useTranslator()("due", data)}|${useReader().timeZone}|`;
  const props = { defaultLocale: "en", messages, timeZone: "Asia/Tokyo", currency: "EUR" };
  const inside = [h(Due), h(Message, { id: "hi", data: { Name: "Ada" } })];
  expect(renderToStaticMarkup(h(CatalogueProvider, { ...props, locale: "de-AT" }, ...inside))).toBe(
    "€ 5,00 at 09:00|Asia/Tokyo|Hallo Ada",
  );
  failure("invalid-option", () => renderToStaticMarkup(h(CatalogueProvider, props)));
});

test("CatalogueProvider keeps the zone and the currency of the reader around it", () => {
  const reader = { locale: "en", timeZone: "Asia/Tokyo", currency: "EUR" };
  const due = h(Message, { id: "due", data: { Total: 5, At: new Date(0) } });
  const inner = h(CatalogueProvider, { locale: "en", defaultLocale: "en", messages }, due);
  expect(renderToStaticMarkup(h(ReaderProvider, { reader }, inner))).toBe("€5.00 at 09:00");
});

test.each([{}, { currency: undefined }])(
  "a reader goes on top of the one around it: %p",
  (more) => {
    const of = (_, { locale, currency }) => [`${locale} ${currency};`];
    const inner = h(ReaderProvider, { reader: { locale: "de", ...more } }, h(Message, { of }));
    const own = h(Message, { of, reader: { locale: "en", ...more } });
    const page = h(ReaderProvider, { reader: { locale: "fr", currency: "JPY" } }, inner, own);
    expect(renderToStaticMarkup(page)).toBe("de JPY;en JPY;");
  },
);

test.each([
  [
    { tags: { ...tags, b: ({ children }) => h("b", null, children) } },
    /^tags\.b .*\(children\) =>/,
  ],
  [{ tags: { ...tags, b: h("b") } }, /^tags\.b .*\(children\) =>/],
  [{ of: "Title" }, /of=\{m\.title\}/],
])("in development, a slip in the props names the right form: %#", (more, message) => {
  expect(() => say("both", {}, more)).toThrow(
    expect.objectContaining({ code: "invalid-option", message: expect.stringMatching(message) }),
  );
});

test("in development, children of Message get a warning", () => {
  const told = jest.spyOn(console, "warn").mockImplementation(() => {});
  expect(say("hi", { Name: "Ada" }, { children: "kid" })).toBe("Hello Ada");
  expect(told.mock.calls).toEqual([[expect.stringContaining("data={{ children }}")]]);
  told.mockRestore();
});

test("in development, a tag that returns nothing gets a warning, and one that returns null none", () => {
  const told = jest.spyOn(console, "warn").mockImplementation(() => {});
  say("both", {}, { tags: { ...tags, b: () => null } });
  expect(told.mock.calls).toEqual([]);
  say("both", {}, { tags: { ...tags, b: () => {} } });
  expect(told.mock.calls).toEqual([[expect.stringContaining("tags.b returned nothing")]]);
  told.mockRestore();
});

test("a hook with no provider names one", () => {
  for (const hook of [useReader, useTranslator]) {
    const { message } = failure("invalid-option", () => renderToStaticMarkup(h(() => void hook())));
    expect(message).toMatch(/<\w+Provider>/);
  }
});
