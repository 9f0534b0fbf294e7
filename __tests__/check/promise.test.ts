// What the check says of described fields.
import { checkCatalogue, checkTemplate, formatWith, untrustedLimits } from "../../src";
import { i18next, icu } from "../../src/syntaxes";
import { failure } from "../support/helpers";

const fields = {
  name: { kind: "text" },
  phone: { kind: "text", optional: true },
  status: { kind: "text", values: ["paid", "cancelled", "on hold"] },
  code: { kind: "text" },
  currency: { kind: "currency" },
  zone: { kind: "zone" },
  total: { kind: "number" },
  nights: { kind: "integer" },
  guests: { kind: "integer", min: 1 },
  stars: { kind: "number", values: [3, 4, 5] },
  arrival: { kind: "day" },
  booked: { kind: "instant" },
  due: { kind: "date" },
  extra: { kind: "any" },
  coupon: { kind: "any", optional: true },
  "coupon.base": { kind: "number" },
  "coupon.rate": { kind: "number" },
  minutes: { kind: "list" },
  "minutes[]": { kind: "integer" },
  "rooms[].name": { kind: "text" },
  "rooms[].note": { kind: "text", optional: true },
  tags: { kind: "list", optional: true, min: 1 },
  "tags[]": { kind: "text", values: ["gift", "late"] },
};
const options = {
  delimiters: ["{{", "}}"],
  doubling: "opener",
  fields,
  templates: { call: "Call {{phone}}", outer: "{{@call}}" },
};
const check = (text, more = {}) => checkTemplate(text, { ...options, ...more });
const codes = (text, more = {}) => check(text, more).map(({ code }) => code);
const mended = (text) => {
  const [{ offset, end, suggestion }] = check(text);
  return text.slice(0, offset) + suggestion + text.slice(end);
};

test.each([
  ["{{name:upper|plus(1)}}", "upper gives text"],
  ["{{arrival:zone(UTC)|t}}", "a day with no time"],
  ["{{arrival:t}}", "a day with no time"],
  ["{{arrival:g}}", "a day with no time"],
  ["{{arrival:time}}", "a day with no time"],
  ["{{booked:date(long)|time}}", "date gives text"],
  ["{{nights:plus(0.5)|D}}", "a fraction"],
  ["{{total:currency({{zone}})}}", "cannot take"],
  ["{{name:replace({{tags}}, x)}}", "a list"],
  ["{{minutes:duration(min)|sum}}", "put sum first"],
  ['{{"abc":C}}', "every value"],
])("%s fails for every value", (text, words) => {
  expect(check(text)).toMatchObject([
    { code: "wrong-kind", severity: "error", message: expect.stringContaining(words) },
  ]);
});

test.each([
  ["{{total:D2}}", /may be 1\.5; .*00/],
  ["{{nights:divide(2)|D}}", /a fraction/],
  ["{{rooms[5].name}}", /no items.*if rooms\.length from 6/],
  ["{{tags[1]}}", /only 1 item/],
  ["{{total:divide({{nights}})}}", /is 0.*if nights over 0/],
  ["{{total:currency({{code}})}}", /"n\/a".*kind currency/],
  ["{{name:left({{nights}})}}", /-1/],
  ["Call {{phone}}", /"phone" may have no value \(null\).*or\("…"\).*if phone then/],
  ["{{coupon.rate:P0}}", /"coupon" may have no value/],
  ["{{phone:or({{coupon.rate}})}}", /"coupon" may have no value/],
  ["{{tags:list}}", /empty\[…\]/],
  ["{{phone:select a[] other[]}}", /null\[…\]/],
  ["{{due:zone(UTC)}}", /2026-03-14.*instant/],
  ["{{booked:zone(own)}}", /a Date/],
  ["{{extra}}", /an object/],
  ['{{if name over "M" then[]}}', /"12"/],
  ["{{status:like(aaaa)}}", /"cancelled"/],
  ["{{name:000-000}}", /digits/],
  ["{{rooms:list more({{nights}})[…] each(r)[{{r.name}}]}}", /-1/],
  ["{{total:if(over {{rooms[1].name.length}}) then[x]}}", /no items/],
  ["{{minutes:divide(2)|sum|D}}", /a fraction/],
  ["{{coupon.rate:plus({{total}})|C}}", /put or\(0\)\| before plus/],
  ["{{@outer}}", /"outer".*"call".*null/],
  // These tests look like guards, and are none.
  ["{{if phone or name then[{{phone}}]}}", /null/],
  ['{{if phone is not "x" then[{{phone}}]}}', /null/],
  ["{{if phone then[] else[{{phone}}]}}", /null/],
  ["{{if nights from 0 then[{{total:divide({{nights}})}}]}}", /0/],
  ["{{if rooms then[{{rooms[1].name}}]}}", /only 1 item/],
  ["{{guests:plural(offset:1) other[{{total:divide({{.}})}}]}}", /0/],
  [
    "{{rooms:list each(a)[{{rooms:list each(b)[{{if a.note then[{{b.note}}!] else[?]}}]}}]}}",
    /null/,
  ],
  ["{{if phone then[{{@call}}]}}{{@call}}", /null/],
])("%s may fail", (text, words) => {
  expect(check(text)).toMatchObject([
    { code: "may-fail", severity: "warning", message: expect.stringMatching(words) },
  ]);
});

