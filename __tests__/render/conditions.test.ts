import { runInThisContext } from "node:vm";
import fc from "fast-check";
import { checkTemplate, compile, formatWith, parse, unformat, untrustedLimits } from "../../src";
import { createFormatter, logic } from "../../src/core";
import { failure } from "../support/helpers";

const double = { delimiters: ["{{", "}}"], doubling: "opener" };
const data = {
  n: 5,
  zero: 0,
  k: "Stop",
  code: "007",
  unset: null,
  day: new Date("2026-03-01T18:20Z"),
  tags: ["gift", 7, null],
  set: new Set(["a"]),
  from: "Ada",
  "2fa": "on",
  "Order no": 3,
  user: { vip: true, plan: "Stop" },
};
const holds = (condition, options = {}) =>
  formatWith(`<if ${condition} then[yes] else[no]>`, data, { timeZone: "UTC", ...options }) ===
  "yes";

test.each([
  ["n", true],
  ["zero or unset or gone.deeper", false],
  ["not not n", true],
  ["n or zero and zero", true],
  ["(n or zero) and zero", false],
  ["not zero and zero", false],
  ["not n over 7", true],
  ["not(zero or unset)and user.vip", true],
  ["n from 5 and n upto 5 and n over -1.5", true],
  ["3 under n and 5 is n and 1 is 1", true],
  ['"Stop" is k', true],
  ['"7" is code', false],
  ["code is 7", true],
  ["@type or zero", false],
  ['2fa and 2fa is "on" and 1e1 is 10', true],
  ["k is user.plan", true],
  ["k is <user.plan>", true],
  ["k is not 'Go'", true],
  ["gone is 1 or gone under 1 or n is gone or unset is unset or gone has 1", false],
  ["gone is not 1 and n is not unset and gone is not gone", true],
  ["day is 2026-03-01 and day over 2026-03-01T18:00Z", true],
  ['tags has "gift" and tags has 7 and set has "a" and k has "to" and "Stop it" has k', true],
  ['tags has "gif" or k has "stop"', false],
  ['from is "Ada" and ["Order no"] is 3 and tags[-2] is 7', true],
  ['k is "a > b then[c]"', false],
  ["n\n  and\n  k", true],
])("if %s is %p", (condition, expected) => {
  expect(holds(condition)).toBe(expected);
  expect(checkTemplate(`<if ${condition} then[yes]>`)).toEqual([]);
});

test("a condition is what JavaScript makes of the same", () => {
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("n", "zero", "gone", "k"),
      tie("condition").map((inner) => `not ${inner}`),
      tie("condition").map((inner) => `(${inner})`),
      fc
        .tuple(tie("condition"), fc.constantFrom("and", "or"), tie("condition"))
        .map((parts) => parts.join(" ")),
    ),
  }));
  const words = { and: "&&", or: "||", not: "!", n: "1", zero: "0", gone: "0", k: "1" };
  fc.assert(
    fc.property(condition, (text) => {
      const code = text.replace(/\w+/g, (word) => words[word]);
      expect(holds(text)).toBe(!!runInThisContext(code));
    }),
  );
});

test("the first branch that holds is taken, and later ones are not read", () => {
  const template = compile(
    "<if a then[A] else if b over 1 then[B] else if c or d then[C] else[D]>",
  );
  const results = [{ a: 1, b: {} }, { b: 2, c: 1 }, { b: 1, d: 1 }, {}].map((each) =>
    template.formatWith(each),
  );
  expect(results).toEqual(["A", "B", "C", "D"]);
  expect(template.placeholders.map(({ path }) => path)).toEqual(["a", "b", "c", "d"]);
  expect(formatWith("<a:if then[A] else if b then[B]>", { b: 1 })).toBe("B");
});

test("a condition reads named items and the value of the block around it", () => {
  const template = '<l:list("") each(x, i)[<if i over 1 and x.a or .b then[<.c>] else[-]>]>';
  const l = [
    { a: 1, c: "p" },
    { a: 1, c: "q" },
    { b: 1, c: "r" },
  ];
  expect(formatWith(template, { l })).toBe("-qr");
  expect(
    formatWith("<l:list each[<if . over 1 or . is 0 then[<.>] else[one]>]>", { l: [1, 2] }),
  ).toBe("one and 2");
});

