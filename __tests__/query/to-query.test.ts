import { Temporal } from "@js-temporal/polyfill";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { formatWith, toQuery, trusted } from "../../src";
import { icu } from "../../src/syntaxes";
import { braces, failure } from "../support/helpers";

const query = (template, data, options = {}) => toQuery(template, data, { ...braces, ...options });
const at = new Date(0);

test("each value is a marker, numbered or not", () => {
  const template = "select * from t where id in ({ids}) and mail = {mail:lower}";
  const data = { ids: [1, 2], mail: "A@b.c" };
  expect(query(template, data)).toEqual({
    text: "select * from t where id in ($1, $2) and mail = $3",
    values: [1, 2, "a@b.c"],
  });
  expect(query(template, data, { marker: "?" }).text).toBe(
    "select * from t where id in (?, ?) and mail = ?",
  );
  expect(toQuery("select 1")).toEqual({ text: "select 1", values: [] });
});

test.each([
  ["{v}", null, [null]],
  ["{v:upper}", null, [null]],
  ["{v}", [true, 1n, null, ""], [true, 1n, null, ""]],
  ["{v}", at, [at]],
  ["{v}", Buffer.from("ab"), [Buffer.from("ab")]],
  [
    "{v}",
    [Uint8Array.of(1), new DataView(Uint8Array.of(1, 1).buffer), Uint8Array.of(2).buffer],
    [Uint8Array.of(1), Uint8Array.of(1, 1), Uint8Array.of(2)],
  ],
  ["{v}", new Map([["a", 1]]).keys(), ["a"]],
  [
    "{v}",
    [new Decimal("0.1"), trusted("'"), new URL("https://example.com")],
    ["0.1", "'", "https://example.com/"],
  ],
  [
    "{v}",
    [dayjs(0), Temporal.PlainDate.from("2026-03-01"), Temporal.Duration.from("P1M")],
    [at, "2026-03-01", "P1M"],
  ],
  ["{v}", Temporal.Instant.from("2026-03-01T00:00:00.123456Z"), ["2026-03-01T00:00:00.123456Z"]],
  ["{v:upper}", ["a", "b"], ["A", "B"]],
  ['{v:split(",")|trim}', "a, b", ["a", "b"]],
  ["{v:slice(0, 2)}", [1, 2, 3], [1, 2]],
  ["{v:plus(0.2)}", 0.1, [0.3]],
  ["{v:divide(3)}", 50, [50 / 3]],
  ["{v:divide(3)}", "50", ["16.66666666666666666666666667"]],
  ["{v:plus(1)}", 1152921504606846999n, [1152921504606847000n]],
  ["{v:left(3)} {v:json}", null, [null, null]],
  ["order by {v} <-> a, {v} + 1 limit {v}, {v}", 1, [1, 1, 1, 1]],
  ["{v:epoch(s)}", 0, [at]],
  ["{v:N1}", 5, ["5.0"]],
  ["{v:json}", [1, 2], ["[1,2]"]],
  ["{gone:default(0)} {gone:default(null)} {gone:or('0')}", 1, [0, null, "0"]],
  ["{gone:default({v})}", null, [null]],
  ["{gone:default({v})}", false, [false]],
  ["{let w = v:times(2)}{w}", 2, [4]],
  ["{v:plural one[{.}] other[0]}", 1, [1]],
  ["{v:list}", [1, null], [1, null]],
])("%s on %p", (template, v, values) => {
  expect(query(template, { v }, { strict: true }).values).toEqual(values);
});

test("a format that a query has used gives the same text as before", () => {
  expect(query("{v:upper|replace(A, b)}", { v: ["a", "c"] }).values).toEqual(["b", "C"]);
  expect(formatWith("{v:upper|replace(A, b)}", { v: ["a", "c"] }, braces)).toBe("b, C");
});

test("blocks and includes choose text, in the order of their markers", () => {
  const templates = { mine: "owner = {who}", name: "{first} {last}" };
  const data = {
    rows: [
      [1, 2],
      [3, 4],
    ],
    me: 7,
    first: "A",
    last: "B",
  };
  expect(
    query(
      "values {rows:list each[({.})]} {if me then[and {@mine(who: {me})}]} and {@name:lower}",
      data,
      { templates, locale: "de" },
    ),
  ).toEqual({
    text: "values ($1, $2), ($3, $4) and owner = $5 and $6",
    values: [1, 2, 3, 4, 7, "a b"],
  });
  expect(
    query(
      "{v:list(and) each[{.}]} {none:list empty[null]}",
      { v: [1, 2, 3], none: [] },
      { locale: "de" },
    ).text,
  ).toBe("$1 and $2 and $3 null");
});

test("a key of the data that looks like a name or a comment is a value too", () => {
  expect(query("{let a = b} {//c}", { "let a = b": "'", "//c": "'" })).toEqual({
    text: "$1 $2",
    values: ["'", "'"],
  });
});