test.each([
  '{{phone:or("none")}} {{phone:upper|default("")}} {{rooms[5].name:or({{name}})}}',
  "{{if phone then[{{phone}} {{@outer}}]}} {{if not phone then[] else[{{@call}}]}}",
  '{{if phone is "1" or phone has "+" then[{{phone}}]}}',
  "{{if coupon then[{{coupon.base:times({{coupon.rate}})}}]}} {{if coupon.rate then[{{coupon.base}}]}}",
  "{{coupon.base:times({{coupon.rate}})|or(0)}}",
  "{{if not coupon then[] else if total over 1 then[{{coupon.rate}}] else[{{coupon.base}}]}}",
  "{{phone:select null[] other[{{.}} {{phone}}]}} {{tags:list empty[]}}",
  "{{if rooms then[{{rooms[0].name}} {{rooms[-1].name}} {{total:divide({{rooms.length}})}}]}}",
  "{{if rooms.length over 5 then[{{rooms[5].name}}]}} {{if rooms[2] then[{{rooms[1].name}}]}}",
  "{{if tags then[{{tags[0]}} {{tags}}]}}",
  '{{rooms:list("") each(r)[{{if r.note then[{{r.note}}]}}{{rooms[0].name}}]}}',
  "{{if nights over 0 then[{{total:divide({{nights}})}} {{name:left({{nights}})}}]}}",
  "{{if nights then[{{total:divide({{nights}})}}]}} {{if nights is not 0 then[{{total:divide({{nights}})}}]}}",
  "{{nights:plural =0[] other[{{total:divide({{.}})}}]}} {{total:divide({{guests}})}}",
  '{{total:currency({{currency}})}} {{if code is "EUR" or code is "USD" then[{{total:currency({{code}})}}]}}',
  "{{nights:D}} {{nights:times(2)|D2}} {{stars:D}} {{rooms.length:D2}} {{name.length:X}}",
  "{{arrival:D}} {{arrival:s}} {{arrival:ago}} {{due:t}} {{booked:zone({{zone}})|t}}",
  '{{if extra then[x]}} {{if status over "a" then[x]}} {{if tags has "gift" then[x]}}',
])("%s is clean", (text) => {
  expect(check(text)).toEqual([]);
});

test('under onMissing: "empty", a value that is not there needs no guard', () => {
  const text = "{{phone}} {{rooms[5].name}} {{tags:list}} {{total:divide({{nights}})}}";
  expect(check(text, { onMissing: "empty" })).toMatchObject([{ code: "may-fail", column: 58 }]);
});

test.each([
  ['{{if status is "Paid" then[x]}}', '{{if status is "paid" then[x]}}'],
  [
    "{{if name and status is not 'canceled' then[x]}}",
    '{{if name and status is not "cancelled" then[x]}}',
  ],
  ['{{if "Paid" is status then[x]}}', '{{if "paid" is status then[x]}}'],
  ['{{if tags has "gifts" then[x]}}', '{{if tags has "gift" then[x]}}'],
  ["{{status:select paid, onhold[x] other[]}}", '{{status:select paid, "on hold"[x] other[]}}'],
])("%s names a value that the field never has", (text, right) => {
  expect(check(text)).toMatchObject([{ code: "unknown-value", severity: "error" }]);
  expect([mended(text), check(right)]).toEqual([right, []]);
});

test.each([
  "{{if stars is 6 then[x]}}",
  "{{stars:plural =0[] other[]}}",
  "{{stars:select 2[] other[]}}",
])("%s is told the values", (text) => {
  expect(check(text)).toMatchObject([
    { code: "unknown-value", message: expect.stringContaining("it is 3, 4 or 5") },
  ]);
});

test("has on a text asks for a part of one of its values", () => {
  expect(check('{{if status has "Paid" then[x]}}')).toMatchObject([
    { code: "unknown-value", message: expect.stringContaining('did you mean "paid"') },
  ]);
  expect(check('{{if status has "hold" then[x]}}')).toEqual([]);
});

