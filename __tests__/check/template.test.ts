import { checkTemplate, formatWith } from "../../src";
import { i18next, icu } from "../../src/syntaxes";
import { options } from "../support/authoring";
import { failure } from "../support/helpers";

const codes = (text, given = options) => checkTemplate(text, given).map(({ code }) => code);

test.each([
  "{{placed:C}}",
  "{{placed:0.00}}",
  "{{placed:currency(EUR)}}",
  "{{total:yyyy-MM-dd}}",
  "{{total:ago}}",
  "{{took:HH:mm}}",
  "{{total:currency({{total}})}}",
  '{{total:or("none")|plus(1)}}',
  "{{vip:select yes[a] other[b]}}",
  "{{lines:list each(line, n)[{{n.sku}}]}}",
  '{{if placed over "tomorrow" then[x]}}',
  "{{if user.name is 5 then[x]}}",
  "{{total:epoch(s)|compact}}",
  "{{total:times({{user.name}})}}",
  "{{user.name:C}}",
  "{{user.name:or(-)|d MMMM}}",
  "{{vip:N0}}",
  "{{took:date(long)}}",
  "{{tags:list each[{{.:C}}]}}",
  "{{total:list each[x]}}",
  "{{user.name:plural other[x]}}",
  "{{total:plural other[{{.:D|upper}} {{.:date}}]}}",
  "{{lines:sum(sku)}}",
  "{{lines:list each(line)[{{line.sku:N0}}]}}",
  "{{lines:list each(line, n)[{{n:MMMM}}]}}",
  "{{lines.length:t}}",
  "{{if placed over 100 then[x]}}",
  "{{if vip and total over 2026-01-01 then[x]}}",
  '{{if total is "5" then[x]}}',
  "{{if total over placed then[x]}}",
  "{{if total has 1 then[x]}}",
  '{{if "grand total" over 100 then[x]}}',
  "{{total.length}}",
  "{{total:select one[a] other[b]}}",
  "{{tags:list each[x] more(1)[{{.name}}]}}",
  "{{user.name:if(over 5) then[x]}}",
])("%s is of the wrong kind", (text) => {
  expect(checkTemplate(text, options)).toMatchObject([{ code: "wrong-kind", severity: "error" }]);
});

test("an operand that may not be read is one problem", () => {
  expect(codes("{{if total over lines then[x]}}")).toEqual(["unknown-placeholder"]);
});

test("a suggestion leaves quoted text as it is", () => {
  const [{ suggestion }] = checkTemplate('<a:Upper|or("x|Lower|y")>');
  expect(suggestion).toBe('<a:upper|or("x|Lower|y")>');
});

test("a number cannot be compared with a list", () => {
  const fields = { total: "number", tags: "list" };
  expect(codes("{{if total over tags then[x]}}", { ...options, fields })).toEqual(["wrong-kind"]);
});

const data = {
  user: { name: "5551234" },
  total: 12,
  placed: "2026-03-01T10:00Z",
  took: "PT1H",
  vip: true,
  extra: 5,
  tags: ["a"],
  lines: [{ sku: "a", qty: 2 }],
};

test.each([
  "{{placed}} {{placed:D}} {{placed:d MMM|upper}} {{placed:zone(UTC)|t}} {{placed:ago}}",
  "{{total:C}} {{total:D3}} {{total:or(0)|plus({{extra}})|N1}} {{total:epoch(s)|d}} {{total:duration(s)|words}}",
  "{{user.name:000-0000}} {{user.name:trim|N0}} {{took:c}} {{extra:C}} {{vip:upper}}",
  "{{lines:sum(qty)|N0}} {{lines.length:plural other[{{.:N0}}]}} {{tags:list}}",
  "{{if took over 0:30 then[x]}} {{total:select 1, 12[a] other[b]}} {{user.name.length}} {{extra:or(})}}",
  '<style>p {total: red} a {vip:100%}</style> {"total":1} {other} {.} the first one[1] const {total} = x',
  "{{placed:yyyy('e')'ko' MMMM d('a')}} {{placed:HH:mm (h:mm tt)}} {{placed:yyyy年M月d日}}",
  "{{placed:dd.MM.yyyy HH.mm}} {{placed:HH'h'mm}} {{placed:HH:mm:ss:fff UTC}} {{placed:d MMM|upper}}",
  "{{lines:list each(line, n)[{{n:00}} {{line.qty:N0}}]}}",
  '{{if placed over 2026-01-01 and total over extra and tags has "a" or placed under "2027-01-01" then[x]}}',
])("%s passes, and renders", (text) => {
  expect(codes(text)).toEqual([]);
  expect(formatWith(text, data, { ...options, strict: true })).not.toBe("");
});

