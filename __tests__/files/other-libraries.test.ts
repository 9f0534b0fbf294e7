// Other libraries' files: read rightly, or named.
import { checkCatalogue, createCatalogue } from "../../src";
import { loadCatalogue } from "../../src/node";
import { i18next, icu } from "../../src/syntaxes";
import { braces, folderWith } from "../support/helpers";

const check = (messages, options = {}) =>
  checkCatalogue({ defaultLocale: "en", messages, ...options }).map(
    ({ code, message }) => `${code} ${message}`,
  );

function toldOf(files, options = {}) {
  const told = [];
  const onError = ({ code, message }) => told.push(`${code} ${message}`);
  loadCatalogue(folderWith(files), { defaultLocale: "en", onError, ...options });
  return told;
}

describe("FormatJS's extracted messages", () => {
  const en = {
    "a.b": { defaultMessage: "Hi {name}", description: "For {it's the} top", remarks: "Any" },
    bare: { description: "No text" },
  };

  test("have their own keys, and still those of their fields", () => {
    const files = { "en.json": JSON.stringify(en), "de.json": '{"a.b": "Hallo {name}"}' };
    const loaded = loadCatalogue(folderWith(files), { defaultLocale: "en", syntax: "icu" });
    const inline = createCatalogue({ defaultLocale: "en", messages: { en }, syntax: icu });
    const calls = [
      [loaded, "de", "a.b"],
      [inline, "en", "a.b"],
      [loaded, "en", "a.b.defaultMessage"],
    ];
    expect(
      calls.map(([each, locale, key]) => each.translator(locale)(key, { name: "Ada" })),
    ).toEqual(["Hallo Ada", "Hi Ada", "Hi Ada"]);
  });

  test("are checked, and their descriptions are not", () => {
    expect(check({ en, de: { "a.b": "Hallo {name}" } }, { syntax: icu })).toEqual([]);
    expect(check({ en, de: { "a.b": { defaultMessage: "{x}{name}" } } }, { syntax: icu })).toEqual([
      expect.stringMatching(/^unknown-placeholder/),
    ]);
    expect(check({ en })).toEqual([expect.stringContaining("--syntax icu")]);
  });

  test("are not seen in a file that has ordinary messages", () => {
    const messages = { en: { form: { defaultMessage: "x" }, title: "y" } };
    expect(createCatalogue({ defaultLocale: "en", messages }).translator().has("form")).toBe(false);
  });
});

test("vue-i18n's plurals are named once, and a title is none", () => {
  const en = { a: "car | cars", b: "no apple | one apple | two apples" };
  const named = [expect.stringMatching(/^foreign-syntax .*2 messages .*vue-i18n.*every form/)];
  expect([check({ en }), toldOf({ "en.json": JSON.stringify(en) })]).toEqual([named, named]);
  expect(check({ en: { a: "Home | Acme", b: "Acme Blog | Acme" } })).toEqual([]);
  expect(check({ en: { a: "Inbox | {{count}} unread" } }, { syntax: i18next })).toEqual([]);
});

test("Rails' plural groups are named once, and are no errors", () => {
  const options = { delimiters: ["%{", "}"] };
  const en = {
    files: { one: "a file", other: "%{count} files" },
    short: "under %{count}",
    day: "%B %d",
  };
  const forms = { one: "%{count} plik", few: "%{count} pliki", other: "%{count} pliku" };
  const ja = { ...en, files: { other: "%{count}" } };
  const named = [expect.stringMatching(/^foreign-syntax .*Rails.*"files" is a missing message/)];
  expect(check({ en, pl: { ...en, files: forms }, ja }, options)).toEqual(named);
  expect(toldOf({ "en.yml": "en:\n  files:\n    one: a file\n    other: files" })).toEqual(named);
  expect(check({ en: { pick: { one: "This", other: "That" } } })).toEqual([]);
});

test("a browser extension's _locales are named once, with no delimiters to try", () => {
  const placeholders = { end: { content: "</a>" } };
  const en = { hi: { message: "Hi $USER$, $1", description: "<a", placeholders } };
  const named = [
    expect.stringMatching(/^foreign-syntax (?!.*--delimiters).*_locales.*not filled in/),
  ];
  expect([check({ en, de: en }), toldOf({ "en/messages.json": JSON.stringify(en) })]).toEqual([
    named,
    named,
  ]);
  expect(
    toldOf({ "en.json": '{"error": {"message": "Oops", "description": "It failed"}}' }),
  ).toEqual([]);
});

test("FormatJS's syntax trees are named", () => {
  expect(check({ en: { a: [{ type: 0, value: "Hi" }] } })).toEqual([
    expect.stringContaining("--ast"),
  ]);
});

test.each([
  [{ a: { message: "Hi {name}" } }, { syntax: icu }, "formatjs compile"],
  [{ a: "Hello %name%" }, {}, "--delimiters '% %'"],
  [{ a: "a{'@'}b" }, braces, "vue-i18n's literals"],
  [
    { a: "%name%", b: "%name%", c: "{{ limit }}" },
    { delimiters: ["%", "%"] },
    "delimiters of the others",
  ],
])("%j is named", (en, options, words) => {
  expect(check({ en }, options)).toEqual([expect.stringContaining(words)]);
});

test("the advice for an unread file would not make it English", () => {
  const told = toldOf({
    "en.json": "{}",
    "cnr.json": "{}",
    "german.json": "{}",
    "pnpm-lock.yaml": "",
  });
  expect(told).toEqual([
    expect.stringMatching(/^(?!.*--files).*--alias cnr=TAG/),
    expect.stringMatching(/for the default locale.*--alias german=TAG/),
  ]);
});

test.each([
  '[routerLink]="x"',
  '(click)="a > b"',
  '*ngIf="x"',
  "routerLink",
  '#top v-on:click.stop="x"',
])("a framework's attribute %s unbalances no tag", (attribute) => {
  const en = { a: `<a ${attribute}>hi</a>` };
  expect([check({ en }, braces), check({ en }, { syntax: icu })]).toEqual([[], []]);
});
