import Decimal from "decimal.js";
import fc from "fast-check";
import pino from "pino";
import { capture, formatSymbol, formatWith } from "../../src";
import { i18next, icu } from "../../src/syntaxes";

const CARD = "4111222233331111";
const at = new Date("1990-03-01T18:20Z");
const price = new Decimal("12.5");

class User {
  password = "hunter2";
  toString() {
    return "Ada";
  }
}

const data = {
  id: 7,
  total: 5,
  card: CARD,
  code: "EUR",
  at,
  price,
  nick: null,
  name: "Ada",
  state: "shut",
  token: "s3cret",
  text: "got s3cret",
  owner: new User(),
  money: { account: CARD, toFixed: () => "", toString: () => "1.5" },
  user: { name: "Ada", card: CARD },
  ids: [1, 2],
  lines: [
    { sku: "a", qty: 2 },
    { sku: "b", qty: 3 },
  ],
  masked: { value: CARD, [formatSymbol]: () => "****" },
};
const options = {
  timeZone: "UTC",
  formatters: { mask: (value) => "*".repeat(value.length) },
  templates: { last: "<number:slice(-4)> of <name>", whole: "<card>" },
};

test("it gives the template, the text and the values", () => {
  const template = "Order <id> paid <total:C> by card <card:slice(-4)>";
  expect(capture(template, data)).toStrictEqual({
    template,
    text: "Order 7 paid $5.00 by card 1111",
    values: { id: 7, total: 5, card: "1111" },
  });
});

test.each([
  [
    "<user.name:upper> <lines[0].sku> <lines.1.qty,5> <nick>",
    { "user.name": "Ada", "lines[0].sku": "a", "lines[1].qty": 3, nick: null },
  ],
  [
    "<at:d> <price:C> <ids> <total:divide(100)|N2|right(9)> <name:left(9)>",
    { at, price: "12.5", ids: [1, 2], total: 5, name: "Ada" },
  ],
  ["<total:currency(<code>)>", { total: 5, code: "EUR" }],
  ["<card> <card,9:slice(-4)> <card>", { card: "1111" }],
  [
    "<card:mask> <name:truncate(2)> <id:'***'> <user.card:left(4)>",
    { card: "****************", name: "A…", id: "***", "user.card": "4111" },
  ],
  ["<at:yyyy>-<at:MM> <at:yyyy>", { at: "1990, 03" }],
  ["<$today:until(<at>, years)|times(0)> <money>", { $today: "0", at: true, money: "1.5" }],
  ["<at:until('2026-03-01', years)> <lines:sum(qty)>", { at: "36", lines: "5" }],
  ["<text:replace(<token>, ***)>", { text: "got ***", token: true }],
  ["<owner> <masked>", { owner: "Ada", masked: "****" }],
  ["<nick:or(<name>)> <id:default(<card>)>", { nick: "Ada", name: "Ada", id: 7, card: true }],
  ["<nick:or(<card>)|slice(-4)>", { nick: "1111", card: "1111" }],
  [
    "<if card then[yes]> <if gone or total over id then[<name>]>",
    { card: true, gone: false, total: true, id: true },
  ],
  ["<if total then[<total>]> <if total then[]>", { total: 5 }],
  [
    "<user:select null[] other[<.name>]> <state:select open[] other[]>",
    { user: true, "user.name": "Ada", state: "shut" },
  ],
  ["<card:select x[] other[<.:slice(-4)>]>", { card: "1111" }],
  ["<total:plural one[a] other[<.>]>", { total: 5 }],
  ["<lines:list(<code>) each[<.sku> <name>]> <if lines then[]>", { lines: 2, code: "EUR" }],
  ["<let u = user><u.card:slice(-4)>", { "user.card": "1111" }],
  ["<let c = card:trim><c:slice(-4)>", { c: "1111", card: "1111" }],
  ["<let last = card:slice(-4)><last>", { last: "1111", card: "1111" }],
  ["<let c = card:trim>", { card: true }],
  ["<let due = total:minus(<id>)><due:C>", { due: -2, total: 5, id: 7 }],
  ["<let top = lines:sort(qty)|reverse><top[0].sku>", { lines: true, "top[0].sku": "b" }],
  ["<@last(number: <card>)>", { card: "1111", name: "Ada" }],
  ["<@whole:slice(-4)> <ids:list each[<@whole>]>", { "@whole": "1111", ids: 2 }],
])("%s", (template, values) => {
  expect(capture(template, data, options)).toEqual({
    template,
    text: formatWith(template, data, options),
    values,
  });
});