test("kinds serve ICU and i18next too", () => {
  const { fields } = options;
  expect(codes("{placed, number} {total, date}", { fields, syntax: icu })).toEqual(["wrong-kind"]);
  expect(codes("{{vip, datetime}}", { fields, syntax: i18next })).toEqual(["wrong-kind"]);
});

test("fields with kinds still bound what a render reads, and a kind must be one", () => {
  failure("forbidden-path", () => formatWith("{{user.token}}", data, options));
  failure("invalid-option", () => checkTemplate("", { fields: { a: "string" } }));
});

test.each([
  ["Hi {{user.nmae:upper}}!", "{{user.nmae:upper}}", "{{user.name:upper}}"],
  ["{{lines:list each(line)[{{line.sk}}]}}", "{{line.sk}}", "{{line.sku}}"],
  ["{{lines:list each(line)[{{lin.sku}}]}}", "{{lin.sku}}", "{{line.sku}}"],
  ["{{lines:list each[{{.qyt}}]}}", "{{.qyt}}", "{{.qty}}"],
  ["{{tgs:list each[long prose]}}", "{{tgs:list", "{{tags:list"],
  ["{{if vip and totl over 5 then[x]}}", "totl", "total"],
  ["{{if vipp then[x]}}", "{{if vipp", "{{if vip"],
  ["{{user.name:uper}}", "{{user.name:uper}}", "{{user.name:upper}}"],
  ["{{user.name:Upper}}", "{{user.name:Upper}}", "{{user.name:upper}}"],
  ["{{user.name | upper}}", "{{user.name | upper}}", "{{user.name:upper}}"],
  ["{{user.name:or(“you”)}}", "{{user.name:or(“you”)}}", '{{user.name:or("you")}}'],
  ["{{if user.name is “A b” then[x]}}", "“A b”", '"A b"'],
  ["{{@foter}}", "{{@foter}}", "{{@footer}}"],
  ["{{total:plural oter[x]}}", "oter", "other"],
  ["{{total:plurl other[{{.}}]}}", "plurl", "plural"],
  ["{{total:plurl other[x]}}", "{{total:plurl other[x]}}", "{{total:plural other[x]}}"],
  ["Hi {{total}\nBye", "{{total}", "{{total}}"],
  ["Hi {{user.name}, welcome", "{{user.name}", "{{user.name}}"],
  ["{{if vip then[{{total:C}] else[no]}}", "{{total:C}", "{{total:C}}"],
  ["Hi {user.name}", "{user.name}", "{{user.name}}"],
  ["{{total|C}}", "{{total|C}}", "{{total:C}}"],
  ["{{ total:C }}", "{{ total:C }}", "{{ total:C}}"],
  ["{{lines.count}}", "{{lines.count}}", "{{lines.length}}"],
  ["{{lines:list each(line)[{{sku}}]}}", "{{sku}}", "{{line.sku}}"],
  ["{{if vip and user.name is Ada then[x]}}", "Ada", '"Ada"'],
  ["{{user.name:or(‘it’s you’)}}", "{{user.name:or(‘it’s you’)}}", '{{user.name:or("it’s you")}}'],
  ["{{total:plural other[# boxes]}}", "#", "{{.}}"],
  ["{total:C}", "{total:C}", "{{total:C}}"],
  ["{first name}}", "{first name}}", "{{first name}}"],
  ["{lines[0].sku}", "{lines[0].sku}", "{{lines[0].sku}}"],
  ["{@footer}", "{@footer}", "{{@footer}}"],
  ["{{lines:list each(line)[{line.sku}]}}", "{line.sku}", "{{line.sku}}"],
  ["{{total:plural other[{.} boxes]}}", "{.}", "{{.}}"],
  ["{{placed:HH:mm]} x", "{{placed:HH:mm]}", "{{placed:HH:mm}}"],
  ["{{total:C}] x", "{{total:C}]", "{{total:C}}"],
  ["[{{total:C}] x", "{{total:C}", "{{total:C}}"],
  ["{{if user.name is « Ada » then[x]}}", "« Ada »", '"Ada"'],
  ['{{if "first name" is "Ada" then[x]}}', '"first name"', '["first name"]'],
  ['{{if vip and ["user.name"] then[x]}}', '["user.name"]', "user.name"],
  ["{{lines[0].sk}}", "{{lines[0].sk}}", "{{lines[0].sku}}"],
  ["{{user.name | upcase}}", "{{user.name | upcase}}", "{{user.name:upper}}"],
  ["{{total:0.00}<style>@media print{p{color:red}}</style>", "{{total:0.00}", "{{total:0.00}}"],
  ['{{placed:"dd/MM/yyyy"}}', '{{placed:"dd/MM/yyyy"}}', "{{placed:dd/MM/yyyy}}"],
  ["{{placed:DD/MM/YYYY}}", "{{placed:DD/MM/YYYY}}", "{{placed:dd/MM/yyyy}}"],
  ["{{if user.name is “Joe’s” then[x]}}", "“Joe’s”", '"Joe’s"'],
  ["{total:plus({{total}})|C}}", "{total:plus(", "{{total:plus("],
  ...[
    ["extra | default: user.name", "extra:or({{user.name}})"],
    ['extra | default: "x"', 'extra:or("x")'],
    ["total | round: 2", "total:round(2)"],
    ["total | minus: extra", "total:minus({{extra}})"],
    ["placed:mm/dd/yyyy", "placed:MM/dd/yyyy"],
    ["placed:HH:MM", "placed:HH:mm"],
    ["placed:h:mm am", "placed:h:mm tt"],
    [" placed:d MMMM ", " placed:d MMMM"],
  ].map(([wrong, right]) => [`{{${wrong}}}`, `{{${wrong}}}`, `{{${right}}}`]),
  ["{{if total>=5 then[x]}}", ">=", " from "],
  ["{{if !vip then[x]}}", "!", "not "],
  ["{{if vip then[x] else[y]} z", "}", "}}"],
  ["Hi {total}}", "{total}}", "{{total}}"],
  ["Hi ｛｛total｝｝", "｛｛total｝｝", "{{total}}"],
])("in %j, %j should be %j", (text, marked, suggestion) => {
  const [problem] = checkTemplate(text, options);
  const { offset, end } = problem;
  expect([text.slice(offset, end), problem.suggestion]).toEqual([marked, suggestion]);
  expect(codes(text.slice(0, offset) + suggestion + text.slice(end))).toEqual([]);
});

