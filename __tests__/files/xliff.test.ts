import { join } from "node:path";
import { checkCatalogue } from "../../src";
import { loadCatalogue, readMessages } from "../../src/node";
import { failure, folderWith } from "../support/helpers";

const version1 = (body, original = "app") =>
  `<xliff version="1.2"><file source-language="en" target-language="de" original="${original}"><body>${body}</body></file></xliff>`;
const version2 = (body, original = "app") =>
  `<xliff version="2.0" srcLang="en" trgLang="de"><file id="f" original="${original}">${body}</file></xliff>`;
const unit1 = (id, source, target) =>
  `<trans-unit id="${id}"><source>${source}</source><target>${target}</target></trans-unit>`;
const segment = (source, target, attributes = "") =>
  `<segment ${attributes}><source>${source}</source><target>${target}</target></segment>`;
const unit2 = (id, source, target) => `<unit id="${id}">${segment(source, target)}</unit>`;

function load(xliff, options = {}) {
  const told = [];
  const onError = ({ code, message }) => told.push(`${code} ${message}`);
  const catalogue = loadCatalogue(folderWith({ "de.xlf": xliff }), {
    defaultLocale: "en",
    onError,
    ...options,
  });
  return { de: catalogue.translator("de"), en: catalogue.translator("en"), told };
}

describe("Angular's units", () => {
  test("1.2: a value goes by its expression, or else by its name", () => {
    const name = '<x id="PH" equiv-text="name"/>';
    const price = '<x id="INTERPOLATION" equiv-text="{{ price | currency }}"/>';
    const { de, en, told } = load(
      version1(
        unit1("hi", `Hello ${name}`, `Hallo ${name}`) +
          unit1(
            "two",
            `${name}: ${price}`,
            '<x id="INTERPOLATION"/> für <x id="PH" equiv-text="old"/>',
          ),
      ),
    );
    const data = { name: "Ada", INTERPOLATION: "5 €" };
    expect([de("hi", data), en("hi", data), de("two", data), told]).toEqual([
      "Hallo Ada",
      "Hello Ada",
      "5 € für Ada",
      [],
    ]);
    failure("missing-value", () => de("hi", {}));
  });

  test("2.0: values and tags", () => {
    const value = '<ph id="0" equiv="INTERPOLATION" disp="{{ user.name }}"/>';
    const bold = (text) =>
      `<pc id="1" equivStart="START_BOLD_TEXT" equivEnd="CLOSE_BOLD_TEXT" dispStart="&lt;b&gt;" dispEnd="&lt;/b&gt;">${text}</pc>`;
    const { de } = load(
      version2(unit2("a", `Hi ${value} ${bold("now")}`, `Hallo ${value} ${bold("jetzt")}`)),
    );
    const data = { user: { name: "Ada" } };
    expect(de("a", data)).toBe("Hallo Ada <b>jetzt</b>");
    expect(de.rich("a", data, { b: (b) => ({ b }) })).toEqual(["Hallo Ada ", { b: ["jetzt"] }]);
  });

  test("a plural, and a value with a name of its own", () => {
    const plural = (one, other) =>
      `{VAR_PLURAL, plural, =1 {${one}} other {<x id="INTERPOLATION" equiv-text="{{ n }}"/> ${other}}}`;
    const who = '<x id="who" equiv-text="this.users[0]"/>';
    const units =
      unit1("1", plural("it's one", "days"), plural("ein Tag", "Tage")) +
      unit1("2", who, `${who}!`);
    const { de, en } = load(version1(units, "ng2.template"));
    expect([
      de("1", { VAR_PLURAL: 3, n: 3 }),
      en("1", { VAR_PLURAL: 1 }),
      de("2", { who: "Ada" }),
    ]).toEqual(["3 Tage", "it's one", "Ada!"]);
  });
});

test.each([
  ['<x id="1"/>', "does not say"],
  ['<x id="1" equiv-text="userName"/>', "only the hint"],
  ['<x id="START_BLOCK_IF" equiv-text="@if (a) {"/>', "only Angular"],
])("a unit with %s is refused by name, and alone", (code, reason) => {
  const xliff = version1(unit1("bad", `a ${code}`, `b ${code}`) + unit1("good", "Yes", "Ja"));
  const { de, told } = load(xliff);
  expect([de("good"), told[0]]).toEqual([
    "Ja",
    expect.stringMatching(`^broken-message .*"bad".*${reason}`),
  ]);
  expect(failure("invalid-file", () => de("bad", {})).message).toContain(reason);
  const en = readMessages(
    join(folderWith({ "en.xlf": xliff.replace(/target-\S+/, "") }), "en.xlf"),
    { onError() {} },
  );
  expect(checkCatalogue({ defaultLocale: "en", messages: { en } })).toMatchObject([
    { key: "bad", severity: "error", message: expect.stringContaining(reason) },
  ]);
});