test.each([
  ["{v}", [], "invalid-value", /empty list; put an if/],
  ["{v:list}", [], "invalid-value", /empty list/],
  ["{v}", [[1]], "invalid-value", /list inside a list/],
  ["{v:list}", [[1]], "invalid-value", /list inside a list/],
  ["{v}", new Map([[1, 2]]), "invalid-value", /list inside a list/],
  ["{v}", { toString: "x" }, "invalid-value", /JSON.stringify/],
  ["{v}", [{}], "invalid-value", /found object/],
  ["{v}", [1, undefined], "invalid-value", /found undefined/],
  ["{v}", () => 1, "invalid-value", /found function/],
  ["{v}", Promise.resolve(), "invalid-value", /await/],
  ["{v}", new Date(NaN), "unprintable-value", /invalid Date/],
  ["{v}", undefined, "missing-value", /"v"/],
  ["{v}", Int32Array.of(1), "invalid-value", /Array.from/],
  ["{v:default(NULL)}", 1, "invalid-template", /NULL would be sent as text/],
  ["{v:or(current_timestamp)}", 1, "invalid-template", /sent as text/],
  ["{v,5}", 1, "invalid-template", /no alignment/],
  ["{v:list({v})}", [1], "invalid-template", /separator is SQL/],
])("%s refuses %p", (template, v, code, words) => {
  expect(failure(code, () => query(`select ${template}`, { v }))).toMatchObject({
    message: expect.stringMatching(words),
    offset: 7,
  });
});

test.each([
  ["like '%{v}%'", /stands in quotes.*'%' \|\| \{name\} \|\| '%'/],
  ["'it''s {v}'", /in quotes/],
  ['"{v}"', /quoted name.*select/],
  ["`{v}`", /To MySQL.*quoted name/],
  ["t.[{v}]", /To SQLite.*brackets/],
  ["$$ {v} $$", /To PostgreSQL.*dollar quotes/],
  ["$f$ $$ {v} $f$", /dollar quotes/],
  ["-- {v}", /stands in a comment/],
  ["1--{v}", /To PostgreSQL.*comment/],
  ["-- \r {v}", /To MySQL.*comment/],
  ["/* {v} */", /comment/],
  ["/* /* */ {v} */", /To PostgreSQL.*comment/],
  ["a #> b = {v}", /To MySQL.*#; start a new line/],
  ["escape '\\' and {v}", /To MySQL.*backslash/],
  ["'\\'' and {v}", /To PostgreSQL.*backslash/],
  ["{if v then[-]}{if v then[-]} {v}", /comment/],
  ["{if v then['] else[]}{v}", /in quotes/],
  ["order by {v} desc", /names no column.*select/],
  ["GROUP BY a, {v:select x[{.}] other[{.}]}", /names no column/],
  ["{v}1", /touches/],
  ["t_{v}", /touches/],
  ["{v}{v}", /touches/],
  ["a = ${v}", /drop the \$/],
  ["{v}, $1", /marker of its own, "\$1"/],
  ["a = ? and {v}", /marker of its own, "\?"/],
])("%j is refused under both markers", (template, words) => {
  for (const marker of ["$", "?"]) {
    expect(
      failure("invalid-template", () => query(template, { v: 1 }, { marker })).message,
    ).toMatch(words);
  }
});

test.each([
  "'it''s' || {v}",
  "'what? $1' /* it's $2? */ || {v} -- it's",
  '"a\'b" = {v}::int',
  "a #> b\n = {v}",
  "'\\\\' || {v}",
  "a$b$ = {v} and c = 'd:e'",
])("%j is accepted under both", (template) => {
  for (const marker of ["$", "?"]) {
    expect(query(template, { v: 1 }, { marker }).values).toEqual([1]);
  }
});

test("each marker has its own dialects' signs", () => {
  for (const template of ["a ? {v}", "array[{v}]", "a[1:b] = {v}"]) {
    expect(query(template, { v: 1 }).values).toEqual([1]);
  }
  for (const template of ["a ? {v}", "array[{v}]", ":name = {v}", "@name, {v}"]) {
    failure("invalid-template", () => query(template, { v: 1 }, { marker: "?" }));
  }
});

test("an error has the placeholder's place, in an include too", () => {
  const error = failure("invalid-template", () =>
    query("'{@inner}'", { v: 1 }, { templates: { inner: "a\n {v}" } }),
  );
  expect(error).toMatchObject({ line: 2, column: 2 });
});

test("between angle brackets, ->> is not halved in silence", () => {
  expect(failure("invalid-template", () => toQuery("a->>'b' = <v>", { v: 1 })).message).toMatch(
    /delimiters/,
  );
  expect(toQuery("a->>'b' = <v>", { v: 1 }, { doubling: "opener" }).text).toBe("a->>'b' = $1");
});

test.each([
  { onMissing: "keep" },
  { onMalformed: "keep" },
  { escape: "html" },
  { isolate: true },
  { syntax: icu },
  { marker: ":" },
])("the option %p is refused by name", (options) => {
  expect(failure("invalid-option", () => toQuery("1", {}, options)).message).toContain(
    Object.keys(options)[0],
  );
});

test("fields, the limits and strict hold", () => {
  failure("forbidden-path", () => query("{secret}", { secret: 1 }, { fields: ["id"] }));
  failure("limit-exceeded", () =>
    query("{v}", { v: Array(500).fill(1) }, { limits: { steps: 100 } }),
  );
  failure("invalid-value", () => query("{v}", { v: NaN }, { strict: true }));
  expect(query("{v}", {}, { onMissing: "empty" }).values).toEqual([null]);
});
