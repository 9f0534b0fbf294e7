import library from "i18next";
import { checkCatalogue, createCatalogue, formatWith } from "../../src";
import { i18next } from "../../src/syntaxes";
import { failure } from "../support/helpers";

const en = {
  translation: {
    title: "Home",
    "Error: not found": "Not there",
    item_one: "{{count}} item",
    item_other: "{{count}} items",
    place: "At {{lat}}, {{lng}}",
    steps: ["Open {{app}}", "Pay"],
    menu: { file: "File of {{app}}", more: { deep: ["a", "b"] } },
    inShop: '$t(title, {"ns": "shop"})',
    inGerman: '$t(title, {"lng": "de"}) / $t(title)',
    orElse: '$t(gone, {"defaultValue": "none for {{app}}"})',
    joined: '$t(steps, {"joinArrays": " > "})',
    weight: "{{n, number}}",
    counted: '$t(weight, {"count": 2})',
    user: "Hi {{u.name}} {{xs.1}}",
    deep: '$t(user, {"u": {"name": "Dr {{app}}"}, "xs": [1, {{n}}]})',
    chain: '$t(step, {"context": "a"})',
    step_a: 'a $t(step, {"context": "b"})',
    step_b: 'b $t(step, {"context": "c"})',
    step_c: "c",
  },
  shop: { title: "Shop", heading: "$t(title)!" },
};
const de = { translation: { title: "Start", weight: "{{n, number}}", steps: ["Öffne", "Zahle"] } };
const options = { defaultLocale: "en", messages: { en, de }, syntax: i18next };
const t = createCatalogue(options).translator("en");

const theirs = library.createInstance();
theirs.init({
  resources: { en, de },
  lng: "en",
  fallbackLng: "en",
  interpolation: { escapeValue: false },
  initAsync: false,
  showSupportNotice: false,
});

test.each([
  ["title", { ns: "shop" }],
  ["title", { ns: ["none", "shop"] }],
  ["heading", { ns: "shop" }],
  ["translation:title", { ns: "shop" }],
  ["title", { lng: "de" }],
  ["title", { lng: "de-AT" }],
  ["title", { lngs: ["fr", "de"] }],
  ["weight", { lng: "de" }],
  ["Error: not found", {}],
  ["gone", { defaultValue: "Hi {{app}}, $t(title)" }],
  ["gone", { defaultValue: "" }],
  ["title", { defaultValue: "unused" }],
  ["gone", { count: 2, defaultValue_one: "one", defaultValue_other: "{{count}} more" }],
  ["gone", { defaultValue: { a: ["{{app}}"] }, returnObjects: true }],
  ["item", { count: 1000, replace: { count: "1k" } }],
  [["gone", "item", "title"], { count: 1 }],
  [["gone", "lost"], { defaultValue: "neither" }],
  ["steps", { returnObjects: true }],
  ["steps", { returnObjects: true, lng: "de" }],
  ["menu", { returnObjects: true }],
  ["title", { returnObjects: true }],
  ["steps", { joinArrays: "\n" }],
  ...["inShop", "inGerman", "orElse", "joined", "deep", "chain"].map((key) => [key, {}]),
  ["counted", { maximumFractionDigits: 0 }],
])("%j with %j gives what i18next gives", (key, more) => {
  const data = { app: "Inbox", n: 1500.5, ...more };
  expect(t(key, data)).toEqual(theirs.t(key, data));
});

test("text in place of the data is the default", () => {
  expect([t("gone", "Default"), t("title", "Default")]).toEqual(["Default", "Home"]);
});

test("lng and ns are data where the catalogue has no such locale or group", () => {
  expect([13.4, "13.4", "fr"].map((lng) => t("place", { lat: 52, lng, ns: "default" }))).toEqual([
    "At 52, 13.4",
    "At 52, 13.4",
    "At 52, fr",
  ]);
});

test("lng keeps the translator's options, and rich takes the options too", () => {
  const escaping = createCatalogue(options).translator("de", { escape: "html" });
  expect(escaping("place", { lat: "<", lng: "en" })).toBe("At &lt;, en");
  const tags = { b: (children) => ({ b: children }) };
  expect(t.rich(["gone"], { defaultValue: "<b>$t(title)</b>", lng: "de" }, tags)).toEqual([
    { b: ["Start"] },
  ]);
});

test("a value in a nested default is escaped, and is no template", () => {
  const escaping = createCatalogue({ ...options, escape: "html" }).translator();
  expect(escaping("orElse", { app: "<{{n}}$t(title)" })).toBe("none for &lt;{{n}}$t(title)");
});

