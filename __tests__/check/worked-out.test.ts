// What the checks say of names, dates, money, lists and JSON.
import { checkCatalogue, checkTemplate } from "../../src";

const fields = {
  total: { kind: "number" },
  cents: { kind: "integer" },
  deposit: { kind: "integer", optional: true },
  code: { kind: "currency" },
  name: { kind: "text" },
  arrival: { kind: "day" },
  departure: { kind: "day" },
  left: { kind: "instant", optional: true },
  notes: { kind: "list", optional: true },
  "notes[]": { kind: "text" },
  tips: { kind: "list" },
  "tips[]": { kind: "number" },
  took: { kind: "duration" },
  "rooms[].name": { kind: "text" },
  "rooms[].price": { kind: "number", optional: true },
};
const templates = { button: "{{label:upper}}: {{amount:C}}" };
const options = { delimiters: ["{{", "}}"], doubling: "opener", fields, templates };
const json = { escape: "json" };
const url = { escape: "url", locale: "de" };

test.each([
  ["{{let due = cents:minus({{deposit}})}}{{if due over 0 then[{{due:money({{code}})}}]}}"],
  ["{{let n = arrival:until({{departure}}, days)}}{{if n over 0 then[{{total:divide({{n}})}}]}}"],
  ["{{let top = rooms:where(price)|sort(price)}}{{top:list each(r)[{{r.price:C}}]}}"],
  ["{{total:times(100)|round|money({{code}})}} {{$now}} {{$today:plus(1 week)|D}}"],
  ['{{@button(label: "Pay", amount: {{total}}):lower}}'],
  ["{{cents:divide(100)|currency(EUR)}} {{took:%d}} days {{took:h\\:mm}}"],
  ['{"a": {{total:json}}, "b": "{{total}}", "c": {{deposit:json}} }', json],
  ["{{if rooms then[{{let r = rooms:sort(price)}}{{r[0].name}}]}}"],
  ["{{let x = tips:sum|round}}{{x}}"],
  ["{{if total then[{{let x = total:N2}}{{x:upper}}]}}"],
  ["?a={{cents}}&b={{total:json}}", url],
  ["?a={{total:F2}}", { escape: "url" }],
])("%s is clean", (...[template, more]) => {
  expect(checkTemplate(template, { ...options, ...more })).toEqual([]);
});

