// Compiled messages for a reader: all.mjs, the options of load, and <Message of>.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { compiled, compileIn, contentsOf, evaluate, toFiles } from "../support/compiled";
import { folderWith, ROOT } from "../support/helpers";

const messages = {
  en: { due: "<Total:C> at <At:time(short)>", ago: "<At:ago>", only: "English", then: "next" },
  de: { due: "<Total:C> um <At:time(short)>", ago: "<At:ago>" },
};
const SETUP = `
  import * as all from "./out/all.mjs";
  import { load } from "./out/index.mjs";
  const data = { Total: 5, At: new Date(0) };
  const bound = { timeZone: "Asia/Tokyo", currency: "EUR", now: new Date(72e5) };
  const codeOf = async (call) => { try { await call() } catch (error) { return error.code } };`;
const ask = (cwd, expression) =>
  evaluate(cwd, `${SETUP}\nconsole.log(JSON.stringify(${expression}).replace(/\\s/g, " "));`);

test("all.mjs serves each reader as load does", () => {
  const locales = JSON.stringify(["de-AT", "en-GB", "fr", "fr;q=1,de;q=0.5", ["it", "de-CH"], ""]);
  const cwd = compiled(messages);
  const [viaAll, viaLoad] = [
    "async (locale) => ['due', 'ago', 'only'].map((key) => all[key](data, { ...bound, locale }))",
    "(locale) => load(locale, bound).then((m) => ['due', 'ago', 'only'].map((key) => m[key](data)))",
  ].map((each) => ask(cwd, `await Promise.all(${locales}.map(${each}))`));
  expect(viaAll).toEqual(viaLoad);
  expect(viaAll.slice(0, 2)).toEqual([
    ["€ 5,00 um 09:00", "vor 2 Stunden", "English"],
    ["€5.00 at 09:00", "2 hours ago", "English"],
  ]);
});

test("what load binds holds for that result alone, and a call's own options go on top", () => {
  const texts = `await Promise.all([load("de", bound), load("de", { ...bound, currency: "CHF" })]).then(([euro, franc]) => [
    euro.due(data), franc.due(data), euro.due(data, { timeZone: "UTC" }), euro.due(data, { tags: {} }),
  ])`;
  expect(ask(compiled(messages), texts)).toEqual([
    "5,00 € um 09:00",
    "5,00 CHF um 09:00",
    "5,00 € um 00:00",
    ["5,00 € um 09:00"],
  ]);
});

test("load takes a whole reader, and related locales are told apart", () => {
  const cwd = compiled({ ...messages, "de-CH": { only: "Swiss" }, "de-DE": { only: "German" } });
  const texts = `[
    (await load("de-CH", { ...bound, locale: "de-CH" })).only(),
    (await load("de", { ...bound, locale: "en-US" })).due(data),
    all.only({}, { locale: "de-AT" }),
  ]`;
  expect(ask(cwd, texts)).toEqual(["Swiss", "€5.00 um 9:00 AM", "German"]);
});

test("a reader with no locale, and a misspelt or wrong option, are errors", () => {
  const calls = `await Promise.all([
    () => all.only(), () => all.only({}, {}), () => load("de", { timezone: "UTC" }),
    () => all.due(data, { locale: "de", timeZone: "Mars" }), () => all.due(data, { locale: "de", currency: "€" }),
    () => all.due(data, { locale: "de", currency: "" }),
  ].map(codeOf))`;
  const cwd = compiled(messages);
  expect(ask(cwd, calls)).toEqual(Array(6).fill("invalid-option"));
  expect(ask(cwd, '(await Promise.all(["de", "en"].map(load))).length')).toBe(2);
});

test("beside a list, an attribute brings its formats, blocks and includes", () => {
  const cwd = compiled({
    en: {
      home: "/home",
      rooms: '<Rooms:list each[<a href="/r/<.:url>">x</a>]>',
      beside: '<a href="<@home>/<Id:D3>" id="<Id:plural one[a] other[b]>">x</a><Rooms:list>',
    },
  });
  const texts = `["rooms", "beside"].map((key) =>
    all[key]({ Rooms: ["a b"], Id: 7 }, { locale: "en", tags: { a: (_, attributes) => attributes } }))`;
  expect(ask(cwd, texts)).toEqual([
    [{ href: "/r/a%20b" }],
    [{ href: "/home/007", id: "b" }, "a b"],
  ]);
});

test("or and default let an element through", () => {
  const cwd = compiled({
    en: { or: '(<V:or("x")>)', default: '(<V:default("x")>)', inTree: '(<V:or("x")><L:list>)' },
  });
  const texts = `[{ b: 1 }, null].map((V) =>
    ["or", "default", "inTree"].map((key) => all[key]({ V, L: [] }, { locale: "en", tags: {} })))`;
  expect(ask(cwd, texts)).toEqual([Array(3).fill(["(", { b: 1 }, ")"]), Array(3).fill(["(x)"])]);
});

test("a file of the user's named all.mjs is left alone", () => {
  const cwd = folderWith({ ...toFiles(messages), "out/all.mjs": "mine" });
  expect(compileIn(cwd)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("all.mjs is left out"),
  });
  expect(contentsOf(cwd)["all.mjs"]).toBe("mine");
});