test.each([
  ["0.00", ["0.00", 0, "0", "-0", 0n]],
  ["1.5", ["1.50", 1.5, "01.5", "15e-1"]],
  ["9007199254740993.0", ["9007199254740993", 9007199254740993n]],
])("the label %s takes a described number in any spelling", (label, spellings) => {
  const text = `{{total:select ${label}[yes] other[no]}}`;
  for (const total of spellings) expect(formatWith(text, { total }, options)).toBe("yes");
  expect(formatWith(text, { total: "9007199254740992" }, options)).toBe("no");
});

test("such a label guards, and is among the values, as the number that it spells", () => {
  expect(check("{{nights:select 0.0[] other[{{total:divide({{nights}})}}]}}")).toEqual([]);
  expect(check("{{stars:select 3.0[] other[]}}")).toEqual([]);
  expect(codes("{{nights:select 0.0[{{total:divide({{nights}})}}] other[]}}")).toEqual([
    "wrong-kind",
  ]);
});

test("a render refuses an optional that is text, which would count as true", () => {
  const wrong = { fields: { a: { kind: "text", optional: "false" } } };
  expect(failure("invalid-option", () => formatWith("<a>", {}, wrong)).message).toContain(
    "fields.a.optional",
  );
});

test("a fix is offered for a value that may be null, and for a misspelt one", () => {
  expect(mended("{{coupon.rate:P0}}")).toBe('{{coupon.rate:P0|or("")}}');
  expect(mended("{{phoen}}")).toBe("{{phone}}");
});

test("where fields have only kinds, what always fails is a warning, and nothing may fail", () => {
  const kinds = {
    fields: { name: "text", total: "number", arrival: "day", "rooms[].name": "text" },
  };
  expect(
    check("{{name:upper|plus(1)}} {{arrival:t}} {{total:currency({{name}}, wide)}}", kinds),
  ).toMatchObject(
    ["wrong-kind", "wrong-kind", "unknown-format"].map((code) => ({ code, severity: "warning" })),
  );
  expect(codes("{{total:D2}} {{rooms[5].name}} {{total:divide({{total}})}}", kinds)).toEqual([]);
});

test.each(["<a:C|currency(EUR)>", "<a:t|zone(UTC)>", "<a:N0|right(9)|C>", "<a:date(long)|time>"])(
  "with no fields, the order of the steps in %s gets a warning",
  (text) => {
    expect(checkTemplate(text)).toMatchObject([{ severity: "warning" }]);
  },
);

test("a user's formatter is never called, and ends what the check knows", () => {
  const mine = jest.fn();
  expect(codes("{{extra:mine|D2}} {{phone:or(1)|mine|D2}}", { formatters: { mine } })).toEqual([]);
  expect(mine).not.toHaveBeenCalled();
});

test("every include is checked, however many there are", () => {
  const keys = Array.from({ length: 150 }, (_, index) => `t${index}`);
  const templates = { ...Object.fromEntries(keys.map((key) => [key, "x"])), t149: "{{phone}}" };
  expect(codes(keys.map((key) => `{{@${key}}}`).join(""), { templates })).toEqual(["may-fail"]);
});

test("guards that are too many to follow are an error, and no clean check", () => {
  const branches = Array.from({ length: 2000 }, (_, n) => `if nights is ${n} then[{{phone}}]`);
  const text = `{{if phone then[{{${branches.join(" else ")}}}]}}`;
  expect(codes(text, { limits: untrustedLimits })).toEqual(["syntax"]);
});

test("a catalogue, ICU and i18next are held to described fields too", () => {
  const messages = { en: { call: "<phone>" } };
  expect(checkCatalogue({ defaultLocale: "en", messages, fields })).toMatchObject([
    { code: "may-fail" },
  ]);
  const inSyntax = (text, syntax) =>
    checkTemplate(text, { fields, syntax }).map(({ code }) => code);
  expect(inSyntax("{phone} {arrival, time} {status, select, Paid {} other {}}", icu)).toEqual([
    "may-fail",
    "wrong-kind",
    "unknown-value",
  ]);
  expect(inSyntax("{{total, list}} $t({{name}}) {{total, currency}}", i18next)).toEqual([
    "wrong-kind",
    "may-fail",
    "unknown-format",
  ]);
});

test.each([
  [{ kind: "text", optinal: true }, 'did you mean "optional"'],
  [{ kind: "txt" }, "text or number"],
  [{ optional: true }, "text or number"],
  [{ kind: "text", optional: "yes" }, "true or false"],
  [{ kind: "text", values: [1] }, "of the kind text"],
  [{ kind: "list", values: ["a"] }, "describe its items"],
  [{ kind: "text", min: 1 }, "only numbers and lists"],
])("the description %j is refused", (a, words) => {
  expect(failure("invalid-option", () => checkTemplate("", { fields: { a } })).message).toContain(
    words,
  );
});

test("a remedy that is followed renders", () => {
  const text = "{{if nights over 0 then[{{total:divide({{nights}})|00}}]}}";
  expect([check(text), formatWith(text, { total: 9, nights: 2 }, options)]).toEqual([[], "05"]);
});

