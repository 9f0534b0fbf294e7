// What a problem tells its author to do, which must lead to the text that was meant.
import { checkTemplate, formatWith } from "../../src";
import { options } from "../support/authoring";
import { failure } from "../support/helpers";

test.each([
  ["{{if total is not over 100 then[a]}}", "as in not n over 1"],
  ['{{if placed under "04/01/2026" then[a]}}', "write a date as 2026-03-14"],
  ["{{if placed under 04/01/2026 then[a]}}", "a date is written 2026-03-14"],
  ["{{if took over 60 then[a]}}", '"PT1H30M"'],
  ["{{if vip is no then[a]}}", "put not before it"],
  ["{{if lines:sum(qty) over 2 then[a]}}", "none in it can have a format"],
  ["{{total:EUR}}", "write currency(EUR)"],
  ["{{total:currency}}", "write it as currency(EUR)"],
  ["{{total:plus 1|C}}", "write plus(1)"],
  ["{{placed:date(lang)}}", "full, long, medium or short"],
  ["{{total + extra}}", "write total:plus({{extra}})"],
  ["{{total:plus({{extra}}|C}}", "end the arguments with )"],
  ["{{total: plus({{extra}})|C}}", "Leave out the space"],
  ["Hi {{user.name, you owe {{total}}", "}} before the comma"],
])("the error for %j says %s", (text, remedy) => {
  expect(checkTemplate(text, options)[0]).toMatchObject({
    severity: "error",
    message: expect.stringContaining(remedy),
  });
});

test.each([
  ["{{total:C0} } x", "{{total:C0}} x"],
  ["{{if vip then[a]}] x", "{{if vip then[a]}} x"],
  ["{{if vip then[{{if vip then[a]}]}}", "{{if vip then[{{if vip then[a]}}]}}"],
  ["{{total: C}}", "{{total:C}}"],
  ["{{placed:HH:MM:SS}}", "{{placed:HH:mm:ss}}"],
  ['{{extra:or "none"}}', '{{extra:or("none")}}'],
  ["{{footer}}", "{{@footer}}"],
  ["{{total | times: 1.2 | round: 2}}", "{{total:times(1.2)|round(2)}}"],
  ['{{tags | join: ", "}}', '{{tags:list(", ")}}'],
])("%j is mended to %j", (text, mended) => {
  const [{ offset, end, suggestion }] = checkTemplate(text, options);
  expect(text.slice(0, offset) + suggestion + text.slice(end)).toBe(mended);
});

test.each([
  "{{if total &gt; 200 then[a]}}",
  "{{user.name | slice: 2, 3}}",
  "{ {total} }",
  "{{total:plural( one[box]}}",
  "[{total:C}}",
  "{{placed:D Mmm YYYY}}",
])("%j has no fix, since the obvious one is wrong", (text) => {
  expect(checkTemplate(text, options).map((problem) => "suggestion" in problem)).toEqual([false]);
});

test("an item of the kind list may be picked by its place, and its fields may not be read", () => {
  const listed = { fields: { tags: "list" } };
  const data = { tags: ["gift", { secret: 1 }] };
  expect(checkTemplate("<tags[0]:upper>", listed)).toEqual([]);
  expect(formatWith("<tags[0]:upper>", data, listed)).toBe("GIFT");
  failure("forbidden-path", () => formatWith("<tags[1].secret>", data, listed));
});

describe("a block that is not closed", () => {
  const braces = { delimiters: ["{{", "}}"], doubling: "opener", trimBlocks: true };
  const MAIL = `<style>@media print{p{margin:0}}</style>
<ul>
  {{lines:list each(line)[
  <li>{{line.name}}</li>
  ]}}
</ul>
{{if vip then[
  {{gifts:list each(gift)[
    {{gift}}
  ]}}
] else[
  Thanks.
]}}
Bye`;
  const without = (from, to) => MAIL.replace(from, to);

  test.each([
    ["list", without("  ]}}\n</ul>", "  \n</ul>"), MAIL],
    ["list", without("  ]}}\n</ul>", "</ul>"), MAIL],
    ["list", without("]}}\n</ul>", "]\n</ul>"), MAIL],
    ["list", without("  ]}}\n] else", "] else"), MAIL],
    ["list", without("]}}\n] else", "]\n] else"), MAIL],
    [
      "list",
      without("  ]}}\n</ul>", "</ul>").replaceAll("\n", "\r\n"),
      MAIL.replaceAll("\n", "\r\n"),
    ],
    ["if", without("]}}\nBye", "Bye"), MAIL],
    ["if", without("<li>", "{{if a then[b}}"), without("<li>", "{{if a then[b]}}")],
    ["if", "{{if vip then[Thanks}}", "{{if vip then[Thanks]}}"],
    ["list", "{{l:list each(x)[\n{{x}}\nTotal", "{{l:list each(x)[\n{{x}}\n]}}\nTotal"],
    ["plural", "{{n:plural other[{{.}} nights\nBye", "{{n:plural other[{{.}} nights]}}\nBye"],
  ])("the %s in %j is marked, and mended", (kind, text, right) => {
    const [{ message, offset, end, suggestion }] = checkTemplate(text, braces);
    expect(message).toBe(`This ${kind} is not closed; end it with ]}}`);
    expect(text.slice(offset, end)).toMatch(new RegExp(`^\\{\\{(\\w+:)?${kind} `));
    expect(text.slice(0, offset) + suggestion + text.slice(end)).toBe(right);
  });

  test("where closers are doubled, it is found at the lone one", () => {
    expect(checkTemplate("<if a then[Thanks> b")).toMatchObject([
      { suggestion: "<if a then[Thanks]>" },
    ]);
    expect(checkTemplate("<if a then[1 > 2]>")).toMatchObject([{ suggestion: ">>" }]);
  });

  test("where the layout does not say where it ends, there is no fix", () => {
    const [problem] = checkTemplate("{{if a then[\nOne\nTwo\nThree", braces);
    expect([problem.message, problem.suggestion]).toEqual([
      expect.stringContaining("not closed"),
      undefined,
    ]);
  });

  test.each(["{{if a then[x] els[y]}}", "{{if a then[x] else}}"])("%s is closed", (text) => {
    expect(checkTemplate(text, braces)[0].message).not.toContain("not closed");
  });
});
