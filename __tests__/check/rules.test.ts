// Templates that render, and not as their author meant.
import { checkTemplate } from "../../src";
import { options } from "../support/authoring";

const html = { ...options, escape: "html" };

test.each([
  ["{{if vip then[x]}}]}}", "ends no block"],
  ["{{total:.2}}", "write N2"],
  ["{{total:$1,234.56}}", "write N2"],
  ["{{lines:list each(line)[{{if line.qty then[{{line.sku}}]}}]}}", "still gets its separator"],
  ['{{tags:list(", ") each[{{vip:if else[x]}}]}}', "its separator"],
  ["{{tags:list each[- {{.}}\n]}}", "between these lines"],
  ["{{placed:dd}}/{{placed:mm}}/{{placed:yyyy}}", "MM for the month"],
  ["{{if vip then[{{placed:HH}}:{{placed:MM}}]}}", "mm for minutes"],
  ["{{placed:MMMM}} {{placed:d}}, {{placed:yyyy}}", "format MMMM d, yyyy"],
  ["{{extra:or({user.name})}}", "or({{user.name}})"],
  ["{Total}", "one brace"],
  ["{{if total over 100 then[a] else if total over 1000 then[b]}}", "never taken"],
  ['{{if vip then[a] else if extra is "x" then[b] else if extra is "x" then[c]}}', "never taken"],
  ["{{user.name:breaks|upper}}", "put it last"],
  ["{{user.name:(###) ###-####}}", "leading zero"],
  ['{{if user.name is not "" then[x]}}', "write if user.name"],
  ["{{took:mm}}", "write words"],
  ["{{placed:M}}/{{placed:yy}}", "format M/yy"],
  ["{{placed:d}}th of {{placed:MMMM}}", "format d MMMM"],
  ["<b>{{placed:d}}</b> {{placed:MMMM}}", "format d MMMM"],
  ["{{placed:d t}}", "a placeholder each"],
  ["{{placed:d HH:mm}}", "a placeholder each"],
  ["{{placed:d Mmm yyyy}}", "shows minutes"],
  ["{{placed:mm dd yyyy}}", "shows minutes"],
  ["{{placed:ddmmyy}}", "shows minutes"],
  ["{{placed:mm/dd HH:mm}}", "shows minutes"],
  ["{{placed:H:i}}", "mm for minutes"],
  ["{{placed:h:mm TT}}", "write tt"],
  ["{{placed:HH:mm:SS}}", "write ss"],
  ["{{placed:h;mm tt}}", "write a colon"],
  ["{placed:h:mm tt}", "one brace"],
  ["${{total:C}}", "delete the $"],
  ["{{total:plus(1)|currency(EUR)}} €", "delete the €"],
  ["{{total:P0}}%", "delete the %"],
  ["{{total:C;Free}}", "has no sections"],
  ["{{total:P 0}}", "leave out the space"],
  ["{{total:0.00&nbsp;€}}", "an entity"],
  ["{{total:plus 100}}", "write plus(100)"],
  ["{{total:plus(1.000)}}", "for 1000, write it with no dot"],
  ["{{if total over 2.500 then[a]}}", "is read as 2.5"],
  ["{{total:currency(GPB)}}", "did you mean GBP"],
  ['{{user.name:or("&nbsp;")}}', "use if and else"],
  ['{{user.name:replace(",", "<br>")}}', "write breaks"],
  ['{{if user.name is "{{extra}}" then[a]}}', "its name alone"],
  ["{{lines:list each(sku, qty)[{{qty}}]}}", "the item's position"],
  ["{{lines:list each(line)[line.sku]}}", "the same text for every item"],
  ["{{lines:list each(line)[{{line.sku}}, ]}}", "leave the mark out"],
  ["{{lines:list each(line)[<br>{{line.sku}}]}}", "between these elements"],
  ["{{total:C|or({{lines[0].qty}})}}", "without C; put or(…) first"],
  ["{{total:or({{placed}})|C}}", "would not fit C"],
  ["{{total:C}}}", "delete it"],
  ["Thanks for total:C}}.", "put {{ before"],
  ['<a href="%7B%7Bextra%7D%7D">', "encoded these braces"],
])("%j gets a warning that says %s", (text, advice) => {
  expect(checkTemplate(text, html)).toMatchObject([
    { severity: "warning", message: expect.stringContaining(advice) },
  ]);
});

test.each([
  '{"a":{"b":[{{total}}]}}',
  '{{lines:list("") each(line)[{{if line.qty then[{{line.sku}}]}}]}}',
  "{{lines:list each(line)[\n{{if line.qty then[\n{{line.sku}}\n]}}\n]}}",
  "{{lines:list each(line)[{{if line.qty then[a] else[b]}}]}}",
  "{{placed:dd}}/{{placed:MM}}/{{placed:yyyy}} {{placed:HH}}:{{placed:mm}}",
  "{{placed:dddd}} {{placed:d}} {{placed:t}} {{placed:M}}, {{placed:yyyy}}",
  "{{if total over 1000 then[a] else if total over 100 then[b] else if total upto 100 then[c]}}",
  "{{if placed under 2026-01-01 then[a] else if placed is 2026-01-01 then[b]}}",
  "{{if total over 1 then[a] else if extra over 5 then[b]}}",
  '{{user.name:upper|breaks|or("x")}} {{user.name:(000) 000-0000}} {{took:mm\\:ss}}',
  "{{ user.name:upper }} {{total:0 }}",
  "{{total:C}} ${{total}} or 5 € {{total:C}} {{total:N0}}% {{total:P0}}%20",
  "{{total:times(1.075)}} {{total:times(1.20)}} {{total:currency(BTC)}}",
  "{{placed:h:mm t}} {{placed:HH.mm.dd}} {{placed:yyyyMMddHHmmss}} {{placed:HH:mm, d MMM}}",
  '{{user.name:or("R&D <3")}}',
  "{{total:plus 0.00}} {{lines:list each(line)[{{line.qty}}&nbsp;&euro;]}}",
  "{{total:or({{lines[0].qty}})|C}} {{total:C|or({{user.name}})}} {{total:plus(1)|or({{total}})|C}}",
  "<style>@media x{a{b:c}} p{color:{{extra}}}</style>",
  "{{lines:list each(line, n)[{{n}}. {{line.sku}}]}}",
])("%j raises no doubt", (text) => {
  expect(checkTemplate(text, html)).toEqual([]);
});

test("a name with several readings gets them all, and no fix", () => {
  const fields = ["guest.name", "rooms[].name", "rate"];
  const [problem] = checkTemplate("<rooms:list each(room)[<name>]>", { fields });
  expect([problem.message, "suggestion" in problem]).toEqual([
    expect.stringContaining('"guest.name" or "room.name"?'),
    false,
  ]);
});

test("a misspelt path into a global gets a warning", () => {
  const withShop = { ...options, globals: { shop: { name: "Ink" } } };
  expect(checkTemplate("{{shop.name}} {{shop.nmae}}", withShop)).toMatchObject([
    { severity: "warning", offset: 14, message: expect.stringContaining('did you mean "name"') },
  ]);
});

test("a constant that is a part of a date says which", () => {
  expect(checkTemplate('{{if placed over "2026-03" then[a]}}', options)).toMatchObject([
    { message: expect.stringContaining('"2026-03" is only a year and month') },
  ]);
});