test("a target's bare code takes the source's, or the target falls back", () => {
  const data =
    '<originalData><data id="d">&lt;Name></data><data id="o">[</data><data id="c">]</data></originalData>';
  const source = '<sc id="2" dataRef="o"/><ph id="1" dataRef="d"/><ec startRef="2" dataRef="c"/>';
  const unit = (id, target) => `<unit id="${id}">${data}${segment(source, target)}</unit>`;
  const { de } = load(
    version2(unit("a", '<ph id="1"/> <sc id="2"/>x<ec startRef="2"/>') + unit("b", '<ph id="9"/>')),
  );
  expect(["a", "b"].map((key) => de(key, { Name: "Ada" }))).toEqual(["Ada [x]", "[Ada]"]);
  const old = load(version1(unit1("a", '<x id="1" equiv-text="&lt;Name>"/>', '<x id="1"/>!')));
  expect(old.de("a", { Name: "Ada" })).toBe("Ada!");
});

test("targets stand in their order", () => {
  const ordered = (source, target, order) =>
    segment(source, target).replace("<target>", `<target order="${order}">`);
  const space = "<ignorable><source> </source></ignorable>";
  const { de, en } = load(
    version2(`<unit id="a">${ordered("A.", "1.", 3)}${space}${ordered("B.", "2.", 1)}</unit>`),
  );
  expect([en("a"), de("a")]).toEqual(["A. B.", "2. 1."]);
});

test("the cases of a 2.2 plural are chosen among", () => {
  const count = '<ph id="1" disp="n"/>';
  const cases = [
    ["feminine 0", "sie: keine"],
    ["feminine other", `sie: ${count}`],
    ["other one", "eine"],
    ["other other", `${count} Stück`],
  ].map(([labels, text]) => segment(count, text, `pgs:case="${labels}"`));
  const { de } = load(
    version2(`<unit id="a" pgs:switch="gender:g plural:n">${cases.join("")}</unit>`),
  );
  const calls = [
    ["feminine", 0],
    ["feminine", 2],
    ["x", 1],
    ["x", 5],
  ];
  expect(calls.map(([g, n]) => de("a", { g, n }))).toEqual([
    "sie: keine",
    "sie: 2",
    "eine",
    "5 Stück",
  ]);
});

test("<g> keeps its text, with one warning a file", () => {
  const units = ["a", "b"].map((id) => unit1(id, '<g id="1">x</g>', '<g id="1">y</g>'));
  const { de, told } = load(version1(units.join("")));
  expect([de("a"), told]).toEqual([
    "y",
    [expect.stringMatching(/^foreign-syntax .*"a" and 1 more, <g>/)],
  ]);
});

test("one id in two files keeps both messages", () => {
  const second = `</file><file id="g">${unit2("a", "Two", "Zwei")}`;
  const { de, told } = load(version2(unit2("a", "One", "Eins") + second));
  expect(["f.a", "g.a", "a"].map((key) => de(key))).toEqual(["Eins", "Zwei", "Zwei"]);
  expect(told[0]).toContain("several <file>s");
});

test("a shared id means one unit in every locale, though a locale has only one of the files", () => {
  const second = `</file><file id="g">${unit2("a", "Delete", "Löschen")}`;
  const files = {
    "de.xlf": version2(unit2("a", "Save", "Speichern") + second),
    "fr.xlf": version2(unit2("a", "Save", "Enregistrer")).replace('trgLang="de"', 'trgLang="fr"'),
    "en.xlf": version2(unit2("a", "Save", "") + second)
      .replace('trgLang="de"', "")
      .replace("Löschen", ""),
  };
  const fr = loadCatalogue(folderWith(files), { defaultLocale: "en", onError() {} }).translator(
    "fr",
  );
  expect(["f.a", "g.a", "a"].map((key) => fr(key))).toEqual(["Enregistrer", "Delete", "Delete"]);
});

test("in a plural, # is text, and Angular's tags go by their names", () => {
  const bold = '<x id="START_BOLD_TEXT" ctype="x-b"/>#1<x id="CLOSE_BOLD_TEXT" ctype="x-b"/>';
  const plural = `{VAR_PLURAL, plural, other {${bold}}}`;
  expect(load(version1(unit1("a", plural, plural))).de("a", { VAR_PLURAL: 3 })).toBe("<b>#1</b>");
});