test.each(["keep", "empty", () => 1])("a missing operand is not for onMissing %p", (onMissing) => {
  expect([holds("gone or n is gone", { onMissing }), holds("not gone", { onMissing })]).toEqual([
    false,
    true,
  ]);
});

test("a key that starts with if is still a key", () => {
  const row = { "if any": "x", if: "y" };
  expect(formatWith("<if any> <if> <if any:if then[z]> and then[]", row)).toBe("x y z and then[]");
});

test.each([
  ['k == "Stop"', '"is"'],
  ["k = 1", '"is"'],
  ["k != 1", '"is not"'],
  ["n && k", '"and"'],
  ["n||k", '"or"'],
  ["!n", '"not"'],
  ["n > 1", '"over"'],
  ["n>1", '"over"'],
  ["n >= 1", '"from"'],
  ["n < 1", '"under"'],
  ['tags contains "a"', '"has"'],
  ["n AND k", '"and"'],
  ["k is “Stop”", "straight"],
  ['k is "a" or "b"', 'a is "x" or a is "y"'],
  ["n is true", "if not a"],
  ["n and", "Expected a path"],
  ["(n", ")"],
  ["Order no is 3", '["Order date"]'],
  ['k is "a" and k is "b"', 'if k is "a" or k is "b"'],
  ["zero or n over 9 and k and n under 2", "n over 9 or n under 2"],
  ['k is not "a" or k is not "b"', 'if not (k is "a" or k is "b")'],
  ["n over 1 and under 5", "n over 1 and n under 5"],
  ["n over $100", "the number alone"],
  ["k is &quot;a&quot;", "HTML editor"],
  ["n is 1 and n is not 1", "cannot both hold"],
])("if %s is refused, and shows %s", (condition, remedy) => {
  expect(failure("invalid-block", () => holds(condition)).message).toContain(remedy);
  expect(checkTemplate(`<if ${condition} then[yes]>`)).toMatchObject([
    { code: "syntax", severity: "error" },
  ]);
});

test.each([
  ["k over 1", "invalid-value"],
  ['n has "5"', "invalid-value"],
  ["tags has user", "invalid-value"],
  ["n over 1x or k", "invalid-format"],
])("if %s is %s", (condition, code) => {
  failure(code, () => holds(condition));
});

test.each([
  [
    '<k:if(is "Start", is "Stop") then[P] else[no]>',
    "invalid-block",
    '<if k is "Start" or k is "Stop" then[',
  ],
  ["<n:if(over 5, upto 5.0) then[P]>", "invalid-block", "n over 5 or n upto 5.0"],
  ["<day:if(from 2026-03-02, under 2026-03-01) then[P]>", "invalid-block", " or "],
  ["<a or b:if then[P] else[no]>", "invalid-block", "<if a or b then["],
  ["<a && b:if then[P]>", "invalid-block", "<if a and b then["],
  ["<!c:if then[P]>", "invalid-block", "<if not c then["],
  ['<k == "Stop":if then[P]>', "invalid-block", '<if k is "Stop" then['],
  ["<n over 3:if then[P]>", "invalid-block", "<if n over 3 then["],
  ["<k:select “pro”[Y] other[N]>", "invalid-label", "straight"],
  ["<k:select a, ‘pro’[Y] other[N]>", "invalid-label", "straight"],
  ["<k:select a, b[Y] b[Z] other[N]>", "duplicate-label", '"b"'],
  ["<if n then[a] elsif k then[b]>", "invalid-label", "else if"],
  ["<if n then[a] else[b] else if k then[c]>", "invalid-block", "before else"],
  ["<if n or k then[a] then[b]>", "duplicate-label", '"then"'],
])("%s is %s", (template, code, remedy) => {
  expect(failure(code, () => formatWith(template, data)).message).toContain(remedy);
  expect(checkTemplate(template)).toMatchObject([
    { severity: "error", message: expect.stringContaining(remedy) },
  ]);
});