test.each([
  ["{{placed:C}} x", "{{placed:C}}"],
  ["{{zzzzzzz}} x", "{{zzzzzzz}}"],
  ["Hi {{total\nBye", "{{total"],
  ["{{if vip then[x", "["],
  ["{{@bad}}", "{{@bad}}"],
  ["{{if unvip then[x]}}", "{{if unvip"],
  ["{{user}}", "{{user}}"],
  ["{{lines.sku}}", "{{lines.sku}}"],
  ["{{placd:C}}", "{{placd:C}}"],
  ["{{total | divided_by: 100}}", "{{total | divided_by: 100}}"],
  ["{{placed:long}}", "{{placed:long}}"],
  ["{{total:plural none[a] other[b]}}", "none"],
  ["{{total:plus({{total}},{{total}})}}", "{{total:plus({{total}},{{total}})}}"],
  ["{{total:D}}", "{{total:D}}"],
  ["{{if user.name is nothing then[x]}}", "nothing"],
  ...["$N0", "N0€", "N0%", "C.", "#'##0.00"].map((format) => [
    `{{total:${format}}}`,
    `{{total:${format}}}`,
  ]),
  ["{{totalC}}", "{{totalC}}"],
  ["{{total2}}", "{{total2}}"],
  ["{{total:plural other[press # to go on]}}", "#"],
  ["{{lines:list each(tag)[{{tag}}]}}", "{{tag}}"],
  ["{{rags}}", "{{rags}}"],
  ["{{if total greater than 5 then[x]}}", "greater"],
  ["{{if vip is no then[x]}}", "no"],
  ["{{if user.name is extr then[x]}}", "extr"],
  ["{{if placed over 15:00 then[x]}}", "{{if placed over 15:00"],
  ["{{total:plural other[b]}} =0[none]", "=0["],
  ["{{tags:list each[x]}}\nempty[none]", "empty["],
  ...[
    "d MMMM:upper",
    "d MMMM|uper",
    'd MMMM or("never")',
    "HHhmm",
    "HH.MM",
    "hh:mm",
    "dd.mm.yyyy HH:MM",
    "yyyy-MM-dd hh:mm:ss",
    "jj/MM/aaaa",
    "tt.MM.jjjj",
    "gg/MM/yyyy",
    "d/M às HH:mm",
    "HH:mm h",
  ].map((format) => [`{{placed:${format}}}`, `{{placed:${format}}}`]),
  ["{{placed:MMMM dth}}", "{{placed:MMMM dth}}"],
  ['{{user.name:or("Dear {{total}}")}}', '{{user.name:or("Dear {{total}}")}}'],
])("in %j, %j is marked, with no suggestion", (text, marked) => {
  const [problem] = checkTemplate(text, { ...options, templates: { bad: "{{total:uper}}" } });
  expect([text.slice(problem.offset, problem.end), "suggestion" in problem]).toEqual([
    marked,
    false,
  ]);
});