test("a hook that changes a value hides it, and no other", () => {
  const customFormat = (value) => (value === CARD ? "****" : undefined);
  const escape = (text) => text.replace(/\d{12}/, "*");
  expect(capture("<id> <card>", data, { customFormat }).values).toEqual({ id: 7, card: "****" });
  expect(capture("<id> <card>", data, { escape }).values).toEqual({ id: 7, card: "*1111" });
  expect(capture("<a>", { a: "x\ny" }, { escape: "line", isolate: true }).values).toEqual({
    a: "x\ny",
  });
});

test("other syntaxes, fields, iterators and odd keys", () => {
  const { formatters } = options;
  expect(capture("{total, plural, other {# for {name}}}", data, { syntax: icu }).values).toEqual({
    total: 5,
    name: "Ada",
  });
  expect(capture("{{card, mask}} {{id}}", data, { syntax: i18next, formatters }).values).toEqual({
    card: "*".repeat(16),
    id: 7,
  });
  expect(
    capture("<@last(number: <card>)>", data, { ...options, fields: ["card", "name"] }).values,
  ).toEqual({ card: "1111", name: "Ada" });
  expect(capture("<card>", data, { fields: ["id"] })).toMatchObject({
    values: {},
    error: { code: "forbidden-path" },
  });
  expect(capture("<v:list>", { v: [1, 2, 3].values() })).toMatchObject({
    text: "1, 2, and 3",
    values: { v: 3 },
  });
  const { values } = capture(
    "<__proto__> <constructor>",
    JSON.parse('{ "__proto__": [1], "constructor": 2 }'),
  );
  expect(JSON.stringify(values)).toBe('{"[\\"__proto__\\"]":[1],"constructor":2}');
});

test.each([
  ["<id> <gone>", undefined, "missing-value", { id: 7 }],
  ["<id", undefined, "unclosed-placeholder", {}],
  ["<card:select x[] other[<gone> <.:slice(-4)>]>", undefined, "missing-value", {}],
  ["<id>", { locale: 5 }, "invalid-option", {}],
  ["<card:mask>", { formatters: { mask: () => JSON.parse("") } }, "callback-failed", {}],
  ["<id>", new Proxy({}, { get: () => JSON.parse("") }), "callback-failed", {}],
])("a fault in %s is not thrown", (template, given, code, values) => {
  expect(capture(template, data, given)).toEqual({
    template,
    text: template,
    values,
    error: expect.objectContaining({ code }),
  });
});

test("a template that is no text gives none", () => {
  expect(capture(undefined)).toMatchObject({ text: "", error: { code: "invalid-template" } });
});

test("the values hold a secret only where the text does", () => {
  const format = fc
    .array(
      fc.constantFrom(
        "trim",
        "upper",
        "slice(-4)",
        "truncate(6)",
        "left(4)",
        "right(30)",
        "mask",
        "or(x)",
        "default(<card>)",
        "replace(<card>, x)",
      ),
      { maxLength: 3 },
    )
    .map((steps) => (steps.length ? `:${steps.join("|")}` : ""));
  const path = fc.constantFrom("card", "user.card", "c", "nick", "name", "nick:or(<card>)|trim");
  const value = fc
    .tuple(path, format)
    .map(([each, steps]) => each + (each.includes(":") ? steps.replace(":", "|") : steps));
  const piece = fc.oneof(
    value.map((each) => `<${each}>`),
    value.map((each) => `<let c = ${each}>`),
    value.map((each) => `<if card is c then[<${each}>]>`),
    path.map((each) => `<@last(number: <${each.split(":")[0]}>)>`),
    format.map((steps) => `<@whole${steps}>`),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
      const { text, values } = capture(pieces.join(" "), { ...data, c: "c" }, options);
      expect(JSON.stringify(values).includes(CARD) && !text.includes(CARD)).toBe(false);
    }),
    { numRuns: 2000 },
  );
});

test("pino writes the three parts, and a fault inside a catch", () => {
  const lines = [];
  const logger = pino(
    { base: null, timestamp: false },
    { write: (line) => lines.push(JSON.parse(line)) },
  );
  function log(level, template, given) {
    const { text, values, error } = capture(template, given);
    logger[level]({ template, values, err: error }, text);
  }
  log("info", "Order <id> paid <total:C> by card <card:slice(-4)>", data);
  try {
    JSON.parse("{");
  } catch (error) {
    log("error", "Order <id> failed: <error.mesage>", { ...data, error });
  }
  expect(lines).toMatchObject([
    {
      level: 30,
      msg: "Order 7 paid $5.00 by card 1111",
      values: { id: 7, total: 5, card: "1111" },
    },
    {
      level: 50,
      msg: "Order <id> failed: <error.mesage>",
      values: { id: 7 },
      err: { code: "missing-value" },
    },
  ]);
  expect(JSON.stringify(lines)).not.toContain(CARD);
});