test("tests that can hold together, and keys that only look like conditions, still work", () => {
  const options = { timeZone: "UTC" };
  expect(
    formatWith("<day:if(over 2026-03-01T10:00, upto 2026-03-01) then[P]>", data, options),
  ).toBe("P");
  expect(formatWith("<n:if(from 5, upto 5, is 5.0) then[P]>", data)).toBe("P");
  expect(formatWith("<a or b:if then[P] else[no]>", { "a or b": false })).toBe("no");
  expect(formatWith('<["a or b"]:if else[no]> <Shipped from:if else[no]>', {})).toBe("no no");
  expect(formatWith("<a or b:if else[no]>", {}, { fields: ["a or b"] })).toBe("no");
  expect(checkTemplate("<a or b:if else[no]>", { fields: ["a or b"] })).toEqual([]);
});

test.each([
  ["Start,Stop[P]", "Stop", "P"],
  ["Start|Stop[P]", "Start", "P"],
  ['"a b" ,\n  Stop [P]', "a b", "P"],
  ["Start,Stop[P]", "Start,Stop", "P"],
  ["a,b[P] b[Q]", "b", "Q"],
  ['"a,b"[P]', "a", "no"],
  [",[P]", ",", "P"],
  ["1, 2[P]", 2, "P"],
  ['null, ""[P]', undefined, "P"],
  ['null, ""[P]', "null", "no"],
])("select %s takes %p to %s", (branches, k, text) => {
  expect(formatWith(`<k:select ${branches} other[no]>`, { k })).toBe(text);
});

test.each([
  ["{{#if a}}x{{/if}}", "{{if a then["],
  ["{{#each lines}}", "{{lines:list each["],
  ["{{a | upper}}", "{{a:upper}}"],
  ['{{a | default: "x"}}', '{{a:or("x")}}'],
  ["{{! note }}", "{{// …}}"],
  ["{{a ?? b}}", "{{a:or({{b}})}}"],
  ['{{a || "b"}}', '{{a:or("b")}}'],
])("%s gets an error that shows %s", (template, ours) => {
  expect(failure("missing-value", () => formatWith(template, { a: 1 }, double)).message).toContain(
    ours,
  );
  for (const fields of [undefined, ["a"]]) {
    const [problem] = checkTemplate(template, { ...double, fields });
    expect(problem).toMatchObject({ severity: "error", message: expect.stringContaining(ours) });
  }
  expect(checkTemplate(template, { ...double, onMissing: "keep" })).toEqual([]);
});

test.each([
  ["<a:default(“there”)>", {}, "doubtful-format"],
  ["<a:or(‘there’)>", {}, "doubtful-format"],
  ["<if country is GB then[x]>", {}, "doubtful-format"],
  ["Hi {customer.name}}", double, "foreign-syntax"],
  ['{customer.name:or("you")}}', double, "foreign-syntax"],
  ["{// private }}", double, "foreign-syntax"],
  ["{if a then[x]}}", double, "foreign-syntax"],
  ["{{if a then[x]}} else[y]}}", double, "foreign-syntax"],
  ["{{^paid}}", double, "foreign-syntax"],
  ["{{// p{a{b}} c }}", double, "foreign-syntax"],
  ["{{else}}", double, "foreign-syntax"],
  ["<a:or(user.name)>", {}, "doubtful-format"],
  ["<a:0.00|floor>", {}, "doubtful-format"],
  ["{{l:list each[<li>{{.}}</li>]}}", { ...double, escape: "html" }, "doubtful-format"],
  ["{% if x %}", double, "foreign-syntax"],
  ["{{if a}}", double, "foreign-syntax"],
  ['{"a":{"b":${n}}}', { delimiters: ["${", "}"] }, "foreign-syntax"],
])("%s gets a warning", (template, options, code) => {
  expect(checkTemplate(template, options)).toMatchObject([{ code, severity: "warning" }]);
});

