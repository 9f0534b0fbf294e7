import fc from "fast-check";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { checkCatalogue, compile, createCatalogue, formatSymbol, formatWith } from "../../src";
import { Message, TranslatorProvider } from "../../src/react";
import { braces, failure } from "../support/helpers";
import { nested } from "../support/templates";

const tags = {
  link: (children) => ({ link: children }),
  b: (children) => ({ b: children }),
  br: () => ({ br: true }),
};

test.each([[["<", ">"]], [["{", "}"]], [["{{", "}}"]]])("tags work under %j", (delimiters) => {
  const spell = (text) => text.replace(/[«»]/g, (mark) => delimiters[+(mark === "»")]);
  const template = spell(
    "Read the <link>«n:plural one[term] other[<b>«.»</b> terms]»</link>, «Name».<br/>«Icon»",
  );
  const Icon = { type: "img" };
  expect(compile(template, { delimiters }).rich({ n: 2, Name: "</link>", Icon }, tags)).toEqual([
    "Read the ",
    { link: [{ b: ["2"] }, " terms"] },
    ", </link>.",
    { br: true },
    Icon,
  ]);
});

test("only named tags count, and an escaped one is text", () => {
  expect(compile("<i>a</i><b>c</b>", braces).rich({}, tags)).toEqual(["<i>a</i>", { b: ["c"] }]);
  expect(compile("<<b>><i>").rich({ i: 1 }, tags)).toEqual(["<b>1"]);
});

test.each(["<b>a", "a</b>", "<b><link>a</b></link>", "<b><n:if then[a</b>]>"])(
  "%s is unbalanced",
  (template) => {
    failure("unbalanced-tag", () => compile(template).rich({ n: 1 }, tags));
  },
);

test("tags that write themselves back give the plain result", () => {
  const pieces = nested(
    ["a", " < ", "{s}", "{s,12}", "{n:N1}", "<br/>", "<i>", "{@part}"],
    ["<b>@</b>", "<link>@</link>", "{n,30:if then[@]}", "{xs:list each[@]}"],
  );
  const writeBack = (name) => (children) => `<${name}>${children.join("")}</${name}>`;
  const echo = { b: writeBack("b"), link: writeBack("link"), br: () => "<br/>" };
  const options = { ...braces, templates: { part: "<b>{s}</b>" } };
  fc.assert(
    fc.property(pieces, fc.constantFrom("x", "</link>", "<b>"), (template, s) => {
      const data = { s, n: 1, xs: [1, 2, 3] };
      expect(compile(template, options).rich(data, echo).join("")).toBe(
        formatWith(template, data, options),
      );
    }),
  );
});

const messages = {
  en: { terms: "Read the <link><b>new</b> terms</link>, <Name>.<br/>" },
  de: { terms: "Lies die <lnik>AGB</lnik>, <Name>." },
  fr: { terms: "Lisez les <link>CGU, <Name>." },
};

test("check sees a translator's mistakes in tags and includes", () => {
  const en = { ...messages.en, a: "<@b>", b: "<@a>", c: "<@trems>" };
  const errors = checkCatalogue({ defaultLocale: "en", messages: { ...messages, en } }).filter(
    ({ severity }) => severity === "error",
  );
  expect(errors.map(({ locale, key, code }) => `${locale} ${key} ${code}`)).toEqual([
    "en a circular-message",
    "en b circular-message",
    "en c unknown-message",
    "de terms unknown-tag",
    "fr terms unbalanced-tag",
  ]);
});

test("Message renders on the server with no warning, and a broken translation falls back", () => {
  const warn = jest.spyOn(console, "error");
  const translator = createCatalogue({
    defaultLocale: "en",
    messages,
    onError: jest.fn(),
  }).translator("fr");
  const elements = {
    link: (children) => createElement("a", null, children),
    b: (children) => createElement("b", null, children),
    br: () => createElement("br"),
  };
  const message = createElement(Message, {
    id: "terms",
    data: { Name: [createElement("i"), "<"] },
    tags: elements,
  });
  expect(
    renderToString(createElement(TranslatorProvider, { translator }, message)).replaceAll(
      "<!-- -->",
      "",
    ),
  ).toBe("Read the <a><b>new</b> terms</a>, <i></i>&lt;.<br/>");
  expect(warn).not.toHaveBeenCalled();
  failure("invalid-option", () => renderToString(message));
});

describe("no value is dropped in silence", () => {
  const element = { type: "img" };
  const rich = (v, template = "a<v>b", options?) => compile(template, options).rich({ v }, tags);

  test.each([
    ["a Set of elements", new Set([element])],
    ["an object that passes on its format", { [formatSymbol]: () => undefined }],
  ])("%s is passed through", (_, value) => {
    expect(rich(value)[1]).toBe(value);
    expect(rich(value, "a<v>b", { escape: "shell" })[1]).toBe(value);
  });

  test("an object that prints as nothing is not passed through", () => {
    expect(rich({ [formatSymbol]: () => "" })).toEqual(["ab"]);
    expect(rich(element, "a<v>b", { customFormat: () => "" })).toEqual(["ab"]);
  });

  test.each([[new Date(NaN)], [[new Date(NaN)]]])("an invalid Date is an error in %p", (v) => {
    failure("unprintable-value", () => rich(v));
    failure("unprintable-value", () => compile("<v>").toParts({ v }));
  });
});