test.each(["{{coupon.rate:plus({{total}})|C}}", "{{rooms:list each(r)[{{r.note}}]}}"])(
  'no fix is offered for %s, where or("") would print wrongly',
  (text) => {
    expect(check(text).map((each) => [each.code, each.suggestion])).toEqual([
      ["may-fail", undefined],
    ]);
  },
);

test.each(['{{r.note:or("")}}', "{{r.name:select a[{{.}}] other[]}}"])(
  "an item of %s alone would leave its separator",
  (item) => {
    expect(codes(`{{rooms:list each(r)[${item}]}}`)).toEqual(["doubtful-format"]);
  },
);

test("a currency is no sign, and a zone no city", () => {
  expect(codes('{{if currency is "€" or zone is "Berlin" or currency is "eur" then[]}}')).toEqual([
    "unknown-value",
    "unknown-value",
  ]);
});

test.each([
  ["{{total:minus(nights)|C}}", "{{total:minus({{nights}})|C}}"],
  ["{{total:currency(currency)}}", "{{total:currency({{currency}})}}"],
  ["{{booked:zone(<zone>)|t}}", "{{booked:zone({{zone}})|t}}"],
])("the field in %s is given its delimiters", (text, right) => {
  expect([codes(text), mended(text)]).toEqual([["unknown-format"], right]);
});

test("an include is told that it sees no item", () => {
  const [{ message }] = check("{{rooms:list each(r)[{{@row}}]}}", {
    templates: { row: "{{r.name}}" },
  });
  expect(message).toContain("does not see the item");
});

test("in French, a count that is never 0 may be spelt out", () => {
  const inFrench = (path) =>
    codes(`{{${path}:plural one[une nuit] other[{{.}} nuits]}}`, { locale: "fr" });
  expect([inFrench("guests"), inFrench("nights")]).toEqual([[], ["plural-forms"]]);
});

test("a path of very many keys is checked and refused like any other", () => {
  for (const path of [`shop${".a".repeat(20_000)}`, `rooms${".length".repeat(20_000)}`]) {
    const more = { globals: { shop: {} }, limits: untrustedLimits };
    expect(codes(`{{${path}:D}}`, more)).toEqual(
      path.startsWith("shop") ? [] : ["unknown-placeholder"],
    );
  }
});

test("a numeral in a described number has the locale's mark, except in a program's text", () => {
  const inGerman = (escape) =>
    formatWith(
      '{{total}} {{total:or("-")}} {{name}}',
      { total: "1.500", name: "1.5" },
      { ...options, locale: "de", escape },
    );
  expect([undefined, "html", "json"].map(inGerman)).toEqual([
    "1,500 1,500 1.5",
    "1,500 1,500 1.5",
    "1.500 1.500 1.5",
  ]);
});

test.each([
  ["{{booked}}", "{{booked:g}} {{if booked over due then[]}}"],
  [
    "{{if coupon.base under total then[due] else[paid]}}",
    "{{if not coupon.base or coupon.base under total then[due] else[paid]}}",
  ],
  [
    "{{if total over coupon.base then[due] else[paid]}}",
    "{{if coupon.base over 0 then[some] else[none]}}",
  ],
  ["{{coupon.base:C|or(0)}}", '{{coupon.base:or(0)|C}} {{coupon.base:C|or("0")}}'],
  ["{{total:#,###}}", "{{total:#,##0}}"],
  [
    "Items:\n{{minutes:list each(x)[\n- {{x}}]}}\nBye",
    "Items: {{minutes:list each(x)[\n- {{x}}]}}\n{{minutes:list each(x)[\n- {{x}}\n]}}",
  ],
])("%j would print wrongly, and gets a warning", (text, right) => {
  expect([text, right].map((each) => codes(each, { trimBlocks: true }))).toEqual([
    ["doubtful-format"],
    [],
  ]);
});

test("the guard that is advised for a number keeps its 0", () => {
  const given = { fields: { left: { kind: "integer", optional: true } } };
  const plural = "{{left:plural =0[None] other[Some]}}";
  expect(check(plural, given)[0].message).toContain("{{left:select null[…] other[…]}}");
  const guarded = `{{left:select null[] other[${plural}]}}`;
  expect([
    check(guarded, given),
    formatWith(guarded, { left: 0 }, { ...options, ...given }),
  ]).toEqual([[], "None"]);
});

test("a test against false gets no fix that would not parse", () => {
  expect(check("{{if extra == false then[x]}}")[0]).not.toHaveProperty("suggestion");
});

test("an error is still found after more warnings than are reported", () => {
  expect(codes(`${"{{phone}}".repeat(150)}{{name:upper|plus(1)}}`)).toContain("wrong-kind");
});