test("--pseudo adds en-XA, until it is left off", () => {
  const cwd = compiled(messages, ["--pseudo"]);
  const texts = '["en-XA", "en-AU"].map((locale) => all.due(data, { ...bound, locale }))';
  expect(ask(cwd, texts)).toEqual(["[€5.00 áţ 9:00 AM~~]", "EUR 5.00 at 9:00 am"]);
  compileIn(cwd);
  expect(Object.keys(contentsOf(cwd))).not.toContain("en-XA.mjs");
});

test("Message renders a compiled message for the provider's reader, or its own", () => {
  const en = { a: '<a href="<Url>"><Name></a><br><children>', list: "<xs:list each[<b><.></b>]>" };
  const cwd = compiled({ en, de: { a: "<children> <a><Name></a>" } }, ["--escape", "html"]);
  const script = `
    import { createRequire } from "node:module";
    import * as m from "./out/all.mjs";
    const require = createRequire(${JSON.stringify(`${ROOT}/`)});
    const { createElement: h } = require("react");
    const { Message, ReaderProvider } = require("format-with/react");
    const tags = { a: (children, { href }) => h("a", { href }, children), b: (children) => h("b", null, children), br: () => h("br") };
    const data = { Url: "/?a&b", Name: "O'Neil", children: ["Hello ", "Ada"], xs: ["<", ">"] };
    console.log(JSON.stringify([{ of: m.a }, { of: m.a, reader: { locale: "de" } }, { of: m.list }, { of: m.a, data: { ...data, children: undefined } }].map((props) =>
      require("react-dom/server").renderToStaticMarkup(h(ReaderProvider, { reader: { locale: "en" }, tags }, h(Message, { data, ...props }))))));`;
  expect(evaluate(cwd, script)).toEqual([
    '<a href="/?a&amp;b">O&#x27;Neil</a><br/>Hello Ada',
    "Hello Ada <a>O&#x27;Neil</a>",
    "<b>&lt;</b> and <b>&gt;</b>",
    '<a href="/?a&amp;b">O&#x27;Neil</a><br/>',
  ]);
});

test("a compiled i18next message heeds replace, and refuses by name what it cannot heed", () => {
  const translation = {
    title: "Home",
    item_other: "{{count}} items",
    nested: "$t(item_other)",
    place: "At {{lng}}",
    inGerman: '$t(title, {"lng": "de"})',
  };
  const en = { translation, shop: { title: "Shop" } };
  const cwd = compiled({ en, de: { translation: { title: "Start" } } }, ["--syntax", "i18next"]);
  const script = `
    import * as m from "./out/en.mjs";
    const counted = { count: 1000, replace: { count: "1k" } };
    console.log(JSON.stringify([
      ["item", counted], ["nested", counted], ["place", { lng: "de" }], ["title", { lng: "en-GB", ns: "translation" }],
      ["title", { lng: "de" }], ["title", { ns: "shop" }], ["inGerman", {}],
    ].map(([key, data]) => { try { return m["translation." + key](data) } catch (error) { return error.code + /heed (".*?")/.exec(error.message)[1] } })));`;
  expect(evaluate(cwd, script)).toEqual([
    ...["1k items", "1k items", "At de", "Home"],
    ...["lng", "ns", "lng"].map((name) => `missing-feature"${name}"`),
  ]);
});

test("a compiled ICU select takes null and undefined by their names", () => {
  const cwd = compiled({ en: { a: "{g, select, null {N} other {O}}" } }, ["--syntax", "icu"]);
  const calls = `[all.a({ g: null }, { locale: "en" }), all.a({ g: undefined }, { locale: "en" }), await codeOf(() => all.a({}, { locale: "en" }))]`;
  expect(ask(cwd, calls)).toEqual(["N", "O", "missing-value"]);
});

test("a language that is added is served, where a server reloads all.mjs and keeps its helpers", () => {
  const cwd = compiled({ en: { hi: "Hi" }, pl: { hi: "Cześć" } });
  const later = compiled({ en: { hi: "Hi" }, fr: { hi: "Salut" }, pl: { hi: "Cześć" } });
  copyFileSync(join(later, "out/fr.mjs"), join(cwd, "out/fr.mjs"));
  copyFileSync(join(later, "out/all.mjs"), join(cwd, "out/reloaded.mjs"));
  const script = `
    const modules = [await import("./out/all.mjs"), await import("./out/reloaded.mjs")];
    console.log(JSON.stringify(modules.flatMap((m) => ["fr", "pl"].map((locale) => m.hi({}, { locale })))));`;
  expect(evaluate(cwd, script)).toEqual(["Hi", "Cześć", "Salut", "Cześć"]);
});

test.each([
  ["<y>", "<x>"],
  ["<y:list each[<.>]> <@b>", "<x><@b>"],
])("a translation that fails as it renders warns once: %s", (de, en) => {
  const cwd = compiled({ en: { a: en, b: "" }, de: { a: de } });
  const script = `
    const told = [];
    console.warn = (text) => told.push(text);
    const { a } = await import("./out/de.mjs");
    console.log(JSON.stringify([a({ x: 1 }), a({ x: 2 }), told]));`;
  expect(evaluate(cwd, script)).toEqual([
    "1",
    "2",
    [expect.stringMatching(/shown. Message "a": .*"y"/s)],
  ]);
});