test.each([
  ["{{total:money(EUR)}}", "may-fail", "round"],
  ["{{let d = deposit:times(2)}}{{d}}", "may-fail", "no value"],
  ["{{let top = rooms:sort(price)}}{{top[0].name}}", "may-fail", "top"],
  ["{{let n = arrival:until({{departure}}, days)}}{{total:divide({{n}})}}", "may-fail", "0"],
  ["{{arrival:plus(2 hours)}}", "wrong-kind", "time"],
  ["{{let d = arrival:plus(1 day)}}{{d:C}}", "wrong-kind", "date"],
  ["{{arrival:until(departure, days)}}", "unknown-format", "until({{departure}}, days)"],
  ["{{let due = total}}{{deu}}", "unknown-placeholder", '"due"'],
  ["{{let a = total * 2}}{{a}} {{a:C}}", "unknown-placeholder", "total:times(2)"],
  ["{{ let a = total }}", "unknown-placeholder", "no blank before let"],
  ['{{@button(label: "a", amount: {{arrival}})}}', "wrong-kind", "button"],
  ['{{@button(label: "a", amount: 1, lable: 2)}}', "doubtful-format", "lable"],
  ["{{@button(label: Pay)}}", "unknown-message", 'label: "…"'],
  ['{"a": {{total}} }', "doubtful-format", "json", json],
  ["?a={{total:F2}}", "doubtful-format", "json", url],
  ["{{cents:divide(100)|currency({{code}})}}", "doubtful-format", "money({{code}})"],
  ["{{took:h\\:mm}}", "doubtful-format", "clock"],
  ["{{took:h\\:mm\\:ss}}", "doubtful-format", "clock", { fields: undefined }],
  ["{{cents | money}}", "unknown-placeholder", "{{cents:money}}"],
  ['{{rooms | sort: "price"}}', "unknown-placeholder", "{{rooms:sort(price)}}"],
  ['{{arrival | date: "%d %B"}}', "unknown-placeholder", "{{arrival:dd MMMM}}"],
  ["{{let x = total:times(2)}}{{let x = totl:plus({{x}})}}", "unknown-placeholder", '"total"'],
  ['{{let x = left:or("never")|zone(UTC)}}{{x:plus(1 day)|d}}', "may-fail", "plus"],
  ["{{let x = notes:right(5)}}{{x:reverse}}", "may-fail", "a list"],
  ["{{left:or(0)|zone(UTC)|json}}", "may-fail", "no value"],
  ["{{let x = left:or(0)|t}}{{x}}", "may-fail", "no value"],
  ["{{let x = cents:round}}{{if x then[{{x[0]}}]}}", "wrong-kind", "no items"],
  ["{{let x = total}}{{if name then[{{let x = x:times(0.9)}}]}}{{x}}", "doubtful-format", "ends"],
  ["{{let x = total:N0}}{{x:C}}", "doubtful-format", "leave N0 out", { fields: undefined }],
  [
    "{{let x = total:C}}{{if x over 1 then[a]}}",
    "doubtful-format",
    "leave C out",
    { fields: undefined },
  ],
  ['{{@button(label: "Hi {{name}}", amount: 1)}}', "doubtful-format", "as it stands"],
  ["{{left:or($now)|d}}", "doubtful-format", "or({{$now}})"],
  ["{{let n = cents}}{{n:plural other[{.}} nights]}}", "foreign-syntax", "{{.}}"],
  ["{{deposit:default({{total}})|json}}", "doubtful-format", "write or"],
  ["{{total:at_least(0)}}", "doubtful-format", "no formatter"],
  ["{{total | at_least: 0}}", "unknown-placeholder", "choose with if"],
  ["{{let x = total | times: 2}}", "unknown-placeholder", "{{let x = total:times(2)}}"],
  ["{{rooms:sort(price)|list each(r)[{{r.name}}]}}", "syntax", "with let"],
  ["{{@button(amount: {{total:times(2)}})}}", "syntax", "with let"],
  ["{{today}}", "unknown-placeholder", "$today"],
  ["{{cents:clock}}", "wrong-kind", "duration(min)"],
  ["{{let r = rooms:sort(price, desc)}}", "unknown-format", "reverse"],
  ["{{let r = rooms:where(price over 1)}}", "unknown-placeholder", "put an if"],
  ["{{arrival:until({{departure}})}}", "unknown-format", "days"],
  ['{% render "a" %}', "foreign-syntax", "{{@key"],
  ["{% assign a = total %}", "foreign-syntax", "{{let a = b}}"],
])("%s is %s", (...[template, code, words, more]) => {
  expect(checkTemplate(template, { ...options, ...more })).toMatchObject([
    { code, message: expect.stringContaining(words) },
  ]);
});

test("a translation keeps the steps of a let, and may bring a let of its own", () => {
  const en = { a: "<let d = at:plus(2 days)><d:D>", b: "<n:C>" };
  const de = { a: "<let d = at:plus(3 days)><d:D>", b: "<let m = n:round(2)><m:C>" };
  expect(checkCatalogue({ defaultLocale: "en", messages: { en, de } })).toMatchObject([
    { key: "a", code: "format-mismatch" },
  ]);
});

test.each(["<tags:list each(tag, n)[<@row(at: <n>)>]>", "<tags:list more(1)[<@row(at: <.>)>]>"])(
  "the position or count that %s passes is a number",
  (text) => {
    const codesFor = (row) =>
      checkTemplate(text, { fields: { "tags[]": { kind: "text" } }, templates: { row } }).map(
        ({ code }) => code,
      );
    expect([codesFor("<at:minus(1)|D2>"), codesFor("<at:date(long)>")]).toEqual([
      [],
      ["wrong-kind"],
    ]);
  },
);
