// One program that both imports and requires the package, and so holds it twice.
import { evaluate } from "../support/compiled";
import { ROOT } from "../support/helpers";

/** Runs a script in which `one` and `other` load an entry point each in its own way, in both orders. */
function inBothOrders(body) {
  return evaluate(
    ROOT,
    `import { createRequire } from "node:module";
    const ways = [(name) => import(name), async (name) => createRequire(process.cwd() + "/")(name)];
    const run = async (one, other) => { ${body} };
    console.log(JSON.stringify([await run(...ways), await run(...ways.reverse())]));`,
  );
}

const twice = (result) => [result, result];

test("an error is an instance of both copies' classes, and of no others", () => {
  const body = `
    const [a, b] = [await one("format-with"), await other("format-with")];
    class Own extends b.MissingValueError {}
    let error;
    try { a.formatWith("<x>", {}); } catch (thrown) { error = thrown; }
    const Kinds = [b.FormatWithError, b.MissingValueError, b.LimitError, Own];
    const alike = Object.assign(new Error(), { name: error.name, code: error.code });
    return [
      a.FormatWithError === b.FormatWithError,
      Kinds.map((Kind) => error instanceof Kind),
      [new Own("missing-value", ""), alike, null].map((each) => each instanceof a.MissingValueError),
    ];`;
  expect(inBothOrders(body)).toEqual(
    twice([false, [true, true, false, false], [true, false, false]]),
  );
});

test("a catalogue takes the other copy's syntax", () => {
  const body = `
    const [{ createCatalogue }, { icu, i18next }] = [await one("format-with"), await other("format-with/syntaxes")];
    const german = (syntax, en, de) =>
      createCatalogue({ defaultLocale: "en", messages: { en, de }, syntax, onError() {} }).translator("de");
    const t = german(icu, { a: "A", b: "B", c: "", d: "<b>{e}</b>" }, { a: "{", b: "{gone}", c: "{n} {n, plural, other {#}}" });
    const u = german(i18next, { a: "{{n, number}}" }, {});
    return [
      t("a"), t("b", {}), t("c", { n: 1234.5 }), t.rich("d", { e: { id: 1 } }, { b: (children) => children }),
      u("a", { replace: { n: 1 }, minimumFractionDigits: 1 }),
    ];`;
  expect(inBothOrders(body)).toEqual(twice(["A", "B", "1234.5 1.234,5", [[{ id: 1 }]], "1,0"]));
});

test("core takes features of both", () => {
  const body = `
    const [a, b] = [await one("format-with/core"), await other("format-with/core")];
    const { formatWith, compile } = a.createFormatter({ use: [a.dates, b.intl, b.rich, b.logic, b.durations], timeZone: "UTC" });
    return [
      formatWith("<d:zone(Asia/Tokyo)|time(short)> <n:duration(s)|c>", { d: new Date(0), n: 90 }),
      compile("<if e then[<e>]>").rich({ e: { id: 1 } }),
    ];`;
  expect(inBothOrders(body)).toEqual(twice(["9:00 AM 00:01:30", [{ id: 1 }]]));
});

test("one copy's provider serves the other's components", () => {
  const body = `
    const [a, b] = [await one("format-with/react"), await other("format-with/react")];
    const { createElement: h } = await import("react");
    const { renderToStaticMarkup } = await import("react-dom/server");
    const props = { locale: "en", defaultLocale: "en", messages: { en: { hi: "Hi" } } };
    const Hook = () => b.useTranslator()("hi") + b.useReader().locale;
    return renderToStaticMarkup(h(a.CatalogueProvider, props, h(b.Message, { id: "hi" }), h(Hook)));`;
  expect(inBothOrders(body)).toEqual(twice("HiHien"));
});

test("an error in the other copy's syntax or feature keeps its code", () => {
  const body = `
    const [{ createFormatter }, { logic }] = [await one("format-with/core"), await other("format-with/core")];
    const { icu } = await other("format-with/syntaxes");
    return [[{ syntax: icu }, "{gone, select, other {x}}"], [{ use: [logic] }, "<n:list each[x]>"]].map(([options, text]) => {
      try { createFormatter(options).formatWith(text, { n: 1 }); } catch ({ code }) { return code; }
    });`;
  expect(inBothOrders(body)).toEqual(twice(["missing-value", "invalid-value"]));
});