test.each([
  ["<style>@media print{p{margin:0}}</style>{{// {% if x %} }}", double],
  ['{"a":{"b":${n}}}', { delimiters: ["${", "}"], doubling: "opener" }],
  ['{"a":${n}}}', { delimiters: ["${", "}"] }],
  ...[
    "<p>a<br>b<br/>c</p>",
    "<ul><li>a<li>b</li></ul>",
    "<TD>a</td>",
    "<!-- <b> --><b>{{a}}</b>",
  ].map((html) => [html, { ...double, escape: "html" }]),
])("%s is sound", (template, options) => {
  expect(checkTemplate(template, options)).toEqual([]);
});

test.each([
  ["user and not user.vip", ["user.vip"], true],
  ['tags has "a"', ["tags[]"], true],
  ['tags has "a" or n', ["tags", "n"], true],
  ["n or k", ["n"], false],
  ["n is k", ["n"], false],
  ['user is "x" or n', ["user.vip", "n"], false],
  ['tags has "a"', ["tags[].id"], false],
  ['tags has "a" or zero', ["tags[].id", "zero"], false],
])("under fields, if %s with %j is allowed: %p", (condition, fields, isAllowed) => {
  const template = `<if zero then[] else if ${condition} then[x]>`;
  const options = { fields: [...fields, "zero"] };
  expect(checkTemplate(template, options)).toHaveLength(isAllowed ? 0 : 1);
  expect(checkTemplate(`<if ${condition} then[x]>`, options)).toHaveLength(isAllowed ? 0 : 1);
  if (!isAllowed) failure("forbidden-path", () => formatWith(template, { ...data, n: 0 }, options));
});

test("a condition on one path is reversed, and any other is refused", () => {
  expect(unformat("<if paid then[yes] else[no]> <k:select a, b[x] other[y]>", "no x")).toEqual({
    paid: false,
    k: "a",
  });
  for (const condition of ["a or b", "not a", "a is b", 'a has "x"']) {
    failure("irreversible-template", () => unformat(`<if ${condition} then[yes]>`, "yes"));
  }
});

test("conditions are within the limits", () => {
  const limits = untrustedLimits;
  for (const condition of [
    `${"(".repeat(50)}n${")".repeat(50)}`,
    `${"not ".repeat(50)}n`,
    `${"n or ".repeat(2e4)}n`,
  ]) {
    failure("limit-exceeded", () => holds(condition, { limits }));
  }
  failure("limit-exceeded", () =>
    parse(`<if ${"(".repeat(1e5)} then[]>`, { limits: { nesting: Infinity } }),
  );
  const inLists = `<l:list each[<l:list each[<if n under ${"9".repeat(1e5)} then[]>]>]>`;
  failure("limit-exceeded", () => formatWith(inLists, { l: Array(300).fill(1), n: 1 }, { limits }));
  const many = { l: Array(1e5).fill(1) };
  failure("limit-exceeded", () => formatWith("<if l has 2 then[]>", many, { limits }));
});

test("core needs logic for a condition", () => {
  const template = "<if n and k then[x]>";
  failure("missing-feature", () => createFormatter().formatWith(template, data));
  expect(createFormatter({ use: [logic] }).formatWith(template, data)).toBe("x");
});

describe("a number beside text", () => {
  const holds = (condition, v, w = undefined) =>
    formatWith(`<if ${condition} then[yes] else[no]>`, { v, w }) === "yes";

  test.each([
    ['v is "unknown"', 3.14],
    ['v is ""', 0],
    ["v is 3", "n/a"],
    ["v is w", 10n, "ten"],
    ["v is w", "ten", 10],
  ])("%s fails on %p, and its opposite holds", (condition, ...values) => {
    expect(holds(condition, ...values)).toBe(false);
    expect(holds(condition.replace(" is ", " is not "), ...values)).toBe(true);
  });

  test.each([
    ['v is "5"', 5],
    ['v is "1,000"', 1000],
    ["v is 1000", "$1,000"],
    ['v over "a"', 5],
  ])("%s on %p may be meant for a number, and is refused", (condition, value) => {
    failure("invalid-value", () => holds(condition, value));
  });
});

test("text that spells months equals only itself", () => {
  const text = "<if a is b then[same] else[other]>";
  expect([
    formatWith(text, { a: "P1M", b: "P1M" }),
    formatWith(text, { a: "P1M", b: "x" }),
  ]).toEqual(["same", "other"]);
});
