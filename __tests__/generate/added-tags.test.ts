// A translation that has a tag of its own, in a syntax where that would be shown as text.
import { createCatalogue } from "../../src";
import { icu } from "../../src/syntaxes";
import { compiled, evaluate } from "../support/compiled";

const link = (children) => `[${children.join("")}]`;

const CASES = [
  ["Lies <lnk>das</lnk>", { link }, "Read [this]"],
  ["Lies <lnk>das</lnk>", { link, lnk: link }, "Lies [das]"],
  ["Lies <lnk>das</lnk>", undefined, "Read <link>this</link>"],
  ["Lies <a>das</a>", { link }, "Read [this]"],
  ["Lies <a>das</a>", undefined, "Lies <a>das</a>"],
  ["<b>Lies</b> <link>das</link>", { link }, "<b>Lies</b> [das]"],
];
const messagesWith = (end) => ({
  en: Object.fromEntries(CASES.map((_, index) => [`k${index}`, `Read <link>this</link>${end}`])),
  de: Object.fromEntries(CASES.map(([text], index) => [`k${index}`, text + end])),
});

test.each([
  ["icu", ""],
  ["i18next", ""],
  ["i18next", '$t(none, {"defaultValue": ""})'],
])("compiled from %s, it falls back where the call has no function for it%s", (syntax, end) => {
  const cwd = compiled(messagesWith(end), ["--syntax", syntax, "--ignore", "unknown-message"]);
  const script = `
    import * as de from "./out/de.mjs";
    console.warn = () => {};
    const link = (children) => "[" + children.join("") + "]";
    const given = ${JSON.stringify(CASES.map(([, tags]) => tags && Object.keys(tags)))};
    const toTags = (names) => Object.fromEntries(names.map((name) => [name, link]));
    const call = (names, index) => de["k" + index]({}, names ? { tags: toTags(names) } : undefined);
    console.log(JSON.stringify(given.map((...each) => [call(...each)].flat().join(""))));`;
  expect(evaluate(cwd, script)).toEqual(CASES.map(([, , text]) => text));
});

test("a catalogue's rich text does the same, and reports it", () => {
  const onError = jest.fn();
  const options = { defaultLocale: "en", messages: messagesWith(""), syntax: icu, onError };
  const t = createCatalogue(options).translator("de");
  for (const [index, [, tags, text]] of CASES.entries()) {
    if (tags) expect(t.rich(`k${index}`, {}, tags).join("")).toBe(text);
  }
  expect(onError.mock.calls.map(([{ key }]) => key)).toEqual(["k0", "k3"]);
});