test("a path with two readings has no suggestion", () => {
  const given = { fields: ["guest.name", "rooms[].guests[].name"] };
  const text = "<rooms:list each(room)[<room.guests:list each(person)[<guests.name>]>]>";
  expect(checkTemplate(text, given).map((each) => "suggestion" in each)).toEqual([false]);
});

test.each([
  ["{{lines.count}}", 'did you mean "lines.length"?'],
  ["{{total:C|minus({{total}})}}", "minus(…)"],
  ["{{placed:H}}", "write %H"],
  ["{{if user.name is overdue then[x]}}", "put it in quotes"],
  ["{{line.sku}}", "inside list each"],
  ["{{lines:plural other[x]}}", "count it with .length"],
  ["{{if total is over 65 then[x]}}", 'leave out "is"'],
  ["{{placed:long}}", "date(long)"],
  ["{{placed:EEEE}}", "dddd"],
  ["{{placed:h:mm PM}}", "tt for AM and PM"],
  ["{{total:minus(1,000)}}", "as 1000.5"],
  ["{{total:currency(£)}}", "its code"],
])("%s is told %s", (text, advice) => {
  expect(checkTemplate(text, options)[0].message).toContain(advice);
});

test("two constants in a test are a warning where fields have no kinds", () => {
  expect(checkTemplate('<if "a b" is "x" then[y]>')).toMatchObject([{ severity: "warning" }]);
  expect(checkTemplate('<if "a b" has c then[y]>')).toEqual([]);
});

test("inside a misspelt list, only the list gets a suggestion", () => {
  const text = "{{lines:list each(a)[{{lnies:list each(b)[{{b.sku}}]}}]}}";
  expect(checkTemplate(text, options).flatMap((each) => each.suggestion ?? [])).toEqual([
    "{{lines:list",
  ]);
});

test.each(["{{l.sku}}<br>", "{{if l.qty then[<tr></tr>]}}"])(
  "a list of %s needs its own joiner",
  (row) => {
    const inHtml = (head) =>
      codes(`{{lines:${head} each(l)[${row}]}}`, { ...options, escape: "html" });
    expect([inHtml("list"), inHtml('list("")')]).toEqual([["doubtful-format"], []]);
  },
);

test("a lone closer is doubled", () => {
  expect(checkTemplate("a > b")).toMatchObject([{ offset: 2, end: 3, suggestion: ">>" }]);
});

test.each(["hh:mm tt", "h:mm", "HH:mm", "hh\\:mm"])("the clock of %s raises no doubt", (format) => {
  expect(checkTemplate(`<at:${format}>`)).toEqual([]);
});

test.each([
  ["{{total|minus({{total}})}}", "write {{total:minus(…)}}"],
  ["{{total:currency(<code>)}}", "write currency(<code>), in your delimiters"],
  ["{{lines:sum({{total}})}}", "not by a placeholder"],
  ["{{lines:sum(pirce)}}", /did you mean "lines\[\].price"\?$/],
])("the advice for %s can be followed", (template, advice) => {
  const [{ message }] = checkTemplate(template, {
    delimiters: ["{{", "}}"],
    fields: ["total", "lines[].price"],
  });
  expect(message).toMatch(advice);
});