test("a bare half of a tag takes the source's", () => {
  const source = '<bpt id="1">[</bpt>a<ept id="1">]</ept>';
  expect(load(version1(unit1("a", source, '<bpt id="1"/>b<ept id="1"/>'))).de("a")).toBe("[b]");
});

test("XLIFF's own elements may have a prefix", () => {
  const prefixed = version2(unit2("a", "Yes", "Ja"))
    .replace(/<(\/?)/g, "<$1x:")
    .replace("version", 'xmlns:x="urn:oasis:names:tc:xliff:document:2.0" version');
  expect(load(prefixed).de("a")).toBe("Ja");
});

test("a numbered unit also answers to its source, or its resname", () => {
  const named = unit1("2", "Bye", "Tschüss").replace("id=", 'resname="bye" id=');
  const { de, en } = load(version1(unit1("1", "It is great.", "Es ist toll.") + named));
  expect([de("1"), de("It is great."), en("It is great."), de("bye")]).toEqual([
    "Es ist toll.",
    "Es ist toll.",
    "It is great.",
    "Tschüss",
  ]);
});

describe.each(["ng2.template", "App/en.lproj/Localizable.strings"])(
  "a plain unit of %s",
  (tool) => {
    const loadUnit = (source, target) => load(version1(unit1("a", source, target), tool));

    test.each([
      ["Settings &gt; Views", "Einstellungen &gt; Ansichten"],
      ["Be &lt; 5 or &gt; 10", "Sei &lt; 5 oder &gt; 10"],
      ["Views", "Alle &gt; Ansichten"],
      ["a &lt; b &lt;&lt; c", "a &lt; b"],
      ["Press &lt;Enter&gt;", "Drücke &lt;Eingabe&gt;"],
    ])("%s is text", (source, target) => {
      const { en, de, told } = loadUnit(source, target);
      const decode = (text) => text.replaceAll("&gt;", ">").replaceAll("&lt;", "<");
      expect([en("a"), de("a"), told]).toEqual([decode(source), decode(target), []]);
    });

    test("a template in it stays one, and a broken translation of that falls back", () => {
      expect(loadUnit("Hi &lt;N&gt;", "&lt;N&gt; &gt;&gt;").de("a", { N: 1 })).toBe("1 >");
      const { de, told } = loadUnit("Hi &lt;N&gt;", "Hallo &lt;N");
      expect([de("a", { N: 1 }), told]).toEqual([
        "Hi 1",
        [expect.stringMatching(/^broken-message/)],
      ]);
      failure("missing-value", () => de("a", { M: 1 }));
    });
  },
);

test("another tool's unit that does not parse is still an error", () => {
  failure("unexpected-closer", () => load(version1(unit1("a", "a &gt; b", ""))).en("a"));
});

describe("Angular's select", () => {
  const loadUnit = (source, target) => load(version1(unit1("a", source, target), "ng2.template"));

  test("a label may be any text, and with no other, nothing is written", () => {
    const { de, told } = loadUnit(
      "{VAR_SELECT, select, in-stock {Yes} sold out {No} 1.5 {{VAR_PLURAL, plural, =1 {one}}}}",
      "{VAR_SELECT, select, in-stock {Ja} sold out {Nein} 1.5 {{VAR_PLURAL, plural, =1 {eins}}}}",
    );
    const write = (VAR_SELECT, VAR_PLURAL = 1) => de("a", { VAR_SELECT, VAR_PLURAL });
    expect([write("in-stock"), write("sold out"), write(1.5), write(1.5, 2), write("x")]).toEqual([
      "Ja",
      "Nein",
      "eins",
      "",
      "",
    ]);
    expect(told).toEqual([]);
  });

  test("a translation that drops its source's other falls back", () => {
    const { de } = loadUnit("{VAR_SELECT, select, a {A} other {B}}", "{VAR_SELECT, select, a {Ä}}");
    expect(de("a", { VAR_SELECT: "b" })).toBe("B");
  });
});

test.each([
  ["Pay now", ["outdated-translation"]],
  [" Pay\n  later ", []],
  ["a", []],
])("a unit from the source %j, where the original says Pay later", (source, codes) => {
  const folder = folderWith({ "de.xlf": version1(unit1("a", source, "Zahlen")) });
  const messages = { en: { a: "Pay later" }, de: readMessages(join(folder, "de.xlf")) };
  expect(checkCatalogue({ defaultLocale: "en", messages }).map(({ code }) => code)).toEqual(codes);
});