test("a group with no option, and a list of missing keys, name the remedy", () => {
  expect(failure("missing-message", () => t("steps")).message).toContain("returnObjects");
  expect(failure("missing-message", () => t(["gone", "lost"])).key).toBe("lost");
});

test("a group follows add", () => {
  const catalogue = createCatalogue(options);
  const steps = () => catalogue.translator("de")("steps", { joinArrays: "," });
  expect(steps()).toBe("Öffne,Zahle");
  catalogue.add("de", { translation: { steps: ["A", "B", "C"] } });
  expect(steps()).toBe("A,B,C");
});

test("an option that we lack is named", () => {
  const onError = jest.fn();
  const own = createCatalogue({ ...options, onError }).translator();
  own("title", { interpolation: { escapeValue: false }, skipInterpolation: false });
  expect(onError).not.toHaveBeenCalled();
  own("title", { postProcess: "sprintf", interpolation: { escapeValue: true } });
  expect(onError.mock.calls.map(([{ code, message }]) => [code, /"\w+"/.exec(message)[0]])).toEqual(
    [
      ["foreign-syntax", '"postProcess"'],
      ["foreign-syntax", '"interpolation"'],
    ],
  );
});

test.each([
  ["{{n, number}} {{unit}}", { unit: "kg" }, "1,500 kg"],
  ["{{n, number(style: unit; unit: gram)}} {{unit}}", { unit: "net" }, "1,500 g net"],
  ["{{n, number(style: unit)}}", { unit: "meter-per-second" }, "1,500 m/s"],
  ["{{n, number}} {{currency}}", { currency: "€" }, "1,500 €"],
  ["{{n, currency(USD)}} {{style}}", { style: "bold" }, "$1,500.00 bold"],
  ["{{at, datetime}} {{year}}", { year: 2026, day: "Monday" }, "1/1/1970 2026"],
  ["{{xs, list}} {{type}}", { type: "fruit" }, "a and b fruit"],
  ["{{xs, list}}", { type: "disjunction" }, "a or b"],
])("%s with %j", (template, more, text) => {
  const data = { n: 1500, at: new Date(0), xs: ["a", "b"], ...more };
  expect(formatWith(template, data, { syntax: i18next, timeZone: "UTC" })).toBe(text);
});

test.each([
  ["{{n, currency(USD)}}", { currency: "€" }],
  ["{{n, datetime}}", { dateStyle: "lnog" }],
])("%s with %j is still an error", (template, more) => {
  failure("invalid-format", () => formatWith(template, { n: 1, ...more }, { syntax: i18next }));
});

test("a real circle is one, under a context too", () => {
  const messages = { en: { a_x: '$t(a, {"context": "x"})' } };
  const own = createCatalogue({ ...options, messages }).translator();
  failure("circular-message", () => own("a", { context: "x" }));
  expect(checkCatalogue({ ...options, messages })).toMatchObject([{ code: "circular-message" }]);
});

test("check passes all that renders", () => {
  expect(checkCatalogue({ ...options, messages: { en } })).toEqual([]);
});

test.each(['$t(a, {"{{k}}": 1})', '$t(a, {"k": "\uffff0\uffff"})'])("%j is refused", (template) => {
  failure("invalid-block", () => formatWith(template, { k: 1 }, { syntax: i18next }));
});

test("an empty list of keys takes its default, or says that it is empty", () => {
  expect(t([], "none")).toBe("none");
  expect(failure("missing-message", () => t([])).message).toBe("The list of keys is empty");
});

test.each([[404], ["a:b:c"], ["translation:deep:er"], ["a:b:item", { count: 2 }], ["nests"]])(
  "the key %p is found as i18next finds it",
  async (key, data = {}) => {
    const resources = {
      translation: { 404: "Gone", deep: { er: "Deeper" }, nests: "$t(a:b:c)!" },
      a: { b: { c: "ABC", item_one: "one", item_other: "many" } },
    };
    const theirs = library.createInstance();
    await theirs.init({ lng: "en", resources: { en: resources } });
    const messages = { en: resources };
    const t = createCatalogue({ defaultLocale: "en", messages, syntax: i18next }).translator();
    expect([t(key, data), t.rich(key, data)[0]]).toEqual(Array(2).fill(theirs.t(key, data)));
    expect(t.has(key)).toBe(true);
  },
);
