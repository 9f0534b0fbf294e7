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
