import fc from "fast-check";
import { formatWith } from "../../src";
import { failure } from "../support/helpers";

const rooms = [
  { name: "Zen", price: "90.50", paid: true, floor: 1 },
  { name: "Äther", price: null, paid: false, floor: 2 },
  { name: "blue", price: "120", paid: false, floor: 1 },
];
const data = { rooms, tags: "b, a", floor: 2, ns: [10, 9, null, 100] };
const namesIn = (steps, options) =>
  formatWith(`<let some = rooms:${steps}><some:list(" ") each[<.name>]>`, data, options);

test.each([
  ["sort(price)", "Zen blue Äther"],
  ["sort(name)", "Äther blue Zen"],
  ["sort(name)|sort(floor)", "blue Zen Äther"],
  ["where(price)|sort(price)|reverse|slice(0, 1)", "blue"],
  ["where(paid)", "Zen"],
  ["where(paid, false)", "Äther blue"],
  ["where(floor, <floor>)", "Äther"],
  ['where(name, "blue")', "blue"],
  ["where(price, 90.5)", "Zen"],
  ["where(floor, 7)", ""],
])("%s gives %j", (steps, names) => expect(namesIn(steps)).toBe(names));

test("text sorts by the locale, and the data stays as it was", () => {
  expect(namesIn("sort(name)|reverse", { locale: "sv" })).toBe("Äther Zen blue");
  expect(rooms.map(({ name }) => name)).toEqual(["Zen", "Äther", "blue"]);
});

test.each([
  ["<ns:sort|json>", "[9,10,100,null]"],
  ['<tags:split(",")|trim|upper|sort>', "A, B"],
  ['<tags:split(",")|upper|slice(0, 1)>', "B"],
  ['<tags:split(",")|reverse|trim>', "a, b"],
  ['<"":split(",")|json>', "[]"],
  ["<rooms:where(floor, 1)|sum(price)|N2>", "210.50"],
])("%s is %s", (template, text) => expect(formatWith(template, data)).toBe(text));

test.each([
  ["<tags:sort>", "invalid-value", "split"],
  ["<rooms:sort>", "invalid-value", "sort(price)"],
  ["<rooms:sort(prise)>", "missing-value", "prise"],
  ['<tags:split("")>', "invalid-format", "between the items"],
  ["<rooms:json>", "invalid-value", "each of its fields"],
  ["<nan:json>", "invalid-value", "finite"],
])("%s is %s", (template, code, words) => {
  const error = failure(code, () => formatWith(template, { ...data, nan: NaN }));
  expect(error.message).toContain(words);
});

test("json gives what JSON.stringify gives, in any locale, under strict and under its escape", () => {
  const simple = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.constantFrom(true, false, null, "12.50", new Date(0)),
  );
  const escape = fc.constantFrom(undefined, "json");
  fc.assert(
    fc.property(fc.oneof(simple, fc.array(simple)), escape, (v, escape) => {
      const text = formatWith("<v:json>", { v }, { locale: "de", strict: true, escape });
      expect(JSON.parse(text)).toEqual(JSON.parse(JSON.stringify(v)));
    }),
  );
});

test("another escape, or a later step, still escapes what json gives", () => {
  expect([
    formatWith("<v:json>", { v: "<" }, { escape: "html" }),
    formatWith("<v:json|upper>", { v: "a" }, { escape: "json" }),
  ]).toEqual(["&quot;&lt;&quot;", '\\"A\\"']);
});

test.each([5, true, null])("default hands %p from the data to json as it is", (b) => {
  expect(formatWith("<a:default(<b>)|json>", { b }, { strict: true })).toBe(JSON.stringify(b));
  expect(formatWith("<let c = a:default(<b>)><c:json>", { b }, { strict: true })).toBe(
    JSON.stringify(b ?? ""),
  );
});
