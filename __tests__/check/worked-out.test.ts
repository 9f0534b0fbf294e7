// What the checks say of names, dates, money, lists and JSON.
import { checkTemplate } from "../../src";

const fields = {
  total: { kind: "number" },
  cents: { kind: "integer" },
  deposit: { kind: "integer", optional: true },
  code: { kind: "currency" },
  name: { kind: "text" },
  arrival: { kind: "day" },
  departure: { kind: "day" },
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
  ["{% assign a = total %}", "foreign-syntax", "{{let a = b}}"],
])("%s is %s", (...[template, code, words, more]) => {
  expect(checkTemplate(template, { ...options, ...more })).toMatchObject([
    { code, message: expect.stringContaining(words) },
  ]);
});
